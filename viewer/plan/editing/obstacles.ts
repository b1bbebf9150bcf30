import { boxAround, boxCentre } from '../../../geometry/box.ts';
import {
  advance,
  cross,
  direction,
  distance,
  headingOf,
  subtract,
  type Point,
} from '../../../geometry/vector.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Obstacle } from '../../../src/project/schema/sighting.ts';
import { turnAt } from './bends.ts';
import { parallelPoint } from './parallel.ts';

/** Metres across, until the user gives a size. */
export const USUAL_SIZE = { hedge: 1.5, fence: 0.1, wall: 0.3, tree: 6, post: 0.2 } as const;

export interface Circle {
  centre: Point;
  diameter: number;
}

const SIDES = 16;

/** A polygon just outside the circle, so that it hides all that the circle would. */
export const circleOutline = ({ centre, diameter }: Circle): Point[] =>
  Array.from({ length: SIDES }, (_, i) =>
    advance(centre, (2 * Math.PI * (i + 0.5)) / SIDES, diameter / 2 / Math.cos(Math.PI / SIDES)),
  );

/** The circle that an obstacle was drawn as, if it was. */
export function circleOf({ outline }: Obstacle): Circle | undefined {
  if (outline.length !== SIDES) return undefined;
  const points = ringOf(outline);
  const box = boxAround(points);
  const circle = { centre: boxCentre(box), diameter: box.maxX - box.minX };
  return circleOutline(circle).every((point, i) => distance(point, points[i]!) < 1e-6) ? circle : undefined;
}

/** How far a point lies to the left of the line from a to b. */
export const leftOf = (a: Point, b: Point, point: Point): number =>
  cross(direction(headingOf(a, b)), subtract(point, a));

export function rectangleOutline(a: Point, b: Point, depth: number): Point[] {
  const heading = headingOf(a, b);
  return [a, b, advance(b, heading, 0, depth), advance(a, heading, 0, depth)];
}

/** Past this turn the two sides of a strip would meet in a spike, so a new strip starts. */
const SHARPEST = (2 * Math.PI) / 3;

/** The outlines of a hedge, fence or wall along a line. A line that closes is two, so that its inside stays open. */
export function stripOutlines(line: readonly Point[], thickness: number): Point[][] {
  const closes = line.length > 2 && distance(line[0]!, line.at(-1)!) <= thickness;
  const cut = closes ? line.length >> 1 : line.findIndex((_, i) => Math.abs(turnAt(line, i)) > SHARPEST);
  if (cut > 0)
    return [line.slice(0, cut + 1), line.slice(cut)].flatMap((part) => stripOutlines(part, thickness));
  const side = (offset: number): Point[] => line.map((_, i) => parallelPoint(line, i, offset));
  return [[...side(-thickness / 2), ...side(thickness / 2).reverse()]];
}
