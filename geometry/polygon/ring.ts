import Flatbush from 'flatbush';
import { turnBetween } from '../angle.ts';
import type { Interval } from '../terrain/crest.ts';
import { advance, cross, distance, headingOf, lerp, lineCrossing, subtract, type Point } from '../vector.ts';

/** A closed outline, its first point not repeated. One that crosses itself is solid wherever it winds round. */
export type Ring = readonly Point[];

export const ringOf = (pairs: readonly (readonly [number, number])[]): Point[] =>
  pairs.map(([x, y]) => ({ x, y }));

export const sidesOf = (ring: Ring): [Point, Point][] =>
  ring.map((point, i) => [point, ring[(i + 1) % ring.length]!]);

/** Positive if anticlockwise. */
export const signedArea = (ring: Ring): number =>
  sidesOf(ring).reduce((sum, [a, b]) => sum + cross(subtract(a, ring[0]!), subtract(b, ring[0]!)), 0) / 2;

/** The parts of the line from a to b that are inside a ring, in order. A ring with no width gives points. */
export function insideRing(ring: Ring, a: Point, b: Point): Interval[] {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const squared = dx * dx + dy * dy;
  if (squared === 0) return ringContains(ring, a) ? [[0, 1]] : [];
  const crossings: { at: number; winding: number }[] = [];
  let from = ring.at(-1)!;
  let before = dx * (from.y - a.y) - dy * (from.x - a.x);
  for (const to of ring) {
    const after = dx * (to.y - a.y) - dy * (to.x - a.x);
    if (before > 0 !== after > 0) {
      const share = before / (before - after);
      const along =
        dx * (from.x - a.x + (to.x - from.x) * share) + dy * (from.y - a.y + (to.y - from.y) * share);
      crossings.push({ at: along / squared, winding: after > 0 ? 1 : -1 });
    }
    from = to;
    before = after;
  }
  const parts: Interval[] = [];
  let [winding, entered] = [0, 0];
  for (const crossing of crossings.sort((p, q) => p.at - q.at)) {
    if (winding === 0) entered = crossing.at;
    winding += crossing.winding;
    if (winding === 0 && entered <= 1 && crossing.at >= 0)
      parts.push([Math.max(0, entered), Math.min(1, crossing.at)]);
  }
  return parts;
}

export const ringContains = (ring: Ring, point: Point): boolean =>
  insideRing(ring, point, { x: point.x + 1, y: point.y })[0]?.[0] === 0;

/** Where two sides cross, short of their ends. */
export function sidesCross([a, b]: [Point, Point], [c, d]: [Point, Point]): Point | undefined {
  const shares = lineCrossing(a, b, c, d);
  return shares?.every((share) => share > 1e-6 && share < 1 - 1e-6) ? lerp(a, b, shares[0]) : undefined;
}

/** A place where a ring crosses itself, if there is one. */
export function selfCrossing(ring: Ring): Point | undefined {
  const sides = sidesOf(ring);
  const box = ([a, b]: [Point, Point]): [number, number, number, number] => [
    Math.min(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
  ];
  const tree = sides.length > 32 ? new Flatbush(sides.length) : undefined;
  for (const side of sides) tree?.add(...box(side));
  tree?.finish();
  for (const [i, side] of sides.entries()) {
    for (const j of tree?.search(...box(side)) ?? sides.keys()) {
      const point = j > i + 1 && sidesCross(side, sides[j]!);
      if (point) return point;
    }
  }
  return undefined;
}

/** The least convex ring round some points, anticlockwise. */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (ordered: Point[]): Point[] => {
    const chain: Point[] = [];
    const turnsLeft = (p: Point): boolean =>
      cross(subtract(chain.at(-1)!, chain.at(-2)!), subtract(p, chain.at(-2)!)) > 1e-9;
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/**
 * A ring that winds round everything within `margin` of another. It loops at inward corners, so tidy it before
 * drawing it. Outward corners are cut from just outside the true arc.
 */
export function spread(ring: Ring, margin: number): Point[] {
  const distinct = ring.filter((point, i) => distance(point, ring.at(i - 1)!) > 1e-9);
  const corners = signedArea(ring) < 0 ? distinct.reverse() : distinct;
  if (corners.length < 2) return [...ring];
  return corners.flatMap((corner, i) => {
    const heading = headingOf(corners.at(i - 1)!, corner);
    const bend = turnBetween(heading, headingOf(corner, corners[(i + 1) % corners.length]!));
    const turn = bend < 1e-9 - Math.PI ? Math.PI : bend;
    if (turn < 0)
      return [advance(corner, heading, 0, -margin), corner, advance(corner, heading + turn, 0, -margin)];
    const steps = Math.max(1, Math.ceil(turn / 0.8));
    const reach = margin / Math.cos(turn / steps / 2);
    return Array.from({ length: steps }, (_, k) =>
      advance(corner, heading + (turn * (k + 0.5)) / steps, 0, -reach),
    );
  });
}
