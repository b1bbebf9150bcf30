import { DISCLAIMER } from './editions.ts';

/** Closes every report on a survey. */
export const SURVEY_BASIS = `Checked against NR/L3/TRK/4041 issue 1 and ORR's guide of December 2011. ${DISCLAIMER}`;

export const HOG_CATEGORIES = ['cat1', 'cat2', 'cat3', 'uwc-a', 'uwc-b', 'uwc-c'] as const;
export type HogCategory = (typeof HOG_CATEGORIES)[number];

export interface CategoryData {
  name: string;
  /** Who uses such a crossing (4041 tables 13 and 14). */
  users: string;
  /** Metres (4041 table 15). */
  wheelbase: number;
  /** Metres (ORR table 4, RSC table 4). A user worked crossing is designed for its longest vehicle. */
  designWheelbase?: number;
  /** How far from the outermost rails the profile is assessed, metres. */
  distance: number;
  userWorked: boolean;
}

const [ALL, NO_CARS, FARM] = ['all vehicles', 'no cars', 'farm vehicles only'];

export const CATEGORIES: Record<HogCategory, CategoryData> = {
  cat1: {
    name: 'Category 1',
    users: ALL,
    wheelbase: 11.5,
    designWheelbase: 15.3,
    distance: 30,
    userWorked: false,
  },
  cat2: {
    name: 'Category 2',
    users: NO_CARS,
    wheelbase: 9.75,
    designWheelbase: 9.75,
    distance: 20,
    userWorked: false,
  },
  cat3: {
    name: 'Category 3',
    users: FARM,
    wheelbase: 8.5,
    designWheelbase: 8.5,
    distance: 20,
    userWorked: false,
  },
  'uwc-a': { name: 'UWC category A', users: ALL, wheelbase: 8.5, distance: 12, userWorked: true },
  'uwc-b': { name: 'UWC category B', users: NO_CARS, wheelbase: 6.5, distance: 9, userWorked: true },
  'uwc-c': { name: 'UWC category C', users: FARM, wheelbase: 4, distance: 6, userWorked: true },
};

/** The categories to try in turn after a failure (4041 6.9.7.1). */
export const lowerCategories = (category: HogCategory): HogCategory[] =>
  HOG_CATEGORIES.slice(HOG_CATEGORIES.indexOf(category) + 1).filter(
    (lower) => CATEGORIES[lower].userWorked === CATEGORIES[category].userWorked,
  );

/** Every wheelbase of the tables that is shorter than this one, longest first. */
export const shorterWheelbases = (wheelbase: number): number[] =>
  [15.3, 11.5, 9.75, 8.5, 6.5, 4].filter((other) => other < wheelbase);

/** What may be given in place of a category's wheelbase, metres. */
export const WHEELBASE_RANGE = { min: 0.5, max: 50 };

export const HOG_LIMIT_NAMES = ['maintenance', 'order', 'design'] as const;
export type HogLimit = (typeof HOG_LIMIT_NAMES)[number];

export interface LimitData {
  rule: string;
  name: string;
  /** Metres. */
  hog: number;
  /** The clause says "less than", so a hog on the limit fails. */
  strict: boolean;
  clause: string;
}

export const HOG_LIMITS: Record<HogLimit, LimitData> = {
  maintenance: {
    rule: 'hog-maintenance',
    name: 'maintenance',
    hog: 0.15,
    strict: false,
    clause: 'NR/L3/TRK/4041 6.9, D.2',
  },
  order: {
    rule: 'hog-order',
    name: 'Order',
    hog: 0.115,
    strict: true,
    clause: 'Order 32; NR/L3/TRK/4041 6.9',
  },
  design: {
    rule: 'hog-design',
    name: 'design',
    hog: 0.075,
    strict: false,
    clause: 'ORR 2011 2.198; NR/L3/TRK/4041 6.9',
  },
};

/** The greatest `gap` between levels out to each distance from the rails, metres (4041 table D.1). */
export const SURVEY_SPACING = [
  { upTo: 16, gap: 1 },
  { upTo: 20, gap: 2 },
  { upTo: 50, gap: 5 },
] as const;

/** Lines are checked this far each side of the centre, or this far in from the edge, metres (4041 D.2). */
export const WHEEL_TRACK_OFFSET = 1.8;
export const EDGE_INSET = 0.15;

/** At a user worked crossing (4041 6.9.7.1). */
export const STEEPEST_APPROACH = 1 / 8;

/** For a crossing that fails, highest risk first (4041 tables 17 and 18). */
export const RISK_LEVELS = [
  { level: 1, name: 'High', mitigation: 'Install a telephone and signs, or re-profile.' },
  { level: 2, name: 'Medium', mitigation: 'Install a telephone, signs or both.' },
  { level: 3, name: 'Low', mitigation: 'No work is required.' },
] as const;

export const MITIGATIONS = ['signs', 'telephone', 'sighting'] as const;
export type Mitigation = (typeof MITIGATIONS)[number];
