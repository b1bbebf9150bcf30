import { boxAround } from '../box.ts';
import { cross, subtract, type Point, type Point3 } from '../vector.ts';
import type { Grid } from './grid.ts';
import { facesNear, meshPoint, planeLevel, type Mesh } from './mesh.ts';
import type { Terrain } from './terrain.ts';

type Triangle = readonly [Point3, Point3, Point3];

/** Told of a node and the triangle's level there. Returns true to end the search. */
export type PeakTest = (node: Point, level: number) => boolean;

/** The least and greatest x of a triangle at a northing. */
function widthAt(triangle: Triangle, y: number): [number, number] {
  let [west, east] = [Infinity, -Infinity];
  for (let k = 0; k < 3; k++) {
    const p = triangle[k]!;
    const q = triangle[(k + 1) % 3]!;
    if (p.y === q.y || (p.y - y) * (q.y - y) > 0) continue;
    const x = p.x + ((q.x - p.x) * (y - p.y)) / (q.y - p.y);
    west = Math.min(west, x);
    east = Math.max(east, x);
  }
  return [west, east];
}

function gridPeak(
  { bounds, cell, columns, rows, levels }: Grid,
  triangle: Triangle,
  test: PeakTest,
): boolean {
  const { minY, maxY } = boxAround(triangle);
  const [a] = triangle;
  const slopeX = planeLevel(...triangle, { x: a.x + 1, y: a.y }) - a.z;
  const slopeY = planeLevel(...triangle, { x: a.x, y: a.y + 1 }) - a.z;
  const lastRow = Math.min(rows - 1, (maxY - bounds.minY) / cell.y);
  for (let row = Math.max(0, Math.ceil((minY - bounds.minY) / cell.y)); row <= lastRow; row++) {
    const y = bounds.minY + row * cell.y;
    const [west, east] = widthAt(triangle, y);
    const last = Math.min(columns - 1, (east - bounds.minX) / cell.x);
    for (let column = Math.max(0, Math.ceil((west - bounds.minX) / cell.x)); column <= last; column++) {
      const x = bounds.minX + column * cell.x;
      const level = a.z + slopeX * (x - a.x) + slopeY * (y - a.y);
      if (!(levels[row * columns + column]! <= level) && test({ x, y }, level)) return true;
    }
  }
  return false;
}

function meshPeak(mesh: Mesh, [a, b, c]: Triangle, holes: boolean, test: PeakTest): boolean {
  const { faces, points, rim } = mesh;
  const rightOf = (p: Point, q: Point, at: number): boolean =>
    (q.x - p.x) * (points[at + 1]! - p.y) < (q.y - p.y) * (points[at]! - p.x);
  const peak = (index: number): boolean => {
    if (rightOf(a, b, 3 * index) || rightOf(c, a, 3 * index) || rightOf(b, c, 3 * index)) return false;
    const node = meshPoint(mesh, index);
    const level = planeLevel(a, b, c, node);
    return (node.z > level || (holes && rim[index] !== 0)) && test(node, level);
  };
  return facesNear(mesh, a, b, c).some(
    (face) => peak(faces[3 * face]!) || peak(faces[3 * face + 1]!) || peak(faces[3 * face + 2]!),
  );
}

/**
 * Whether `test` accepts any node under a triangle that stands above it, or that is empty or beside a hole.
 * Ground that is below a triangle's three sides can rise through it only at such a node.
 */
export function somePeak(terrain: Terrain, [a, b, c]: Triangle, holes: boolean, test: PeakTest): boolean {
  const turn = cross(subtract(b, a), subtract(c, a));
  if (Math.abs(turn) < 1e-6) return false;
  const triangle: Triangle = turn > 0 ? [a, b, c] : [a, c, b];
  return terrain.parts.some((part) =>
    part.kind === 'grid' ? gridPeak(part, triangle, test) : meshPeak(part, triangle, holes, test),
  );
}
