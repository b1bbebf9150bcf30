import type { Point } from '../../../geometry/vector.ts';
import { counted } from '../../findings/format.ts';
import { isIrishGrid } from '../crs/crs.ts';
import { unlessFaulty } from '../import/check-line.ts';
import type { Layer, Reading } from '../import/imported.ts';
import { layerOfPaths } from '../import/line-work.ts';
import { tidyName } from '../import/wording.ts';
import { crossingAt } from './crossing.ts';
import type { Feature, GridMap } from './features.ts';
import { groupedBySite, RailwayMap } from './sites.ts';
import { isBuilding, isTrack, rankOf } from './tags.ts';

const MOST_NAMED_LAYERS = 100;

const at = ({ x, y }: Point): string => `${Math.round(x)} E ${Math.round(y)} N`;

function sitesIn(points: Point[], what: string): string[] {
  const sites = groupedBySite(points.map((point) => ({ point }))).map(([first]) => at(first!.point));
  return sites.length === 0
    ? []
    : [
        `${counted(sites.length, 'place')} ${what}: ${sites.slice(0, 20).join(', ')}${sites.length > 20 ? ' and more' : ''}.`,
      ];
}

/** For a file that shows no crossing by its tags, so that the user can say what is what. */
function layersOf(features: Feature[]): Layer[] {
  const byName = new Set(features.map(({ tags }) => tags.name)).size <= MOST_NAMED_LAYERS;
  const nameOf = ({ tags }: Feature): string => {
    if (isTrack(tags)) return 'Railway';
    if (isBuilding(tags)) return 'Buildings';
    const name = byName ? tidyName(tags.name) : '';
    if (rankOf(tags) >= 0) return name ? `Road: ${name}` : 'Roads';
    return tags.railway
      ? 'Other lines'
      : tidyName(tags.layer?.replace(/^-?\d$/, '')) || name || 'Other lines';
  };
  const groups = new Map<string, Feature[]>();
  for (const feature of features)
    if (!groups.get(nameOf(feature))?.push(feature)) groups.set(nameOf(feature), [feature]);
  return [...groups].map(([name, group]) =>
    layerOfPaths(
      name,
      counted(group.length, 'shape'),
      group.map(({ points }) => points.map((point) => ({ x: point.x, y: point.y, z: 0, bulge: 0 }))),
    ),
  );
}

export function readMap(
  { features, crs, projected, credit, read, leftOut, assumed }: GridMap,
  format: Reading['format'],
): Reading {
  const map = new RailwayMap(features);
  const { level, doubtful } = map.meetings();
  const standard = isIrishGrid(crs) ? 'ie' : 'gb';
  const sites = groupedBySite(level).sort(([a], [b]) => a!.point.y - b!.point.y);
  const crossings = sites.flatMap(
    (site) =>
      unlessFaulty(`The crossing at ${at(site[0]!.point)}`, leftOut, () => crossingAt(map, site, standard)) ??
      [],
  );

  const met = new Set(level.flatMap(({ point }) => map.marksNear(point, 15)));
  const unmet = map.marks.filter((mark) => !met.has(mark)).map(({ points }) => points[0]!);
  const closed = features.filter(
    ({ tags, points }) =>
      points.length > 1 && /^(disused|abandoned|razed|construction|proposed)$/.test(tags.railway ?? ''),
  );
  leftOut.push(
    ...sitesIn(unmet, 'tagged as a crossing, where the file has no road across a railway in use'),
    ...sitesIn(
      doubtful.map(({ point }) => point),
      'where a way passes a track with no node in common and no bridge tagged',
    ),
    ...(closed.length > 0 ? [`${counted(closed.length, 'railway')} not in use.`] : []),
  );
  if (crossings.length > 0)
    read.push(`${counted(crossings.length, 'crossing')}, with the roads, tracks and buildings near.`);
  // Where the tags show roads and a railway but no crossing, any that cross in plan do so at a bridge.
  const tagged = map.roads.legs.length > 0 && map.railway.legs.length > 0;
  const layers = crossings.length > 0 ? [] : layersOf(features);
  if (tagged && crossings.length === 0) read.push('Roads and a railway, which do not cross on the level.');
  return {
    format,
    layers: layers.map((layer) => (tagged && layer.role === 'road' ? { ...layer, role: 'backdrop' } : layer)),
    crossings,
    facts: { crs, source: { approximate: projected || crossings.length > 0 || undefined, credit } },
    read,
    leftOut,
    assumed,
  };
}
