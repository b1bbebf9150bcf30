import type { Point } from '../vector.ts';
import type { Curve, Element } from './element.ts';

/** How curvature grows from 0 to 1 over a transition of unit length, and the integral of that. */
interface Law {
  share: (t: number) => number;
  integral: (t: number) => number;
}

const LAWS = {
  clothoid: { share: (t) => t, integral: (t) => (t * t) / 2 },
  bloss: { share: (t) => t * t * (3 - 2 * t), integral: (t) => t ** 3 - t ** 4 / 2 },
} satisfies Record<string, Law>;

export type TransitionShape = keyof typeof LAWS;
export const TRANSITION_SHAPES = Object.keys(LAWS) as [TransitionShape, ...TransitionShape[]];

// Five-point Gauss-Legendre on 0 to 1, as [position, weight].
const GAUSS = [
  [0.046910077030668, 0.1184634425280945],
  [0.2307653449471585, 0.2393143352496832],
  [0.5, 0.2844444444444444],
  [0.7692346550528415, 0.2393143352496832],
  [0.953089922969332, 0.1184634425280945],
] as const;

function integrate(headingAt: (along: number) => number, base: Point, from: number, to: number): Point {
  let { x, y } = base;
  for (const [position, weight] of GAUSS) {
    const heading = headingAt(from + (to - from) * position);
    x += (to - from) * weight * Math.cos(heading);
    y += (to - from) * weight * Math.sin(heading);
  }
  return { x, y };
}

export function transitionCurve(element: Extract<Element, { kind: 'transition' }>): Curve {
  const { start, heading, length, startCurvature, endCurvature } = element;
  const { share, integral } = LAWS[element.shape];
  const change = endCurvature - startCurvature;
  const headingAt = (along: number): number =>
    heading + startCurvature * along + change * length * integral(along / length);

  // An even count puts a knot at the middle, where some laws change formula.
  const mostTurn = Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) * length;
  const count = 2 * Math.max(2, Math.ceil(mostTurn / 0.4));
  const step = length / count;
  const knots: Point[] = [{ x: 0, y: 0 }];
  for (let i = 0; i < count; i++) knots.push(integrate(headingAt, knots[i]!, i * step, (i + 1) * step));

  return (along) => {
    const knot = Math.max(0, Math.min(count, Math.floor(along / step)));
    const { x, y } = integrate(headingAt, knots[knot]!, knot * step, along);
    const curvature = startCurvature + change * share(along / length);
    return { x: start.x + x, y: start.y + y, heading: headingAt(along), curvature };
  };
}
