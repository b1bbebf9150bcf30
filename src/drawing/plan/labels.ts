import {
  advance,
  cross,
  direction,
  distance,
  dot,
  headingOf,
  lerp,
  subtract,
  type Point,
} from '../../../geometry/vector.ts';
import type { Shape } from '../shapes.ts';

/** A rectangle at any angle, in drawing units. */
export interface Patch {
  centre: Point;
  angle: number;
  width: number;
  height: number;
}

export interface Place {
  centre: Point;
  angle: number;
  /** The point to draw a leader to. */
  leader?: Point;
}

/** Anything of a fixed size on paper that must keep clear of the others: words, or a sign's face. */
export interface Label {
  /** The higher are placed first, so they are the last to be left out. */
  rank: number;
  /** Drawing units. */
  width: number;
  height: number;
  /** Whether it keeps off roads and tracks where it can, or always. */
  routes?: 'avoid' | 'never';
  /** Best first. */
  places: () => Iterable<Place>;
  draw: (place: Place) => Shape[];
}

export const patchAlong = (from: Point, to: Point, height: number): Patch => ({
  centre: lerp(from, to, 0.5),
  angle: headingOf(from, to),
  width: distance(from, to),
  height,
});

/** Whether `b` lies wholly beyond one of the sides of `a`. */
function beyond(a: Patch, b: Patch): boolean {
  const [along, gap] = [direction(a.angle), subtract(b.centre, a.centre)];
  const [cos, sin] = [Math.abs(Math.cos(b.angle - a.angle)), Math.abs(Math.sin(b.angle - a.angle))];
  return (
    2 * Math.abs(dot(along, gap)) >= a.width + b.width * cos + b.height * sin ||
    2 * Math.abs(cross(along, gap)) >= a.height + b.width * sin + b.height * cos
  );
}

export function patchesOverlap(a: Patch, b: Patch): boolean {
  const reach = (a.width + a.height + b.width + b.height) / 2;
  if (Math.abs(a.centre.x - b.centre.x) > reach || Math.abs(a.centre.y - b.centre.y) > reach) return false;
  return !beyond(a, b) && !beyond(b, a);
}

/** Whether `inner` lies wholly inside `outer`. */
export function patchInside(inner: Patch, outer: Patch): boolean {
  const [along, gap] = [direction(outer.angle), subtract(inner.centre, outer.centre)];
  const turn = inner.angle - outer.angle;
  const [cos, sin] = [Math.abs(Math.cos(turn)), Math.abs(Math.sin(turn))];
  return (
    2 * Math.abs(dot(along, gap)) + inner.width * cos + inner.height * sin <= outer.width &&
    2 * Math.abs(cross(along, gap)) + inner.width * sin + inner.height * cos <= outer.height
  );
}

/** How far it is from the middle of a rectangle to its edge, in a direction measured from its width. */
export const toEdge = (width: number, height: number, turn: number): number =>
  Math.min(width / 2 / Math.abs(Math.cos(turn)), height / 2 / Math.abs(Math.sin(turn)));

const EIGHTHS = [0, 1, -1, 2, -2, 3, -3, 4];

/** Places round a point, at each gap in turn, starting in the direction `towards`. All but the nearest get a leader. */
export function* placesAround(
  at: Point,
  size: Omit<Patch, 'centre'>,
  towards: number,
  gaps: readonly number[],
): Generator<Place> {
  for (const [ring, gap] of gaps.entries()) {
    for (const eighth of EIGHTHS) {
      const heading = towards + (eighth * Math.PI) / 4;
      const centre = advance(at, heading, gap + toEdge(size.width, size.height, heading - size.angle));
      yield { centre, angle: size.angle, leader: ring > 0 ? at : undefined };
    }
  }
}

export interface Room {
  /** No label strays outside this. */
  frame: Patch;
  /** No label covers these. */
  taken: readonly Patch[];
  /** A label covers these only if it has nowhere else to go. */
  avoided: readonly Patch[];
  /** The roads and tracks. */
  routes: readonly Patch[];
}

/** More than any page or screen can hold; it bounds the work on a site with thousands of names. */
const MOST_LABELS = 400;

/** Gives each label its best free place. One with no free place is left out. */
export function placeLabels(labels: readonly Label[], room: Room): Shape[] {
  const taken = [...room.taken];
  const ranked = labels.toSorted((a, b) => b.rank - a.rank).slice(0, MOST_LABELS);
  const drawn = ranked.flatMap(({ width, height, places, draw, routes }) => {
    let best: (Patch & Place) | undefined;
    let fewest = Infinity;
    for (const place of places()) {
      const patch = { centre: place.centre, angle: place.angle, leader: place.leader, width, height };
      const covers = (other: Patch): boolean => patchesOverlap(patch, other);
      if (!patchInside(patch, room.frame) || taken.some(covers)) continue;
      const onRoute = routes !== undefined && room.routes.some(covers);
      if (onRoute && routes === 'never') continue;
      const faults = 2 * Number(room.avoided.some(covers)) + Number(onRoute);
      if (faults < fewest) [best, fewest] = [patch, faults];
      if (faults === 0) break;
    }
    if (best) taken.push(best);
    return best ? draw(best) : [];
  });
  // Words are painted last, over any leader that passes behind them.
  const isWords = (shape: Shape): number => Number(shape.kind === 'text' && shape.halo === true);
  return drawn.sort((a, b) => isWords(a) - isWords(b));
}
