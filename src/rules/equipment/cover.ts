import { metres, millimetres } from '../../findings/format.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import type { Approach } from '../../site/layout/approach.ts';
import { HANDS, type Closure } from '../../site/layout/equipment.ts';
import { spanOf, tipAcross } from '../../site/layout/leaf.ts';
import { FULL_BARRIER } from '../../standards/barriers.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';

/** Tips further apart along the road than this leave room to walk between them. Our figure. */
const MOST_STAGGER = 0.3;

/** The stretches between `right` and `left`, across the road, that no leaf closes. */
function openings(approach: Approach, leaves: Closure[], right: number, left: number): [number, number][] {
  const closed = leaves
    .map(spanOf)
    .map((span) => [approach.across(span.hand, span.offset), tipAcross(approach, span)].sort((a, b) => a - b))
    .sort((a, b) => a[0]! - b[0]!);
  const open: [number, number][] = [];
  let reached = right;
  for (const [from, to] of [...closed, [left, left]] as [number, number][]) {
    if (Math.min(from, left) > reached) open.push([reached, Math.min(from, left)]);
    reached = Math.max(reached, to);
  }
  return open;
}

function stagger(scheme: Scheme, approach: Approach, [first, second]: Closure[], part: string): Outcome[] {
  const apart = first && second ? Math.abs(first.chainage - second.chainage) : 0;
  if (apart <= MOST_STAGGER) return [];
  return [
    {
      status: 'review',
      side: approach.side,
      item: `${part}:stagger`,
      measured: apart,
      unit: 'm',
      message: `The ${approach.name.toLowerCase()} ${first!.kind}s are ${metres(apart)} out of line, which leaves a way between their tips.`,
      cure: 'Line them up, or show how the gap is closed.',
      fix: automatic(scheme, 'Line them up', [first, second], 'setback'),
      evidence: [{ kind: 'dimension', from: first!.tip, to: second!.tip, label: metres(apart) }],
    },
  ];
}

/** The width that one side's barriers leave open of the whole road, or its gates of the carriageway. */
export function coverOf(scheme: Scheme, side: Side, kind: 'barrier' | 'gate', clause?: string): Outcome[] {
  const approach = scheme.approaches[side];
  const leaves = closuresOf(scheme, kind, side);
  const [left, right] = HANDS.map((hand) =>
    kind === 'gate' ? approach.across(hand) : approach.outerEdge(hand),
  ) as [number, number];
  const open = openings(approach, leaves, right, left);
  const widest = open.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
  const measured = open.reduce((sum, [from, to]) => sum + to - from, 0);
  const setback = leaves[0]?.values.setback ?? 0;
  const slots = HANDS.map((hand) => ({ id: `${kind}.${side}.${hand}` }));
  const [part, way] = [`${kind}s`, kind === 'gate' ? 'carriageway' : 'road, footways included,'];
  const outcome = judge({
    side,
    part,
    clause,
    measured,
    limits: { max: 0 },
    needs: 'they should close all of it',
    format: millimetres,
    says: (value) => `${approach.name} ${part} leave ${value} of the ${way} open`,
    cure: (by) => `Close the ${by} by lengthening or moving the ${part}.`,
    fix: () =>
      leaves.length > 0
        ? automatic(scheme, 'Close the whole width', leaves, 'length', 'offset')
        : automatic(scheme, 'Put them back', slots, 'present'),
    working: worked('The width to close, less what lies under a boom or leaf', {
      'Width to close': left - right,
    }),
    span:
      widest && measured > 1e-9
        ? [approach.at(setback, widest[0]), approach.at(setback, widest[1])]
        : undefined,
  });
  const message =
    outcome.status === 'pass'
      ? `${approach.name} ${part} close the whole ${way.replace(/,$/, '')}.`
      : outcome.message;
  return [{ ...outcome, message }, ...stagger(scheme, approach, leaves, part)];
}

export const fullBarrierCover = equipmentRule({
  id: 'full-barrier-cover',
  title: 'Cover of full barriers',
  group: 'Barriers and gates',
  summary: 'The width of carriageway and footway that the lowered barriers leave open on each side: none.',
  clauses: FULL_BARRIER.clauses,
  needsWidth: 'measure',
  check: (scheme) =>
    SIDES.filter(
      (side) =>
        scheme.traits.closure === 'full-barriers' ||
        (scheme.type === 'uwc' && closuresOf(scheme, 'barrier', side).length > 0),
    ).flatMap((side) => coverOf(scheme, side, 'barrier')),
});
