import earcut from 'earcut';
import { distance, lerp, type Point } from '../../../geometry/vector.ts';
import type { Vec } from '../piece.ts';
import type { MeshBuilder } from './builder.ts';
import type { Colour } from './colour.ts';
import { bands } from './lines.ts';

/** Puts a point of the plan on to some surface. */
export type Lift = (point: Point) => Vec;

/** Fills an outline of any shape, following the surface with edges of at most `step`. */
export function drapeArea(
  mesh: MeshBuilder,
  outline: readonly Point[],
  lift: Lift,
  colour: Colour,
  step = Infinity,
  holes: readonly (readonly Point[])[] = [],
): void {
  const ids = new Map<string, number>();
  const vertex = (point: Point): number => {
    const key = `${point.x},${point.y}`;
    if (!ids.has(key)) ids.set(key, mesh.vertex(lift(point), colour));
    return ids.get(key)!;
  };
  const fill = (a: Point, b: Point, c: Point): void => {
    const [first, second, third] = [distance(a, b), distance(b, c), distance(c, a)];
    if (Math.max(first, second, third) <= step) return mesh.triangle(vertex(a), vertex(b), vertex(c));
    if (first < second || first < third) return fill(b, c, a);
    const middle = lerp(a, b, 0.5);
    fill(a, middle, c);
    fill(middle, b, c);
  };
  const points = [outline, ...holes].flat();
  const holeStarts = holes.map((_, i) => points.length - holes.slice(i).flat().length);
  const corners = earcut(
    points.flatMap(({ x, y }) => [x - outline[0]!.x, y - outline[0]!.y]),
    holeStarts,
  );
  for (let i = 0; i < corners.length; i += 3)
    fill(points[corners[i]!]!, points[corners[i + 1]!]!, points[corners[i + 2]!]!);
}

/** A band of true width along a line. */
export function drapeLine(
  mesh: MeshBuilder,
  line: readonly Point[],
  width: number,
  lift: Lift,
  colour: Colour,
  step = Infinity,
): void {
  for (const band of bands(line, width, step))
    mesh.sheet(
      band.map((row) => row.map(lift)),
      () => colour,
    );
}
