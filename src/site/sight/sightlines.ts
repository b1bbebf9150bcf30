import { findingKey, type Finding } from '../../findings/finding.ts';
import { perObject } from '../../project/cache.ts';
import type { Site } from '../site.ts';
import { signalViews, trainApproaches } from './approach-views.ts';
import type { Sightline } from './sightline.ts';
import { areasForAll, type ClearArea } from './to-clear.ts';
import { decisionViews, measuredOnSite, zoneViews } from './train-views.ts';
import { isBlocked } from './view.ts';

/** Every view that the rules ask for at a site. Listing them tests none of them. */
export const sightlinesOf = perObject((site: Site): Sightline[] => [
  ...decisionViews(site),
  ...zoneViews(site),
  ...Object.values(signalViews(site)).flat(),
  ...trainApproaches(site).flatMap(({ views }) => views),
]);

export const sightlinesFor = (site: Site, finding: Finding): Sightline[] =>
  sightlinesOf(site).filter(
    ({ key }) => findingKey({ ...finding, item: undefined, ...key }) === findingKey(finding),
  );

/** The ground and obstacles to cut down so that every view that clearing can cure is long enough. */
export const whatToClear = (site: Site): ClearArea[] =>
  areasForAll(
    site,
    sightlinesOf(site).filter((each) => measuredOnSite(site, each) === undefined && isBlocked(each)),
  );
