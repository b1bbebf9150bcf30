import { Alignment } from '../../../geometry/alignment/alignment.ts';
import { bendAt, type Bend, type IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { GeometryError } from '../../../geometry/geometry-error.ts';
import { findRoot } from '../../../geometry/roots.ts';
import { distance, headingOf } from '../../../geometry/vector.ts';

type Points = readonly IntersectionPoint[];

export const LEAST_RADIUS = 0.1;
const LARGEST_RADIUS = 1e6;

/** A smaller turn than this, in radians, is no corner: it is what rounding to millimetres leaves. */
const LEAST_TURN = 1e-4;

/** Radians turned at a point, positive to the left; 0 at an end. */
export function turnAt(points: Points, index: number): number {
  const [before, point, after] = [points[index - 1], points[index]!, points[index + 1]];
  return before && after ? turnBetween(headingOf(before, point), headingOf(point, after)) : 0;
}

export const isCorner = (points: Points, index: number): boolean =>
  Math.abs(turnAt(points, index)) > LEAST_TURN;

/** The heading from a corner towards the centre of its curve. */
export function inwardAt(points: Points, index: number): number {
  const turn = turnAt(points, index);
  return headingOf(points[index - 1]!, points[index]!) + turn / 2 + (Math.sign(turn) * Math.PI) / 2;
}

/** The bend at a point, whether or not it fits. None where its transitions turn further than it does. */
export function bendOrNone(points: Points, index: number): Bend {
  try {
    return bendAt(points, index);
  } catch (error) {
    if (error instanceof GeometryError) return { tangentLength: 0, elements: [] };
    throw error;
  }
}

/** From a corner to the middle of its curve. */
export function externalDistance(points: Points, index: number): number {
  const { elements } = bendOrNone(points, index);
  if (elements.length === 0) return 0;
  const curve = new Alignment(elements);
  return distance(points[index]!, curve.pointAt(curve.length / 2));
}

/** The radius at which a rising measure of the bend reaches `wanted`. Undefined if even the tightest is over. */
function radiusWhere(
  points: Points,
  index: number,
  measure: (corner: Points) => number,
  wanted: number,
): number | undefined {
  const corner = points.slice(index - 1, index + 2);
  const excess = (radius: number): number => measure(corner.with(1, { ...corner[1]!, radius })) - wanted;
  const least = Math.max(LEAST_RADIUS, (corner[1]!.transition ?? 0) / Math.abs(turnAt(corner, 1)));
  if (!(least < LARGEST_RADIUS) || excess(least) > 0) return undefined;
  return excess(LARGEST_RADIUS) < 0 ? LARGEST_RADIUS : findRoot(excess, least, LARGEST_RADIUS, 1e-7);
}

export const radiusForExternal = (points: Points, index: number, external: number): number | undefined =>
  radiusWhere(points, index, (corner) => externalDistance(corner, 1), external);

/** The length of the leg towards a neighbour that the neighbour's own curve leaves free. */
const roomTowards = (points: Points, index: number, neighbour: number): number =>
  distance(points[index]!, points[neighbour]!) - bendOrNone(points, neighbour).tangentLength;

const radiusForTangent = (points: Points, index: number, length: number): number | undefined =>
  radiusWhere(points, index, (corner) => bendOrNone(corner, 1).tangentLength, length);

function roundedDown(value: number, figures: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) + 1 - figures);
  return Number((Math.floor(value / step + 1e-9) * step).toPrecision(figures));
}

/** The largest radius, to four figures, that fits between the neighbouring curves. */
function largestRadius(points: Points, index: number): number | undefined {
  if (!isCorner(points, index)) return undefined;
  const room = Math.min(roomTowards(points, index, index - 1), roomTowards(points, index, index + 1));
  const radius = radiusForTangent(points, index, room);
  return radius && roundedDown(radius, 4);
}

/** A round radius for a corner that was given none. It leaves room for a neighbour and for a parallel track. */
export function easyRadius(points: Points, index: number): number | undefined {
  if (!isCorner(points, index)) return undefined;
  const room = (neighbour: number): number => {
    const share = points[neighbour]!.radius || !isCorner(points, neighbour) ? 0.8 : 0.45;
    return share * roomTowards(points, index, neighbour);
  };
  const radius = radiusForTangent(points, index, Math.min(room(index - 1), room(index + 1)));
  return radius && roundedDown(radius, 2);
}

/** A point with that radius. With no radius it has no transitions either. */
export const withRadius = (point: IntersectionPoint, radius: number | undefined): IntersectionPoint =>
  radius ? { ...point, radius } : { x: point.x, y: point.y };

export interface Misfit {
  index: number;
  problem: string;
  /** The largest radius that would fit, if any would. */
  radius?: number;
}

function problemAt(points: Points, index: number): string | undefined {
  const { radius, transition } = points[index]!;
  if (!radius || !isCorner(points, index)) return undefined;
  const { tangentLength } = bendOrNone(points, index);
  if (tangentLength === 0) return `its ${transition} m transitions turn further than the bend does`;
  const room = Math.min(roomTowards(points, index, index - 1), roomTowards(points, index, index + 1));
  if (tangentLength <= room + 1e-6) return undefined;
  return `its ${radius} m radius needs ${tangentLength.toFixed(2)} m of straight on each side, and has ${Math.max(0, room).toFixed(2)} m`;
}

/** Every curve that cannot be built as asked. */
export function misfitsOf(points: Points): Misfit[] {
  return points.flatMap((_, index) => {
    const problem = problemAt(points, index);
    return problem ? [{ index, problem, radius: largestRadius(points, index) }] : [];
  });
}
