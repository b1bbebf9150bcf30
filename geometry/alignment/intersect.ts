import { boxAround, boxesOverlap, type Box } from '../box.ts';
import { findRoot } from '../roots.ts';
import { add, cross, direction, lineCrossing, subtract, type Point } from '../vector.ts';
import type { Alignment } from './alignment.ts';
import type { Pose } from './element.ts';
import { bulgeOf, halve, offsetPoint, type Span } from './span.ts';

/** Two meetings nearer than this along an alignment are one, found from both sides of a joint. */
const SAME_PLACE = 1e-3;

/** Chainages, rising, at which a span or its offset meets the endless line through `origin`. */
export function spanMeetsLine(span: Span, origin: Point, heading: number, offset = 0): number[] {
  const along = direction(heading);
  const side = (at: number): number => cross(along, subtract(offsetPoint(span.poseAt(at), offset), origin));
  const slant = (pose: Pose): number => Math.sin(pose.heading - heading);
  // The distance from the line turns back only where the two run parallel.
  const cuts =
    slant(span.first) * slant(span.last) < 0
      ? [span.from, findRoot((at) => slant(span.poseAt(at)), span.from, span.to), span.to]
      : [span.from, span.to];
  return cuts
    .slice(1)
    .flatMap((to, i) => (side(cuts[i]!) * side(to) <= 0 ? [findRoot(side, cuts[i]!, to)] : []));
}

/** Chainages, rising, at which an alignment or its offset meets the endless line through `origin`. */
export function meetsLine(alignment: Alignment, origin: Point, heading: number, offset = 0): number[] {
  return alignment.spans
    .flatMap((span) => spanMeetsLine(span, origin, heading, offset))
    .filter((chainage, i, all) => i === 0 || chainage - all[i - 1]! > SAME_PLACE);
}

export interface Intersection extends Point {
  /** Chainage on the first alignment. */
  first: number;
  second: number;
}

const boxOf = (span: Span): Box => boxAround([span.first, span.last], bulgeOf(span) + SAME_PLACE);

/** Newton's method from the middles of two nearly straight spans. */
function converge(a: Span, b: Span): Intersection[] {
  let [first, second] = [(a.from + a.to) / 2, (b.from + b.to) / 2];
  const within = (span: Span, at: number, slack: number): boolean =>
    at >= span.from - slack && at <= span.to + slack;
  const zero = { x: 0, y: 0 };
  for (let step = 0; step < 30; step++) {
    const [p, q] = [a.poseAt(first), b.poseAt(second)];
    const gap = subtract(q, p);
    const move = lineCrossing(zero, direction(p.heading), gap, add(gap, direction(q.heading)));
    if (!move) break;
    [first, second] = [first + move[0], second + move[1]];
    if (!within(a, first, 1) || !within(b, second, 1)) break;
    if (Math.abs(move[0]) + Math.abs(move[1]) > 1e-7) continue;
    if (!within(a, first, SAME_PLACE) || !within(b, second, SAME_PLACE)) break;
    const { x, y } = a.poseAt(first);
    return [{ x, y, first, second }];
  }
  return [];
}

/** Whether b lies wholly to one side of the band round a's chord. */
function clearOf(a: Span, b: Span): boolean {
  const chord = subtract(a.last, a.first);
  const reach = (bulgeOf(a) + bulgeOf(b) + SAME_PLACE) * Math.hypot(chord.x, chord.y);
  const [p, q] = [cross(chord, subtract(b.first, a.first)), cross(chord, subtract(b.last, a.first))];
  return Math.min(p, q) > reach || Math.max(p, q) < -reach;
}

function spansMeet(a: Span, b: Span): Intersection[] {
  if (!boxesOverlap(boxOf(a), boxOf(b)) || clearOf(a, b) || clearOf(b, a)) return [];
  if (Math.max(bulgeOf(a), bulgeOf(b)) < 1e-4) return converge(a, b);
  return bulgeOf(a) > bulgeOf(b)
    ? halve(a).flatMap((half) => spansMeet(half, b))
    : halve(b).flatMap((half) => spansMeet(a, half));
}

/** Every place where two alignments cross, in order along the first. */
export function intersections(a: Alignment, b: Alignment): Intersection[] {
  const boxes = b.spans.map(boxOf);
  return a.spans
    .flatMap((span) => {
      const box = boxOf(span);
      return b.spans
        .filter((_, i) => boxesOverlap(box, boxes[i]!))
        .flatMap((other) => spansMeet(span, other));
    })
    .sort((p, q) => p.first - q.first)
    .filter((found, i, all) => i === 0 || found.first - all[i - 1]!.first > 2 * SAME_PLACE);
}
