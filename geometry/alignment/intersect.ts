import { boxAround, boxesOverlap, type Box } from '../box.ts';
import { findRoot } from '../roots.ts';
import { add, cross, direction, distance, lineCrossing, subtract, type Point } from '../vector.ts';
import type { Alignment } from './alignment.ts';
import type { Pose } from './element.ts';
import type { SpanTree } from './span-tree.ts';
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
  const along = direction(heading);
  const side = (pose: Pose): number => cross(along, subtract(offsetPoint(pose, offset), origin));
  return alignment.spans
    .flatMap((span, i, spans) => {
      const [first, last] = [side(span.first), side(span.last)];
      // An offset line breaks at an angle point, and elements may not quite join.
      const atJoint = i > 0 && side(spans[i - 1]!.last) * first < 0 ? [span.from] : [];
      const clear = first * last > 0 && Math.min(Math.abs(first), Math.abs(last)) > bulgeOf(span, offset);
      return clear ? atJoint : [...atJoint, ...spanMeetsLine(span, origin, heading, offset)];
    })
    .filter((chainage, i, all) => i === 0 || chainage - all[i - 1]! > SAME_PLACE);
}

export interface Intersection extends Point {
  /** Chainage on the first alignment. */
  first: number;
  second: number;
}

const boxOf = (span: Span, slack: number): Box => boxAround([span.first, span.last], bulgeOf(span) + slack);

/** Newton's method from the middles of two nearly straight spans. */
function converge(a: Span, b: Span, slack: number): Intersection[] {
  let [first, second] = [(a.from + a.to) / 2, (b.from + b.to) / 2];
  const within = (margin: number): boolean =>
    first >= a.from - margin &&
    first <= a.to + margin &&
    second >= b.from - margin &&
    second <= b.to + margin;
  const zero = { x: 0, y: 0 };
  for (let step = 0; step < 30; step++) {
    const [p, q] = [a.poseAt(first), b.poseAt(second)];
    const gap = subtract(q, p);
    const move = lineCrossing(zero, direction(p.heading), gap, add(gap, direction(q.heading)));
    if (!move) break;
    [first, second] = [first + move[0], second + move[1]];
    if (!within(1)) break;
    if (distance(p, q) > 1e-7) continue;
    if (!within(slack)) break;
    const { x, y } = a.poseAt(first);
    return [{ x, y, first, second }];
  }
  return [];
}

/** Whether b lies wholly to one side of the band round a's chord. */
function clearOf(a: Span, b: Span, slack: number): boolean {
  const chord = subtract(a.last, a.first);
  const reach = (bulgeOf(a) + bulgeOf(b) + slack) * Math.hypot(chord.x, chord.y);
  const [p, q] = [cross(chord, subtract(b.first, a.first)), cross(chord, subtract(b.last, a.first))];
  return Math.min(p, q) > reach || Math.max(p, q) < -reach;
}

function spansMeet(a: Span, b: Span, slack: number): Intersection[] {
  if (!boxesOverlap(boxOf(a, slack), boxOf(b, 0)) || clearOf(a, b, slack) || clearOf(b, a, slack)) return [];
  if (Math.max(bulgeOf(a), bulgeOf(b)) < 1e-4) return converge(a, b, slack);
  return bulgeOf(a) > bulgeOf(b)
    ? halve(a).flatMap((half) => spansMeet(half, b, slack))
    : halve(b).flatMap((half) => spansMeet(a, half, slack));
}

const grown = ({ minX, minY, maxX, maxY }: Box, by: number): Box => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

function treesMeet(a: SpanTree, b: SpanTree, slack: number): Intersection[] {
  if (!boxesOverlap(grown(a.box, slack), b.box)) return [];
  const size = ({ box }: SpanTree): number => box.maxX - box.minX + box.maxY - box.minY;
  if (a.halves && (!b.halves || size(a) > size(b)))
    return a.halves.flatMap((half) => treesMeet(half, b, slack));
  return b.halves ? b.halves.flatMap((half) => treesMeet(a, half, slack)) : spansMeet(a.span!, b.span, slack);
}

/** Every place where two alignments cross, in order along the first. */
export function intersections(a: Alignment, b: Alignment): Intersection[] {
  // One must not slip through a gap that rounding left between two elements of the other.
  const slack = SAME_PLACE + 2 * Math.max(a.tree.gap, b.tree.gap);
  return treesMeet(a.tree, b.tree, slack)
    .sort((p, q) => p.first - q.first)
    .filter((found, i, all) => i === 0 || found.first - all[i - 1]!.first > 2 * slack);
}
