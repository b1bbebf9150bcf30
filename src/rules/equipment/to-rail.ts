import { metres } from '../../findings/format.ts';
import { railFoot, type RailClearance } from '../../site/layout/rail-clearance.ts';
import type { Item } from '../../site/layout/equipment.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, type Scheme } from './scheme.ts';

export interface ToRail {
  item: Item;
  clearance: RailClearance;
  min: number;
  /** What is measured, if not the item itself. */
  subject?: string;
  part?: string;
  clause?: string;
  /** Whether the limit is the structure gauge. */
  gauge?: boolean;
}

/** How far an item is from the nearest running edge. */
export function judgeToRail(scheme: Scheme, toRail: ToRail): Outcome {
  const { item, clearance, min, subject = item.name, part, clause, gauge } = toRail;
  const { distance, at, track } = clearance;
  const fix = automatic(
    scheme,
    'Move it clear',
    [item],
    item.values.setback === undefined ? 'offset' : 'setback',
  );
  const cause = item.side
    ? 'No place on this approach is clear: turn the road to leave the railway more squarely, or narrow it.'
    : 'There is no room beside this track: move it along, or widen the space between the tracks.';
  // On a skew a metre of setback gains less than a metre of clearance.
  const gain = Math.sin(track.skew);
  const further = Math.ceil((100 * (min - distance)) / gain) / 100;
  const alongRoad =
    item.values.setback !== undefined && gain < 0.999
      ? `, which is about ${metres(further)} along the road`
      : '';
  return judge({
    of: item,
    part,
    clause,
    measured: distance,
    limits: { min },
    says: (_, signed) => `${subject} is ${signed('from', 'beyond')} the nearest rail of ${track.name}`,
    cure: (by) => (item.overridden ? `Move it at least ${by} further from the rail${alongRoad}.` : cause),
    fix: () => fix,
    working: worked(
      'From its nearest part, square to the running edge',
      item.values.setback === undefined ? {} : { Setback: item.values.setback },
    ),
    assumptions: gauge ? [scheme.assumed.gauge, scheme.assumed.structureGauge] : [scheme.assumed.gauge],
    span: [railFoot(scheme.crossing, clearance), at],
  });
}
