import { within } from '../../findings/limits.ts';
import { GATEWAY, WICKET } from '../../standards/barriers.ts';
import { cite } from '../../standards/clause.ts';
import type { Approach } from './approach.ts';
import { HANDS, type Closure } from './equipment.ts';
import { GATE_POST_RADIUS, gatePosts, SHORTEST_LEAF, standInLine, tipAcross, type Leaf } from './leaf.ts';
import { required, usual, type Placer, type Slot } from './placer.ts';

const GATE = { top: 1.3, underside: 0.1 };
const FOOT_WICKET = 1.2;

const leafOf = (slot: Slot, offset: number, length: number): Leaf => ({
  slot,
  hand: slot.item.hand!,
  offset,
  length: Math.max(SHORTEST_LEAF, length),
  radius: GATE_POST_RADIUS,
});

/** One leaf on a narrow road, and otherwise two that meet at the centre line. */
function roadGates(placer: Placer, approach: Approach): Leaf[] {
  const { half } = approach;
  const want = required(placer.inputs.type === 'mcg' ? cite('2.31', '5.4.1') : cite('2.140', '5.8.1.1'));
  const single = within(2 * half, { max: GATEWAY.singleLeaf });
  const slots = HANDS.flatMap(
    (hand) =>
      placer.roadside(approach, 'gate', hand, 'gate', hand === 'left' ? want : single ? 'optional' : {}) ??
      [],
  );
  const reach = slots.length === 2 ? half : 2 * half + GATEWAY.eachSide;
  return slots.map((slot) => {
    const { offset = GATEWAY.eachSide, length = offset + reach } = slot.set;
    return leafOf(slot, offset, length);
  });
}

/** Wickets beside the gate posts, across each footway. */
function sideWickets(placer: Placer, approach: Approach, gates: Leaf[]): Leaf[] {
  const posts = gatePosts(approach, gates);
  return HANDS.flatMap((hand) => {
    const footway = approach.footway[hand];
    const want = footway > 0 ? usual(cite('2.159, 2.231', '5.15.2')) : 'optional';
    const slot = placer.roadside(approach, 'wicket', hand, 'wicket', want);
    if (!slot) return [];
    const inner = (posts?.[hand] ?? GATEWAY.eachSide) + 2 * GATE_POST_RADIUS;
    const { length = Math.max(FOOT_WICKET, footway - inner), offset = inner + length } = slot.set;
    return [leafOf(slot, offset, length)];
  });
}

/** One wicket, centred on the path. */
function pathWicket(placer: Placer, approach: Approach): Leaf[] {
  const bridleway = placer.inputs.type === 'bridleway';
  const want = required(cite(bridleway ? '2.152' : '2.151', '5.9.1.3'));
  const slot = placer.roadside(approach, 'wicket', 'left', 'wicket', want);
  if (!slot) return [];
  const { length = bridleway ? WICKET.bridleway : FOOT_WICKET, offset = length / 2 - approach.half } =
    slot.set;
  return [leafOf({ ...slot, item: { ...slot.item, name: `${approach.name} wicket` } }, offset, length)];
}

/** Places one side's gates and wickets as near the railway as they may stand, from `nearest` outward. */
export function placeGates(placer: Placer, approach: Approach, nearest: number): Closure[] {
  const { traits, type, standard } = placer.inputs;
  const gates = traits.closure === 'gates' ? roadGates(placer, approach) : [];
  const wickets =
    traits.closure === 'gates' ? sideWickets(placer, approach, gates) : pathWicket(placer, approach);
  const leaves = [...gates, ...wickets];
  const setbacks = standInLine(placer, approach, leaves, nearest);
  const closures = leaves.map((leaf, i): Closure => {
    const { slot, hand, offset, length } = leaf;
    const setback = setbacks[i]!;
    const lit = i < gates.length && type === 'mcg' && standard === 'gb';
    return {
      ...slot.item,
      ...GATE,
      kind: i < gates.length ? 'gate' : 'wicket',
      pivot: approach.at(setback, approach.across(hand, offset)),
      tip: approach.at(setback, tipAcross(approach, leaf)),
      chainage: approach.chainage(setback),
      lean: 0,
      lamps: lit ? [length / 2] : [],
      skirt: false,
      values: { setback, offset, length },
    };
  });
  placer.layout.closures.push(...closures);
  return closures;
}
