import Delaunator from 'delaunator';
import { distance } from '../vector.ts';
import { cornersOf, meshOf, type Mesh } from './mesh.ts';

/** A face this many times longer than nine in ten of them spans a gap in the data. */
const GAP = 4;

/** Metres. Points that round to the same multiple are one. */
const SAME_PLACE = 0.001;

/** Of points in one place, only the highest is kept. */
function distinct(points: Float64Array): Float64Array {
  const cells = points.map((value) => Math.round(value / SAME_PLACE));
  const byPlace = (a: number, b: number): number => cells[a]! - cells[b]! || cells[a + 1]! - cells[b + 1]!;
  const order = Uint32Array.from({ length: points.length / 3 }, (_, i) => 3 * i)
    .sort((a, b) => byPlace(a, b) || points[b + 2]! - points[a + 2]! || 0)
    .filter((at, i, all) => i === 0 || byPlace(at, all[i - 1]!) !== 0);
  return new Float64Array(3 * order.length).map((_, i) => points[order[Math.floor(i / 3)]! + (i % 3)]!);
}

/**
 * A Delaunay mesh of points given as x, y, z. Ground is left unknown across gaps, and round any point whose
 * level is `NaN`. Undefined if the points make no face.
 */
export function triangulate(given: Float64Array): Mesh | undefined {
  const points = distinct(given);
  if (points.length < 9) return undefined;
  const plan = new Float64Array((2 * points.length) / 3).map(
    (_, i) => points[3 * (i >> 1) + (i & 1)]! - points[i & 1]!,
  );
  const faces = new Delaunator(plan).triangles;
  const longest = new Float32Array(faces.length / 3).map((_, face) => {
    const [a, b, c] = cornersOf({ points, faces }, face);
    return Number.isNaN(a.z + b.z + c.z) ? NaN : Math.max(distance(a, b), distance(b, c), distance(c, a));
  });
  const sides = longest.filter((side) => !Number.isNaN(side)).sort();
  const limit = GAP * (sides[Math.floor(0.9 * (sides.length - 1))] ?? 0);
  return meshOf(
    points,
    faces.filter((_, i) => longest[Math.floor(i / 3)]! <= limit),
  );
}
