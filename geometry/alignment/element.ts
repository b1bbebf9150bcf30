import { advance, type Point } from '../vector.ts';
import { transitionCurve, type TransitionShape } from './transition.ts';

/** Heading is radians anticlockwise from east. Curvature is 1/radius, positive turning left. */
export interface Pose extends Point {
  heading: number;
  curvature: number;
}

interface Placed {
  start: Point;
  heading: number;
  length: number;
}

export type Element =
  | (Placed & { kind: 'line' })
  | (Placed & { kind: 'arc'; curvature: number })
  | (Placed & { kind: 'transition'; shape: TransitionShape; startCurvature: number; endCurvature: number });

/** The pose at a distance from an element's start. */
export type Curve = (along: number) => Pose;

/** The pose reached along a circle, or a straight line if the curvature is 0. */
export function alongArc(start: Point, heading: number, curvature: number, along: number): Pose {
  const halfTurn = (curvature * along) / 2;
  const chord = halfTurn === 0 ? along : (along * Math.sin(halfTurn)) / halfTurn;
  const { x, y } = advance(start, heading + halfTurn, chord);
  return { x, y, heading: heading + 2 * halfTurn, curvature };
}

export function curveOf(element: Element): Curve {
  if (element.kind === 'transition') return transitionCurve(element);
  const curvature = element.kind === 'arc' ? element.curvature : 0;
  return (along) => alongArc(element.start, element.heading, curvature, along);
}

export const endOf = (element: Element): Pose => curveOf(element)(element.length);
