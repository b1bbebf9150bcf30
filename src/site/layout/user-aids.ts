import { opposite, type Side } from '../../project/terms.ts';
import { cite, irish, type Clauses } from '../../standards/clause.ts';
import type { Approach } from './approach.ts';
import { HANDS, type Hand, type Post } from './equipment.ts';
import { OFFERED, required, usual, type Placer, type Want } from './placer.ts';
import { standPost, vergeOffset, type Stand } from './roadside.ts';
import type { Mount } from './signals.ts';

export const TELEPHONE = { kind: 'telephone', diagram: '787', height: 1.4, width: 0.4 } as const;

/** What users get on one side of the railway, they must get on the other. */
function asOtherSide({ inputs }: Placer, family: string, side: Side, clauses: Clauses): Want {
  return inputs.overrides[`${family}.${opposite(side)}.left`]?.present ? required(clauses) : 'optional';
}

function telephoneWant(placer: Placer, side: Side, hand: Hand): Want | undefined {
  const { standard, type, traits } = placer.inputs;
  if (standard === 'ie' && traits.closure === 'full-barriers') return required(irish('5.16.3.1'));
  if (traits.userDecides)
    return hand === 'left' ? asOtherSide(placer, 'telephone', side, cite('2.258', '5.16.5.1')) : undefined;
  if (hand === 'left') return undefined;
  if (type === 'ahb') return (standard === 'gb' ? usual : required)(cite('2.74', '5.16.2.1'));
  if (type === 'mcb-od') return required(cite('2.61'));
  if (type === 'abcl' || type === 'afbcl') return usual({ gb: 'ORR 2011 2.91; NR/L2/XNG/001 appendix A' });
  return type === 'aoc' ? OFFERED : 'optional';
}

/** Beside each post that users wait at. Gives whether this side has one. */
export function placeTelephones(placer: Placer, approach: Approach, mounts: Record<Hand, Mount>): boolean {
  const { standard, traits } = placer.inputs;
  const placed = HANDS.filter((hand) => {
    const want = telephoneWant(placer, approach.side, hand);
    const slot = want && placer.roadside(approach, 'telephone', hand, 'telephone', want);
    if (!slot) return false;
    // In Ireland the one on the exit is for someone shut inside the barriers.
    const inward = standard === 'ie' && traits.closure === 'full-barriers' && hand === 'right';
    const offset = vergeOffset(approach, hand) + (inward ? 0 : 0.2);
    const setback = mounts[hand].setback + (inward ? -1.2 : 1.5);
    const diagram = standard === 'gb' ? TELEPHONE.diagram : undefined;
    return standPost(placer, approach, slot, { ...TELEPHONE, diagram, setback, offset, inward });
  });
  return placed.length > 0;
}

/** The red and green lights, or the white light, that the users from one side obey. */
export function placeLight(placer: Placer, approach: Approach, mount: Mount): Post | undefined {
  const { standard, type, decision } = placer.inputs;
  const want =
    type === 'station'
      ? required(cite('2.167, 2.168'))
      : asOtherSide(placer, 'light', approach.side, cite('2.265', '5.17.2.1'));
  const slot = placer.roadside(approach, 'light', 'left', 'warning light', want);
  if (!slot) return undefined;
  const { white = type === 'barrow' } = slot.set;
  const diagram = white ? 'white-light' : standard === 'gb' ? '107' : 'Fig 30';
  const stand: Stand = {
    kind: 'stop-light',
    // No nearer the rails than a waiting user's eye, so that it hides no train.
    clearance: Math.max(decision!.clearance, placer.inputs.structureGauge),
    diagram,
    height: 1.6,
    width: 0.5,
    ...mount,
    offset: mount.offset + 0.65,
  };
  let post: Post;
  if (standard === 'ie' && type === 'footpath') {
    // It stands on the far side and looks back across the railway: RSC 5.17.2.2.
    const far = placer.approaches[opposite(approach.side)];
    const item = { ...slot.item, side: far.side, hand: 'right' as const };
    post = standPost(
      placer,
      far,
      { ...slot, item },
      { ...stand, setback: decision!.setback[far.side] + 0.3, inward: true },
    );
  } else post = standPost(placer, approach, slot, stand);
  post.values.white = white;
  return post;
}
