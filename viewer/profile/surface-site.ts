import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';

const KEYS = ['type', 'standard', 'traffic', 'hog', 'survey', 'turningPaths'] as const;

let last: Site | undefined;

function steady(site?: Site): Site | undefined {
  const same =
    site && last?.crossing === site.crossing && KEYS.every((key) => last!.project[key] === site.project[key]);
  if (!same) last = site;
  return last;
}

/** The site as it was when anything that bears on its surface last changed, so that moving a barrier redraws nothing. */
export const useSurfaceSite = (): Site | undefined => useAnalysis(({ site }) => steady(site));
