/** Minutes after midnight between which road vehicles count towards daily usage. ORR 2011 appendix A. */
export const COUNTING_DAY = { from: 6 * 60, to: 24 * 60 };
export const CENSUS_DAYS = 9;

/** A category holds above either figure; the rest is category 3. ORR 2011 table 4; RSC table 4. */
export const PROFILE_CATEGORIES = [
  { category: 1, vehicles: 2000, moment: 80_000 },
  { category: 2, vehicles: 600, moment: 25_000 },
] as const;

/** Actual and effective daily road vehicle usage. ORR 2011 table 10. */
export const EFFECTIVE_USAGE: readonly (readonly [number, number])[] = [
  [250, 230],
  [500, 425],
  [750, 580],
  [1000, 705],
  [1250, 810],
  [1500, 890],
  [1750, 955],
  [2000, 1010],
  [2500, 1080],
  [3000, 1115],
  [3500, 1115],
  [4000, 1080],
  [4500, 1040],
  [5000, 990],
  [6000, 885],
  [7000, 765],
  [8000, 650],
  [9000, 540],
  [10_000, 475],
];

/** A category holds above this train pedestrian value; the rest is C. ORR 2011 table 2; RSC table 2. */
export const PEDESTRIAN_CATEGORIES = [
  { category: 'A', above: 450 },
  { category: 'B', above: 150 },
] as const;

/** The shares of an hour's pedestrians and trains deemed to pass in 15 minutes. ORR 2011 appendix D; RSC 5.12.9. */
export const QUARTER_HOUR_SHARE = { pedestrians: 0.75, trains: 0.25 };

/** Vulnerable users' share: the 50% safeguard is a decision above the first, and always applies from the second. LCG 02 5.3. */
export const VULNERABLE_SHARE = { decide: 1 / 5, always: 3 / 5 };
