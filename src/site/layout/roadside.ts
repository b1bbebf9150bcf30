import type { Override } from '../../project/schema/equipment.ts';
import type { Approach } from './approach.ts';
import type { Hand, Post } from './equipment.ts';
import type { Placer, Slot } from './placer.ts';
import { railClearance } from './rail-clearance.ts';

/** Where a post would stand and what it carries, before the user's changes. */
export interface Stand extends Pick<Post, 'kind' | 'height' | 'diagram' | 'legend'> {
  /** It moves outward from here until it is `clearance` from the rails. */
  setback: number;
  offset?: number;
  width?: number;
  clearance?: number;
  /** It looks towards the railway. */
  inward?: boolean;
}

export const PLATE_WIDTH = 0.6;

/** Within this setback a post must be on its own side of the railway. Further out the road may cross it again. */
export const AT_THE_CROSSING = 40;

/** Behind the footway, or in the verge, with room for a plate. */
export const vergeOffset = (approach: Approach, hand: Hand): number =>
  Math.max(1.15, approach.footway[hand] + PLATE_WIDTH / 2 + 0.05);

export function standPost(placer: Placer, approach: Approach, { item, set }: Slot, stand: Stand): Post {
  const hand = item.hand!;
  const { kind, clearance = placer.inputs.structureGauge } = stand;
  const { offset = stand.offset ?? vergeOffset(approach, hand), height = stand.height } = set;
  const { width = stand.width ?? PLATE_WIDTH, diagram = stand.diagram, legend = stand.legend } = set;
  const [inner, outer] = [
    approach.across(hand, offset - width / 2),
    approach.across(hand, offset + width / 2),
  ];
  const side = stand.setback < AT_THE_CROSSING ? approach.side : undefined;
  const spare = (at: number): number =>
    railClearance(approach.crossing, side, approach.at(at, inner), approach.at(at, outer)).distance -
    clearance;
  const setback = set.setback ?? approach.least(spare, Math.max(0, stand.setback));
  const { id, name, overridden } = item;
  const values: Override = { setback, offset, height, width };
  if (kind === 'sign') values.legend = legend ?? '';
  const post: Post = {
    id,
    name,
    side: item.side,
    hand,
    overridden,
    kind,
    at: approach.at(setback, approach.across(hand, offset)),
    facing: approach.facing(setback) + (stand.inward ? Math.PI : 0),
    height,
    width,
    diagram,
    legend,
    values,
  };
  placer.layout.posts.push(post);
  return post;
}
