/** A position or displacement in plan: x is easting and y northing. */
export interface Point {
  x: number;
  y: number;
}

/** A position with its level, z. */
export interface Point3 extends Point {
  z: number;
}

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

/** Positive when b points to the left of a. */
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const lerp = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** Headings are radians, anticlockwise from east. */
export const direction = (heading: number): Point => ({ x: Math.cos(heading), y: Math.sin(heading) });
export const headingOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

/** Moves `ahead` along a heading and `left` square to it. */
export function advance(from: Point, heading: number, ahead: number, left = 0): Point {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  return { x: from.x + ahead * cos - left * sin, y: from.y + ahead * sin + left * cos };
}

/** How far along a to b (0 to 1) lies the point nearest to p. */
export function fractionAlong(p: Point, a: Point, b: Point): number {
  const along = subtract(b, a);
  const squared = dot(along, along);
  return squared === 0 ? 0 : Math.min(1, Math.max(0, dot(subtract(p, a), along) / squared));
}

export const distanceToSegment = (p: Point, a: Point, b: Point): number =>
  distance(p, lerp(a, b, fractionAlong(p, a, b)));

/** Where the endless lines through a-b and c-d meet, as a fraction of each. Undefined if parallel. */
export function lineCrossing(a: Point, b: Point, c: Point, d: Point): [number, number] | undefined {
  const [first, second, gap] = [subtract(b, a), subtract(d, c), subtract(c, a)];
  const area = cross(first, second);
  if (Math.abs(area) <= 1e-12 * distance(a, b) * distance(c, d)) return undefined;
  return [cross(gap, second) / area, cross(gap, first) / area];
}
