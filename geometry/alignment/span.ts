import { findRoot } from '../roots.ts';
import { advance, type Point } from '../vector.ts';
import { curveOf, type Element, type Pose } from './element.ts';

/**
 * A piece of one element that turns one way, and only a little. Every search works span by span,
 * since on such a piece a root can be bracketed.
 */
export interface Span {
  from: number;
  to: number;
  first: Pose;
  last: Pose;
  /** Takes a chainage, and stays on this span's element even at a joint. */
  poseAt: (chainage: number) => Pose;
}

/** Radians. */
const MOST_TURN = 0.1;

export const offsetPoint = (pose: Pose, offset: number): Point => advance(pose, pose.heading, 0, offset);

/** The curve, at this offset, strays no further than this from its chord. */
export function bulgeOf({ from, to, first, last }: Span, offset = 0): number {
  const turn = Math.abs(last.heading - first.heading);
  return ((to - from + Math.abs(offset) * turn) * turn) / 4;
}

export function halve(span: Span): [Span, Span] {
  const middle = (span.from + span.to) / 2;
  const pose = span.poseAt(middle);
  return [
    { ...span, to: middle, last: pose },
    { ...span, from: middle, first: pose },
  ];
}

const gentlePieces = (span: Span): Span[] =>
  Math.abs(span.last.heading - span.first.heading) > MOST_TURN ? halve(span).flatMap(gentlePieces) : [span];

export function spansOf(element: Element, chainage: number): Span[] {
  const curve = curveOf(element);
  const poseAt = (at: number): Pose => curve(at - chainage);
  const between = (from: number, to: number): Span[] =>
    gentlePieces({ from, to, first: poseAt(from), last: poseAt(to), poseAt });
  const end = chainage + element.length;
  if (element.kind !== 'transition' || element.startCurvature * element.endCurvature >= 0) {
    return between(chainage, end);
  }
  const inflection = findRoot((at) => poseAt(at).curvature, chainage, end);
  return [...between(chainage, inflection), ...between(inflection, end)];
}
