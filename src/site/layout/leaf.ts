import type { Approach } from './approach.ts';
import type { Closure, Hand } from './equipment.ts';
import type { Placer, Slot } from './placer.ts';

/** A boom or gate across the road: from `offset` outside the carriageway's edge, `length` inward. */
export interface Span {
  hand: Hand;
  offset: number;
  length: number;
  /** Of the machine or post at its pivot. */
  radius: number;
}

export interface Leaf extends Span {
  slot: Slot;
}

export const SHORTEST_LEAF = 0.1;
export const GATE_POST_RADIUS = 0.1;

export function spanOf({ hand, values }: Closure): Span {
  const radius = values.width === undefined ? GATE_POST_RADIUS : values.width / 2;
  return { hand: hand!, offset: values.offset!, length: values.length!, radius };
}

export const tipAcross = (approach: Approach, { hand, offset, length }: Span): number =>
  approach.across(hand, offset - length);

/** How far outside the carriageway each post of one side's gates is. A single leaf shuts against a post at its tip. */
export function gatePosts({ half }: Approach, gates: Span[]): Record<Hand, number> | undefined {
  const [first] = gates;
  if (!first) return undefined;
  const post = (hand: Hand): number =>
    gates.find((gate) => gate.hand === hand)?.offset ?? first.length - first.offset - 2 * half;
  return { left: post('left'), right: post('right') };
}

/** The clearance from the rails of a leaf, what it is hung on and what it shuts against. */
function leafClearance(approach: Approach, span: Span, setback: number): number {
  const pivot = approach.across(span.hand, span.offset);
  return Math.min(
    approach.clearance(setback, pivot) - span.radius,
    approach.clearance(
      setback,
      pivot,
      tipAcross(approach, { ...span, length: span.length + GATE_POST_RADIUS }),
    ),
  );
}

/** The setback of each leaf. Those placed automatically line up with each other, and with one that the user placed. */
export function standInLine(
  placer: Placer,
  approach: Approach,
  leaves: Leaf[],
  nearest: number,
  alsoSpare = (_setback: number): number => Infinity,
): number[] {
  const free = leaves.filter(({ slot }) => slot.set.setback === undefined);
  const fixed = leaves.flatMap(({ slot }) => slot.set.setback ?? []);
  const spare = (setback: number): number =>
    Math.min(
      alsoSpare(setback),
      ...free.map((leaf) => leafClearance(approach, leaf, setback) - placer.inputs.structureGauge),
    );
  const shared = approach.least(spare, fixed.length > 0 ? Math.max(0, ...fixed) : nearest);
  return leaves.map(({ slot }) => slot.set.setback ?? shared);
}
