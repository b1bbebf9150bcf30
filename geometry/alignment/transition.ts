import { advance, type Point } from '../vector.ts';
import type { Curve, Element } from './element.ts';

type Transition = Extract<Element, { kind: 'transition' }>;

/** How curvature grows from 0 to 1 over a transition of unit length, and the integral of that. */
interface Law {
  share: (t: number) => number;
  integral: (t: number) => number;
  /** The second integral, for a law that gives the offset against distance along the tangent. */
  offset?: (t: number) => number;
}

const { PI, sin, cos } = Math;

const LINEAR: Law = { share: (t) => t, integral: (t) => (t * t) / 2 };
const COSINE: Law = { share: (t) => (1 - cos(PI * t)) / 2, integral: (t) => t / 2 - sin(PI * t) / (2 * PI) };

const LAWS = {
  clothoid: LINEAR,
  bloss: { share: (t) => t * t * (3 - 2 * t), integral: (t) => t ** 3 - t ** 4 / 2 },
  // Helmert's, also called Schramm's.
  biquadratic: {
    share: (t) => (t <= 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2),
    integral: (t) => (t <= 0.5 ? (2 * t ** 3) / 3 : t - 0.5 + (2 * (1 - t) ** 3) / 3),
  },
  // Klein's.
  sine: {
    share: (t) => t - sin(2 * PI * t) / (2 * PI),
    integral: (t) => (t * t) / 2 + (cos(2 * PI * t) - 1) / (4 * PI * PI),
  },
  cosine: COSINE,
  'cubic-parabola': { ...LINEAR, offset: (t) => t ** 3 / 6 },
  'sine-half-wave': { ...COSINE, offset: (t) => (t * t) / 4 - (1 - cos(PI * t)) / (2 * PI * PI) },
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
    x += (to - from) * weight * cos(heading);
    y += (to - from) * weight * sin(heading);
  }
  return { x, y };
}

/** A transition whose curvature follows its law along its own length. */
function spiralCurve({ start, heading, length, startCurvature, endCurvature }: Transition, law: Law): Curve {
  const change = endCurvature - startCurvature;
  const headingAt = (along: number): number =>
    heading + startCurvature * along + change * length * law.integral(along / length);

  // An even count puts a knot at the middle, where some laws change formula.
  const mostTurn = Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) * length;
  const count = 2 * Math.max(2, Math.ceil(mostTurn / 0.4));
  const step = length / count;
  const knots: Point[] = [{ x: 0, y: 0 }];
  for (let i = 0; i < count; i++) knots.push(integrate(headingAt, knots[i]!, i * step, (i + 1) * step));

  return (along) => {
    const knot = Math.max(0, Math.min(count, Math.floor(along / step)));
    const { x, y } = integrate(headingAt, knots[knot]!, knot * step, along);
    const curvature = startCurvature + change * law.share(along / length);
    return { x: start.x + x, y: start.y + y, heading: headingAt(along), curvature };
  };
}

/** The length of the graph of a function from 0 to x, given its slope. */
function graphLength(slopeAt: (x: number) => number, x: number): number {
  let sum = 0;
  for (let quarter = 0; quarter < 4; quarter++) {
    for (const [position, weight] of GAUSS)
      sum += weight * Math.hypot(1, slopeAt((x * (quarter + position)) / 4));
  }
  return (sum * x) / 4;
}

/** Newton's method from above, on a rising function. */
function solve(start: number, excess: (x: number) => number, rate: (x: number) => number): number {
  let x = start;
  for (let step = 0, move = 1; step < 50 && Math.abs(move) > 1e-10; step++) x -= move = excess(x) / rate(x);
  return x;
}

/** Runs east from the origin, with y'' going from `first` to `last` by the law as x goes along the tangent. */
function graphCurve(length: number, first: number, last: number, law: Law): Curve {
  const slopeOver = (reach: number) => (x: number) =>
    first * x + (last - first) * reach * law.integral(x / reach);
  const reach = solve(
    length,
    (x) => graphLength(slopeOver(x), x) - length,
    (x) => Math.hypot(1, slopeOver(x)(x)),
  );
  const slopeAt = slopeOver(reach);
  return (along) => {
    const x = solve(
      Math.min(along, reach),
      (at) => graphLength(slopeAt, at) - along,
      (at) => Math.hypot(1, slopeAt(at)),
    );
    const y = (first * x * x) / 2 + (last - first) * reach ** 2 * law.offset!(x / reach);
    const bend = first + (last - first) * law.share(x / reach);
    return { x, y, heading: Math.atan(slopeAt(x)), curvature: bend / (1 + slopeAt(x) ** 2) ** 1.5 };
  };
}

/** A transition that is set out by offsets from the tangent at its straighter end. */
function offsetCurve({ start, heading, length, startCurvature, endCurvature }: Transition, law: Law): Curve {
  if (Math.abs(startCurvature) <= Math.abs(endCurvature)) {
    const graph = graphCurve(length, startCurvature, endCurvature, law);
    return (along) => {
      const pose = graph(along);
      return { ...pose, ...advance(start, heading, pose.x, pose.y), heading: heading + pose.heading };
    };
  }
  const graph = graphCurve(length, endCurvature, startCurvature, law);
  const far = graph(length);
  const tangent = heading + far.heading;
  return (along) => {
    const pose = graph(length - along);
    return {
      ...pose,
      ...advance(start, tangent, far.x - pose.x, pose.y - far.y),
      heading: tangent - pose.heading,
    };
  };
}

export function transitionCurve(element: Transition): Curve {
  const law: Law = LAWS[element.shape];
  return law.offset ? offsetCurve(element, law) : spiralCurve(element, law);
}

/**
 * For a shape that is set out by offsets: the transition from a straight that ends `ahead` along it and
 * `aside` of it. Railways differ in how they state its length and radius, but not in its form.
 */
export function transitionReaching(
  shape: TransitionShape,
  ahead: number,
  aside: number,
): { length: number; curvature: number } | undefined {
  const { offset, integral }: Law = LAWS[shape];
  if (!offset) return undefined;
  const curvature = aside / (ahead ** 2 * offset(1));
  return { curvature, length: graphLength((x) => curvature * ahead * integral(x / ahead), ahead) };
}
