import { toRadians } from '../../../geometry/angle.ts';
import { BARRIER_LINE, FULL_BARRIER } from '../../standards/barriers.ts';
import { cite } from '../../standards/clause.ts';
import type { Approach } from './approach.ts';
import { clearOffset, USUAL_BOOM, usualLamps, usualTipGap, type Boom } from './boom.ts';
import { otherHand, type Closure, type Hand } from './equipment.ts';
import { SHORTEST_LEAF, standInLine, tipAcross, type Leaf } from './leaf.ts';
import { OFFERED, required, usual, type Placer, type Slot, type Want } from './placer.ts';

type Barrier = Leaf & Boom;

/** `reach` is how far the boom would go from the carriageway's edge. */
function sizeBarrier(approach: Approach, slot: Slot, reach: number): Barrier {
  const { set } = slot;
  const hand = slot.item.hand!;
  const { width = USUAL_BOOM.width, lean = USUAL_BOOM.lean } = set;
  const top = set.top ?? (set.underside === undefined ? USUAL_BOOM.top : set.underside + USUAL_BOOM.depth);
  const underside = set.underside ?? Math.max(0, top - USUAL_BOOM.depth);
  const boom = { width, lean, top, underside, length: Infinity };
  const offset = set.offset ?? clearOffset(boom, approach.footway[hand]);
  const length = set.length ?? Math.max(SHORTEST_LEAF, offset + reach);
  return { ...boom, slot, hand, offset, length, radius: width / 2 };
}

function barriersFor(placer: Placer, approach: Approach): Barrier[] {
  const { traits, type, standard } = placer.inputs;
  const { half, footway } = approach;
  const take = (hand: Hand, want: Want): Slot | undefined =>
    placer.roadside(approach, 'barrier', hand, 'barrier', want);
  if (traits.closure === 'half-barriers') {
    const slot = take('left', required(cite('2.243', '5.15.8.1')));
    return slot ? [sizeBarrier(approach, slot, half - usualTipGap(2 * half))] : [];
  }
  const lowersItself = type === 'mcb-od' || type === 'afbcl';
  const each =
    standard === 'ie' ? usual(FULL_BARRIER.pairs) : lowersItself ? required(FULL_BARRIER.pairs) : OFFERED;
  const slots =
    type === 'uwc'
      ? [take('left', 'optional')]
      : (['left', 'right'] as const).map((hand) => take(hand, each));
  const placed = slots.filter((slot) => slot !== undefined);
  // A barrier left on its own spans the whole road.
  const reach = ({ item }: Slot): number =>
    placed.length === 2 ? half : 2 * half + footway[otherHand(item.hand!)];
  return placed.map((slot) => sizeBarrier(approach, slot, reach(slot)));
}

/** Places one side's barriers as near the railway as they may stand, from `nearest` outward. */
export function placeBarriers(placer: Placer, approach: Approach, nearest: number): Closure[] {
  const { traits, standard, trespassRisk } = placer.inputs;
  const barriers = barriersFor(placer, approach);
  const lineSpare = (setback: number): number =>
    Math.min(
      ...barriers.map(({ hand }) => approach.clearance(setback, approach.outerEdge(otherHand(hand)))),
    ) - BARRIER_LINE.min;
  const setbacks = standInLine(placer, approach, barriers, nearest, lineSpare);
  const skirted = traits.closure === 'full-barriers' || standard === 'ie' || trespassRisk;
  const closures = barriers.map((barrier, i): Closure => {
    const { slot, hand, offset, length, width, top, underside, lean } = barrier;
    const setback = setbacks[i]!;
    const { lamps = usualLamps(length, standard), skirt = skirted && traits.closure !== 'half-barriers' } =
      slot.set;
    return {
      ...slot.item,
      kind: 'barrier',
      pivot: approach.at(setback, approach.across(hand, offset)),
      tip: approach.at(setback, tipAcross(approach, barrier)),
      chainage: approach.chainage(setback),
      top,
      underside,
      lean: toRadians(lean),
      lamps,
      skirt,
      values: { setback, offset, length, width, top, underside, lean, lamps, skirt },
    };
  });
  placer.layout.closures.push(...closures);
  return closures;
}
