import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { toDegrees } from '../../../geometry/angle.ts';
import { ringOf, signedArea } from '../../../geometry/polygon/ring.ts';
import type { Point } from '../../../geometry/vector.ts';
import type { Finding } from '../../findings/finding.ts';
import { bearingOfHeading } from '../../project/alignments.ts';
import { fingerprintOf, stampOf } from '../../project/fingerprint.ts';
import { InputError } from '../../project/input-error.ts';
import type { Report } from '../../rules/check.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site } from '../../site/site.ts';
import { gridOf, KNOWN_GRIDS, type Grid } from '../crs/crs.ts';

/** In grid coordinates. */
type Geometry =
  | { type: 'Point'; at: Point }
  | { type: 'LineString' | 'Polygon'; points: readonly Point[] }
  | { type: 'MultiLineString'; lines: Point[][] };

type Feature = [geometry: Geometry, properties: { layer: string } & Record<string, unknown>];

const point = (at: Point): Geometry => ({ type: 'Point', at });
const line = (points: readonly Point[]): Geometry => ({ type: 'LineString', points });
const polygon = (points: readonly Point[]): Geometry => ({ type: 'Polygon', points });
const along = (alignment: Alignment, offset = 0): Point[] =>
  alignment.tessellate({ offset, tolerance: 0.005 });

function siteFeatures({ road, tracks, gauge, project }: Site): Feature[] {
  const edges = road.width === undefined ? [] : [road.width / 2, -road.width / 2];
  return [
    [
      line(along(road.alignment)),
      { layer: 'road', name: road.name, width: road.width, speed: road.spec.speed85 },
    ],
    ...edges.map((offset): Feature => [
      line(along(road.alignment, offset)),
      { layer: 'road-edge', name: road.name },
    ]),
    ...tracks.map(({ alignment, name, spec, skew }): Feature => [
      line(along(alignment)),
      { layer: 'track', name, speed: spec.speed, gauge, skew: toDegrees(skew) },
    ]),
    ...(project.obstacles ?? []).map(({ outline, name, kind, height }): Feature => [
      polygon(ringOf(outline)),
      { layer: 'obstacle', name, kind, height },
    ]),
  ];
}

function equipmentFeatures(site: Site): Feature[] {
  const { closures, posts, markings, areas, fences } = layoutOf(site);
  const about = (
    { id, name, kind }: { id: string; name: string; kind: string },
    layer = 'equipment',
  ): Feature[1] => ({ layer, item: id, name, kind });
  return [
    ...closures.map((item): Feature => [line([item.pivot, item.tip]), about(item)]),
    ...posts.map((item): Feature => [
      point(item.at),
      { ...about(item), diagram: item.diagram, gridBearing: bearingOfHeading(item.facing) },
    ]),
    ...markings.map((item): Feature => [
      { type: 'MultiLineString', lines: item.lines },
      { ...about(item, 'marking'), diagram: item.diagram },
    ]),
    ...areas.map((item): Feature => [polygon(item.outline), about(item)]),
    ...fences.map((item): Feature => [line(item.line), about(item)]),
  ];
}

function findingFeatures({ rule, status, message, clause, evidence = [] }: Finding): Feature[] {
  const about = { rule, status, message, clause };
  return evidence.flatMap((shown): Feature[] => {
    if (shown.kind === 'zone')
      return [
        [polygon(shown.outline), { layer: shown.purpose === 'view' ? 'viewing-zone' : 'to-clear', ...about }],
      ];
    if (shown.kind === 'view') return [[line([shown.eye, shown.reached]), { layer: 'sight-line', ...about }]];
    return shown.kind === 'chord' ? [[line([shown.rear, shown.front]), { layer: 'chord', ...about }]] : [];
  });
}

/** A ring is closed and anticlockwise, as RFC 7946 asks. Eight decimals of a degree are about a millimetre. */
function inDegrees(geometry: Geometry, grid: Grid): object {
  const position = (at: Point): number[] => {
    const { longitude, latitude } = grid.toPlace(at);
    return [longitude, latitude].map((degrees) => Number(degrees.toFixed(8)));
  };
  // A single point is doubled, since a line needs two.
  const list = (points: readonly Point[]): number[][] =>
    (points.length === 1 ? [...points, ...points] : points).map(position);
  const { type } = geometry;
  if (type === 'Point') return { type, coordinates: position(geometry.at) };
  if (type === 'MultiLineString') return { type, coordinates: geometry.lines.map(list) };
  if (type === 'LineString' || geometry.points.length < 3)
    return { type: 'LineString', coordinates: list(geometry.points) };
  const ring = signedArea(geometry.points) < 0 ? geometry.points.toReversed() : geometry.points;
  return { type, coordinates: [list([...ring, ring[0]!])] };
}

function gridFor({ project: { crs }, origin }: Site): Grid {
  const grid = gridOf(crs);
  if (!grid) {
    const problem = crs
      ? `"${crs}" is not a coordinate system that Levelcross knows`
      : 'GeoJSON needs a coordinate system, and the project has none';
    throw new InputError({ place: 'crs', problem, cure: `Set it to ${KNOWN_GRIDS}.` });
  }
  const back = grid.toGrid(grid.toPlace(origin));
  if (Math.hypot(back.x - origin.x, back.y - origin.y) < 1) return grid;
  throw new InputError({
    place: 'crs',
    problem: `the crossing is far outside ${grid.name}`,
    cure: 'Check the coordinate system.',
  });
}

/** The site, its equipment and the views checked, in WGS 84. Throws an `InputError` if it is on no known grid. */
export function writeGeoJson(site: Site, report: Report, fingerprint = fingerprintOf(site.project)): string {
  const grid = gridFor(site);
  const { name, verdict, findings, editions, disclaimer } = report;
  const { approximate, credit } = site.project.source ?? {};
  const features: Feature[] = [
    [
      point(site.origin),
      { layer: 'crossing', name, type: site.type, standard: site.standard, verdict, approximate },
    ],
    ...siteFeatures(site),
    ...equipmentFeatures(site),
    ...findings.flatMap(findingFeatures),
  ];
  const lines = features.map(([geometry, properties]) =>
    JSON.stringify({ type: 'Feature', properties, geometry: inDegrees(geometry, grid) }),
  );
  const head = JSON.stringify({
    type: 'FeatureCollection',
    name,
    generator: stampOf(fingerprint),
    editions,
    disclaimer,
    credit,
  });
  return `${head.slice(0, -1)},"features":[\n${lines.join(',\n')}\n]}\n`;
}
