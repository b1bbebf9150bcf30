import type { HogAssessment } from '../../survey/assess.ts';
import type { Site } from '../site.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { assessRoadLines, profileCriteria, surfaceLines } from './assess.ts';
import type { RoadLine } from './lines.ts';

/** Whether the road may be in category 2 or 3, the only ones that can have signs in place of a flatter profile. */
export const mayNeedGroundingSigns = (site: Site): boolean =>
  site.traits.way === 'road' && trafficOf(site).profileCategory !== 1;

export const againstCategoryOne = (site: Site): HogAssessment<RoadLine> =>
  assessRoadLines(surfaceLines(site), profileCriteria(1));

/** Known to be needed. ORR 2011 2.201; RSC 5.14.2.3. */
export function groundingSignsNeeded(site: Site): boolean {
  if (!mayNeedGroundingSigns(site)) return false;
  return site.standard === 'ie'
    ? trafficOf(site).profileCategory !== undefined
    : againstCategoryOne(site).status === 'fail';
}
