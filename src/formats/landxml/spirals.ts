import { endOf, type Element } from '../../../geometry/alignment/element.ts';
import {
  TRANSITION_SHAPES,
  transitionReaching,
  type TransitionShape,
} from '../../../geometry/alignment/transition.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { distance, headingOf, type Point } from '../../../geometry/vector.ts';

/** LandXML's names for each shape. The first is the one written. */
export const SPIRAL_TYPES: Record<TransitionShape, string[]> = {
  clothoid: ['clothoid'],
  bloss: ['bloss', 'revBloss'],
  biquadratic: ['biquadratic', 'biquadraticParabola', 'revBiquadratic'],
  sine: ['sinusoid', 'revSinusoid'],
  cosine: ['cosine', 'revCosine'],
  'cubic-parabola': ['cubicParabola', 'cubic', 'japaneseCubic'],
  'sine-half-wave': ['sineHalfWave'],
};

export interface StatedSpiral {
  type: string;
  start: Point;
  /** Where the two tangents meet. */
  corner?: Point;
  end: Point;
  /** At the end of the element before. */
  heading?: number;
  length?: number;
  startCurvature: number;
  endCurvature: number;
}

export interface Fit {
  element: Element;
  /** Metres by which it misses the stated end, when it leaves along the stated tangent. */
  miss: number;
  /** The shape used, if it is not the one named. */
  standIn?: TransitionShape;
}

type Figures = Pick<
  Extract<Element, { kind: 'transition' }>,
  'shape' | 'length' | 'startCurvature' | 'endCurvature'
>;

/** Lays a transition along the stated chord, which fixes its direction better than a short tangent does. */
function place({ start, corner, end, heading: before }: StatedSpiral, figures: Figures): Fit {
  const origin = { x: 0, y: 0 };
  const local: Element = { kind: 'transition', ...figures, start: origin, heading: 0 };
  const mostTurn =
    figures.length * Math.max(Math.abs(figures.startCurvature), Math.abs(figures.endCurvature));
  if (!(figures.length > 0 && mostTurn < 8 * Math.PI)) return { element: local, miss: Infinity };
  const far = endOf(local);
  const heading = headingOf(start, end) - headingOf(origin, far);
  const chord = distance(start, end);
  const tangents = [corner && headingOf(start, corner), before].filter((tangent) => tangent !== undefined);
  const aside =
    tangents.length > 0 ? Math.min(...tangents.map((tangent) => Math.abs(turnBetween(tangent, heading)))) : 0;
  return {
    element: { ...local, start, heading },
    miss: Math.hypot(distance(origin, far) - chord, aside * chord),
  };
}

/** A parabola from a straight is fixed by its three points, however its length and radius are reckoned. */
function parabolaThrough(spiral: StatedSpiral, shape: TransitionShape): Figures | undefined {
  const { start, corner, end, startCurvature, endCurvature } = spiral;
  if (!corner || startCurvature * endCurvature !== 0) return undefined;
  const [straight, curved] = startCurvature === 0 ? [start, end] : [end, start];
  const slant = Math.abs(turnBetween(headingOf(straight, corner), headingOf(straight, curved)));
  const found = transitionReaching(
    shape,
    distance(start, end) * Math.cos(slant),
    distance(start, end) * Math.sin(slant),
  );
  const factor = (found?.curvature ?? 0) / Math.abs(startCurvature + endCurvature);
  if (!found || !(Math.abs(factor - 1) < 0.25)) return undefined;
  return {
    shape,
    length: found.length,
    startCurvature: startCurvature * factor,
    endCurvature: endCurvature * factor,
  };
}

/** The named shape if it meets the stated points within `tolerance`, or else the shape that comes nearest. */
export function fitSpiral(spiral: StatedSpiral, tolerance: number): Fit {
  const { type, start, corner, end, startCurvature, endCurvature } = spiral;
  const turn = corner ? turnBetween(headingOf(start, corner), headingOf(corner, end)) : NaN;
  const length = spiral.length ?? (2 * turn) / (startCurvature + endCurvature);
  const named = TRANSITION_SHAPES.find((shape) =>
    SPIRAL_TYPES[shape].some((name) => name.toLowerCase() === type.toLowerCase()),
  );
  const asStated = (shape: TransitionShape): Fit =>
    place(spiral, { shape, length, startCurvature, endCurvature });
  const stated = asStated(named ?? 'clothoid');
  if (startCurvature === endCurvature || (named && stated.miss < 1e-3))
    return startCurvature === endCurvature ? asStated('clothoid') : stated;
  const parabola = named && parabolaThrough(spiral, named);
  const fitted = parabola ? place(spiral, parabola) : stated;
  if (named && fitted.miss <= tolerance) return fitted;
  const others = TRANSITION_SHAPES.map((shape): Fit => ({ ...asStated(shape), standIn: shape }));
  const best = others.reduce((nearest, other) => (other.miss < nearest.miss - 1e-3 ? other : nearest));
  return named && !(best.miss <= tolerance) ? stated : best;
}
