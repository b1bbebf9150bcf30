import { TOLERANCE } from '../findings/limits.ts';
import { CATEGORIES, HOG_LIMITS, type HogCategory, type HogLimit } from '../standards/hog.ts';

/** What a line is judged by. Metres. */
export interface HogCriteria {
  wheelbase: number;
  /** From the outermost rails. */
  distance: number;
  limit: HogLimit;
}

export const criteriaFor = (category: HogCategory, limit: HogLimit, wheelbase?: number): HogCriteria => ({
  wheelbase: wheelbase ?? CATEGORIES[category].wheelbase,
  distance: CATEGORIES[category].distance,
  limit,
});

/** The greatest hog that passes, with the allowance for floating point. */
export function greatestHog(limit: HogLimit): number {
  const { hog, strict } = HOG_LIMITS[limit];
  return strict ? hog - TOLERANCE : hog + TOLERANCE;
}
