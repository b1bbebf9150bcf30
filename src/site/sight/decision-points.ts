import type { Point } from '../../../geometry/vector.ts';
import { within } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import type { Side } from '../../project/terms.ts';
import { DECISION_POINT } from '../../standards/sighting.ts';
import { chainageAtClearance } from '../clearance.ts';
import type { Site } from '../site.ts';

export interface DecisionPoint {
  side: Side;
  /** On the centre line of the road or path. */
  point: Point;
  chainage: number;
  /** Square to the nearest running edge. */
  distance: number;
}

/** The least distance from the rail, going by the train speeds that are known. */
export function leastDecisionDistance({ type, tracks }: Site): number {
  if (type === 'uwc' || type === 'bridleway') return DECISION_POINT.mounted;
  const fast = tracks.some(({ speed = 0 }) => !within(speed, { max: DECISION_POINT.fastAbove }));
  return fast ? DECISION_POINT.fast : DECISION_POINT.foot;
}

/** Where a user stops to look. It has a meaning only where `site.traits.userDecides`. */
export const decisionPoints = perObject((site: Site): Record<Side, DecisionPoint> => {
  const on = (side: Side): DecisionPoint => {
    const distance = site.project.sighting?.decisionPoints?.[side] ?? leastDecisionDistance(site);
    const chainage = chainageAtClearance(site, side, distance);
    return { side, point: site.road.alignment.pointAt(chainage), chainage, distance };
  };
  return { start: on('start'), end: on('end') };
});
