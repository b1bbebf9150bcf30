import { cross, dot, subtract, type Point } from '../../../geometry/vector.ts';
import type { World } from '../../../src/project/schema/annotations.ts';
import type { Corners } from '../../paint/nodes.tsx';

export const USUAL_OPACITY = 0.7;

export interface PixelSize {
  width: number;
  height: number;
}

/** The ground under a place in a picture, counted in pixels from its top left corner. */
export function groundAt([a, d, b, e, x, y]: World, across: number, down: number): Point {
  const [column, row] = [across - 0.5, down - 0.5];
  return { x: x + a * column + b * row, y: y + d * column + e * row };
}

export const pictureCorners = (world: World, { width, height }: PixelSize): Corners => ({
  topLeft: groundAt(world, 0, 0),
  topRight: groundAt(world, width, 0),
  bottomLeft: groundAt(world, 0, height),
});

/** North up, with its middle at `centre`. */
export const centredWorld = ({ width, height }: PixelSize, centre: Point, metresPerPixel: number): World => [
  metresPerPixel,
  0,
  0,
  -metresPerPixel,
  centre.x - ((width - 1) / 2) * metresPerPixel,
  centre.y + ((height - 1) / 2) * metresPerPixel,
];

/** Moves, turns and scales a picture so that two points on it land where they belong. */
export function fittedWorld([a, d, b, e, x, y]: World, from: [Point, Point], to: [Point, Point]): World {
  const [old, fresh] = [subtract(from[1], from[0]), subtract(to[1], to[0])];
  const [along, left] = [dot(old, fresh) / dot(old, old), cross(old, fresh) / dot(old, old)];
  const turned = (east: number, north: number): [number, number] => [
    along * east - left * north,
    left * east + along * north,
  ];
  const [east, north] = turned(x - from[0].x, y - from[0].y);
  return [...turned(a, d), ...turned(b, e), to[0].x + east, to[0].y + north];
}
