import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { boxAround } from '../../../geometry/box.ts';
import { overlapOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import { cornersOf, facesIn } from '../../../geometry/terrain/mesh.ts';
import { terrainLevel, type Terrain, type TerrainPart } from '../../../geometry/terrain/terrain.ts';
import { lineCrossing, type Point } from '../../../geometry/vector.ts';

/** Metres. Within a grid cell the ground is curved, so it is also sampled this often. */
const STEP = 0.25;
const STEPS_PER_PIECE = 4;

export const risingOnce = (values: Iterable<number>): Float64Array =>
  Float64Array.from(values)
    .sort()
    .filter((value, i, all) => i === 0 || value > all[i - 1]! + 1e-7);

function wholeNumbersBetween(from: number, to: number): number[] {
  const first = Math.floor(Math.min(from, to)) + 1;
  const count = Math.min(100, Math.ceil(Math.max(from, to)) - first);
  return Array.from({ length: Math.max(0, count) }, (_, i) => (first + i - from) / (to - from));
}

/** The fractions of a short line at which it crosses the side of a cell or a triangle. */
function creasesOf(part: TerrainPart, a: Point, b: Point): number[] {
  if (part.kind === 'grid') {
    const { bounds, cell } = part;
    return [
      ...wholeNumbersBetween((a.x - bounds.minX) / cell.x, (b.x - bounds.minX) / cell.x),
      ...wholeNumbersBetween((a.y - bounds.minY) / cell.y, (b.y - bounds.minY) / cell.y),
    ];
  }
  return facesIn(part, boxAround([a, b])).flatMap((face) =>
    cornersOf(part, face).flatMap((corner, k, corners) => {
      const [along = 0, side = 0] = lineCrossing(a, b, corner, corners[(k + 1) % 3]!) ?? [];
      return along > 0 && along < 1 && side >= -1e-9 && side <= 1 + 1e-9 ? along : [];
    }),
  );
}

/** Distances along a line at which to take levels so that no crease of the ground is stepped over. */
export function groundStations(
  terrain: Terrain,
  pointAt: (distance: number) => Point,
  { from, to }: Stretch,
): Float64Array {
  const pieces = Math.max(1, Math.ceil((to - from) / (STEP * STEPS_PER_PIECE)));
  const length = (to - from) / pieces;
  const stations = [to];
  for (let i = 0, a = pointAt(from); i < pieces; i++) {
    const b = pointAt(from + (i + 1) * length);
    for (let step = 0; step < STEPS_PER_PIECE; step++)
      stations.push(from + (i + step / STEPS_PER_PIECE) * length);
    for (const part of terrain.parts)
      for (const share of creasesOf(part, a, b)) stations.push(from + (i + share) * length);
    a = b;
  }
  return risingOnce(stations);
}

/** The ground under part of an alignment, with `NaN` where it is unknown. */
export function groundAlong(terrain: Terrain, alignment: Alignment, stretch: Stretch, offset = 0): Levels {
  const pointAt = (chainage: number): Point => alignment.pointAt(chainage, offset);
  const within = overlapOf(stretch, { from: alignment.start, to: alignment.end });
  const chainages = within ? groundStations(terrain, pointAt, within) : new Float64Array();
  return { chainages, levels: chainages.map((chainage) => terrainLevel(terrain, pointAt(chainage)) ?? NaN) };
}
