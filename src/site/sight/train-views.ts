// Views of a train from the road or path.
import { lessThan, within } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import { VIEWING_ZONES } from '../../standards/sighting.ts';
import { layoutOf } from '../layout/layout.ts';
import { crossingLength } from '../layout/length.ts';
import { fromName, sideName } from '../names.ts';
import type { Site, Track } from '../site.ts';
import { decisionPoints } from './decision-points.ts';
import { eyeHeight, eyeSetback, targetHeight } from './heights.ts';
import { lightsOf } from './protection.ts';
import { abovePoint, pathAlong, sceneAlong, type Sightline } from './sightline.ts';
import { warningTime } from './warning-time.ts';

export interface TrainView extends Sightline {
  route: Track;
  side: Side;
  from: Side;
  /** False where the road is not drawn as far back as the eye. */
  onRoad: boolean;
}

/** Metres. A clear view is followed no further, unless more is required. */
const REACH = { usual: 3000, zoneOverTerrain: 500 };

interface Watcher {
  rule: string;
  side: Side;
  chainage: number;
  x?: number;
  reach: number;
  required: (track: Track) => number | undefined;
}

function viewsFrom(site: Site, { rule, side, chainage, x, reach, required }: Watcher): TrainView[] {
  const heights: Sightline['heights'] = [eyeHeight(site), targetHeight(site)];
  const fixed = abovePoint(site, site.road, chainage, heights[0]);
  const place = `${sideName(site, side)} side${x === undefined ? '' : `, ${x} m back`}`;
  return site.tracks.flatMap((track) => {
    const scene = sceneAlong(site, track);
    return SIDES.map((from) => {
      const trains = `${track.name} from the ${fromName(track, from)}`;
      return {
        key: { rule, side, track: track.name, from, ...(x === undefined ? {} : { x }) },
        name: `${place}, ${trains}`,
        target: 'a train',
        path: pathAlong(site, track, { origin: track.chainage, towards: from, height: heights[1] }),
        required: required(track),
        scene,
        fixed,
        route: track,
        heights,
        approaching: false,
        reach,
        side,
        from,
        onRoad: within(chainage, { min: site.road.alignment.start, max: site.road.alignment.end }),
      };
    });
  });
}

/** From each decision point, along each track, each way. */
export const decisionViews = perObject((site: Site): TrainView[] => {
  if (!site.traits.userDecides) return [];
  const { seconds } = warningTime(site, lightsOf(site));
  return SIDES.flatMap((side) =>
    viewsFrom(site, {
      rule: 'sighting-distance',
      side,
      chainage: decisionPoints(site)[side].chainage + outward(side) * eyeSetback(site),
      reach: REACH.usual,
      required: ({ speed }) => speed && speed * seconds,
    }),
  );
});

/** Metres from the rail to the give way line of a square crossing (ORR 2.318). */
const SQUARE_GIVE_WAY = 2;

/** The table counts a square single-track crossing as 7 m. Skew and further tracks add to that. */
export function zoneTableLength(site: Site): number {
  const square = SQUARE_GIVE_WAY + site.gauge + site.structureGauge;
  // The layout leaves a fraction of a micrometre to spare, which must not move a site off a column.
  const added = Number((crossingLength(site) - square).toFixed(5));
  return VIEWING_ZONES.lengths[0] + Math.max(0, added);
}

/** Y, straight between the columns. Beyond the last, the last. */
function zoneLength(y: readonly [number, number, number], length: number): number {
  const [short, middle, long] = VIEWING_ZONES.lengths;
  if (length <= middle) return y[0] + ((y[1] - y[0]) * (length - short)) / (middle - short);
  return y[1] + ((y[2] - y[1]) * (Math.min(length, long) - middle)) / (long - middle);
}

/** From each row of the table, back from each give way line. */
export const zoneViews = perObject((site: Site): TrainView[] => {
  if (site.type !== 'open') return [];
  const slow = lessThan(site.road.speed ?? Infinity, VIEWING_ZONES.slowBelow);
  const rows = VIEWING_ZONES.rows.filter(({ x }) => !slow || within(x, { max: VIEWING_ZONES.slowX }));
  const length = zoneTableLength(site);
  return SIDES.flatMap((side) =>
    rows.flatMap(({ x, y }) =>
      viewsFrom(site, {
        rule: 'viewing-zone',
        side,
        x,
        chainage: layoutOf(site).lines[side] + outward(side) * x,
        reach: site.terrain ? REACH.zoneOverTerrain : REACH.usual,
        required: () => zoneLength(y, length),
      }),
    ),
  );
});

/** The distance that was measured on site for a view from a decision point: the least, if there are several. */
export function measuredOnSite({ project }: Site, { key }: Sightline): number | undefined {
  const distances = (key.rule === 'sighting-distance' ? (project.sighting?.measured ?? []) : [])
    .filter(({ side, track, from }) => side === key.side && track === key.track && from === key.from)
    .map(({ distance }) => distance);
  return distances.length > 0 ? Math.min(...distances) : undefined;
}
