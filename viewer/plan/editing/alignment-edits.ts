import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { endOf } from '../../../geometry/alignment/element.ts';
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { GeometryError } from '../../../geometry/geometry-error.ts';
import { advance, type Point } from '../../../geometry/vector.ts';
import { alignmentOf, bearingOfHeading, headingOfBearing } from '../../../src/project/alignments.ts';
import type { AlignmentSpec, ElementSpec } from '../../../src/project/schema/alignment.ts';
import { easyRadius, isCorner, withRadius } from './bends.ts';

type Points = readonly IntersectionPoint[];

/** The alignment, or undefined while it is missing or cannot be built. */
export function built(spec: AlignmentSpec | undefined): Alignment | undefined {
  try {
    return spec && alignmentOf(spec);
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** Drops the noise of floating point, so that a saved file reads well. Far finer than any limit. */
export const tidy = (value: number): number => Number(value.toFixed(9)) + 0;
export const tidyPoint = ({ x, y }: Point): Point => ({ x: tidy(x), y: tidy(y) });

/** A rigid movement: `from` goes to `to`, and all else turns about it by `turn` radians anticlockwise. */
export interface Movement {
  from: Point;
  to: Point;
  turn: number;
}

export const shiftBy = (by: Point): Movement => ({ from: { x: 0, y: 0 }, to: by, turn: 0 });

export const movedPoint = ({ x, y }: Point, { from, to, turn }: Movement): Point =>
  tidyPoint(advance(to, turn, x - from.x, y - from.y));

function movedElement(element: ElementSpec, movement: Movement): ElementSpec {
  const moved = { ...element };
  if (element.start) moved.start = movedPoint(element.start, movement);
  if (element.bearing !== undefined && movement.turn !== 0)
    moved.bearing = bearingOfHeading(headingOfBearing(element.bearing) + movement.turn);
  return moved;
}

export function movedAlignment(spec: AlignmentSpec, movement: Movement): AlignmentSpec {
  return spec.points
    ? { ...spec, points: spec.points.map((point) => ({ ...point, ...movedPoint(point, movement) })) }
    : { ...spec, elements: spec.elements!.map((element) => movedElement(element, movement)) };
}

/** Moves one point. A point on a straight that becomes a corner is given a curve. */
export function withPointMoved(points: Points, index: number, to: Point): IntersectionPoint[] {
  const moved = points.with(index, { ...points[index]!, ...tidyPoint(to) });
  if (points[index]!.radius || isCorner(points, index)) return moved;
  return moved.with(index, withRadius(moved[index]!, easyRadius(moved, index)));
}

/** A point that becomes an end loses its curve. */
export function withoutPoint(points: Points, index: number): IntersectionPoint[] {
  return points
    .toSpliced(index, 1)
    .map((point, i, all) => (i === 0 || i === all.length - 1 ? withRadius(point, undefined) : point));
}

/**
 * Replaces the element at `index` by any number of others. The elements after it keep their shape and
 * follow on from the new end.
 */
export function withElements(spec: AlignmentSpec, index: number, replacements: ElementSpec[]): AlignmentSpec {
  const elements = spec.elements!;
  const head = [...elements.slice(0, index), ...replacements];
  const tail = elements.slice(index + 1);
  const old = built({ elements: elements.slice(0, index + 1) })?.elements.at(-1);
  if (head.length === 0 && old && tail[0]) {
    // With the first element gone, the second must say where it lies.
    const end = endOf(old);
    const placing = { start: tidyPoint(end), bearing: bearingOfHeading(end.heading) };
    return { ...spec, elements: tail.with(0, { ...placing, ...tail[0] }) };
  }
  const fresh = built({ elements: head })?.elements.at(-1);
  if (!old || !fresh) return { ...spec, elements: [...head, ...tail] };
  const [from, to] = [endOf(old), endOf(fresh)];
  const movement = { from, to, turn: to.heading - from.heading };
  return { ...spec, elements: [...head, ...tail.map((element) => movedElement(element, movement))] };
}
