import { turnBetween } from '../angle.ts';
import { GeometryError } from '../geometry-error.ts';
import { advance, distance, headingOf, type Point } from '../vector.ts';
import { endOf, type Element } from './element.ts';
import type { TransitionShape } from './transition.ts';

/** An intersection point. Without a radius the alignment turns sharply at it. */
export interface IntersectionPoint extends Point {
  radius?: number;
  /** Length of the transition on each side of the arc. */
  transition?: number;
  transitionShape?: TransitionShape;
}

export interface Bend {
  /** From the intersection point to each end of the bend. */
  tangentLength: number;
  elements: Element[];
}

const TOLERANCE = 1e-6;

/** The transitions and arc at one point, whether or not the straights leave room for them. */
export function bendAt(points: readonly IntersectionPoint[], index: number): Bend {
  const [before, point, after] = [points[index - 1], points[index]!, points[index + 1]];
  const { radius, transition = 0, transitionShape: shape = 'clothoid' } = point;
  const none = { tangentLength: 0, elements: [] };
  if (!before || !after || !radius) return none;
  const heading = headingOf(before, point);
  const turn = turnBetween(heading, headingOf(point, after));
  if (Math.abs(turn) < 1e-9) return none;

  const curvature = Math.sign(turn) / radius;
  const origin = { x: 0, y: 0 };
  const ease = { kind: 'transition', shape, length: transition } as const;
  const entryFrom = (start: Point): Element => ({
    ...ease,
    start,
    heading,
    startCurvature: 0,
    endCurvature: curvature,
  });
  const whole = radius * Math.abs(turn);
  // How much of the arc the two transitions stand in for: their length, or a little less for a parabola.
  const eased =
    transition > 0 && transition < 2 * whole
      ? 2 * radius * Math.abs(endOf(entryFrom(origin)).heading - heading)
      : transition;
  if (eased > whole + TOLERANCE) {
    const cure = `Shorten them to ${Math.floor(whole * 100) / 100} m or less, or increase the radius.`;
    throw new GeometryError(`the ${transition} m transitions turn further than the bend does`, index, cure);
  }
  const chain = (start: Point): Element[] => {
    const arc = { kind: 'arc', length: Math.max(0, whole - eased), curvature } as const;
    if (transition === 0) return [{ ...arc, start, heading }];
    const entry = entryFrom(start);
    const middle: Element = { ...arc, ...following(entry) };
    return [entry, middle, { ...ease, ...following(middle), startCurvature: curvature, endCurvature: 0 }];
  };
  // The bend is symmetrical, so its chord is the base of an isosceles triangle.
  const tangentLength = distance(origin, endOf(chain(origin).at(-1)!)) / (2 * Math.cos(turn / 2));
  const elements = chain(advance(point, heading, -tangentLength)).filter(({ length }) => length > TOLERANCE);
  return { tangentLength, elements };
}

function following(element: Element): { start: Point; heading: number } {
  const { x, y, heading } = endOf(element);
  return { start: { x, y }, heading };
}

function checkPoint(points: readonly IntersectionPoint[], index: number): void {
  const point = points[index]!;
  if (index > 0 && distance(points[index - 1]!, point) < TOLERANCE) {
    throw new GeometryError('repeats the point before it', index, 'Remove one of the two.');
  }
  if (point.transition && !point.radius) {
    throw new GeometryError(
      'has a transition but no radius',
      index,
      'Give a radius, or remove the transition.',
    );
  }
  if (point.radius && (index === 0 || index === points.length - 1)) {
    throw new GeometryError(
      'is an end, so it cannot have a radius',
      index,
      'Remove the radius, or add a point beyond it.',
    );
  }
}

/** Fits the bends between intersection points. A bend that does not fit is an error; it is never shrunk. */
export function elementsFromPoints(points: readonly IntersectionPoint[]): Element[] {
  points.forEach((_, index) => checkPoint(points, index));
  const bends = points.map((_, index) => bendAt(points, index));
  return points.slice(1).flatMap((point, i): Element[] => {
    const [previous, behind, ahead] = [points[i]!, bends[i]!, bends[i + 1]!];
    const [room, needed] = [distance(previous, point), behind.tangentLength + ahead.tangentLength];
    if (needed > room + TOLERANCE) {
      const index = ahead.tangentLength >= behind.tangentLength ? i + 1 : i;
      throw new GeometryError(
        `the ${points[index]!.radius} m radius curve does not fit: it needs ${needed.toFixed(3)} m between points ${i + 1} and ${i + 2}, which are ${room.toFixed(3)} m apart`,
        index,
        'Reduce the radius or the transition, or move the points apart.',
      );
    }
    const heading = headingOf(previous, point);
    const start = advance(previous, heading, behind.tangentLength);
    const line: Element = { kind: 'line', start, heading, length: room - needed };
    return line.length > TOLERANCE ? [line, ...ahead.elements] : ahead.elements;
  });
}
