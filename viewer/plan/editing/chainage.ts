import { formatMileage, type ChainageStyle } from '../../../src/drawing/mileage.ts';
import { statedChainage } from '../../../src/project/alignments.ts';
import type { Draft } from '../../../src/project/schema/project.ts';
import { routeOf, type Drawn } from './things.ts';

/** A chainage as people quote it. On a track that can be its mileage, in miles and chains or yards. */
export function chainageText(
  draft: Draft,
  route: Drawn,
  chainage: number,
  style: ChainageStyle,
  digits = 3,
): string {
  const stated = statedChainage(routeOf(draft, route)!.alignment, chainage);
  if (route.kind !== 'track') return `${stated.toFixed(digits)} m`;
  const distance = stated + (draft.tracks[route.index]!.mileage ?? 0);
  return style === 'metres' ? `${distance.toFixed(digits)} m` : formatMileage(distance, style);
}
