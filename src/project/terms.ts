export const STANDARDS = ['gb', 'ie'] as const;
export type Standard = (typeof STANDARDS)[number];

export const CROSSING_TYPES = [
  'mcg',
  'mcb',
  'mcb-cctv',
  'mcb-od',
  'tmo',
  'ahb',
  'abcl',
  'afbcl',
  'aocl',
  'aoc',
  'open',
  'uwc',
  'footpath',
  'bridleway',
  'station',
  'barrow',
] as const;
export type CrossingType = (typeof CROSSING_TYPES)[number];

/** A side of the railway, after the road's direction; or where a train comes from, after the track's. */
export const SIDES = ['start', 'end'] as const;
export type Side = (typeof SIDES)[number];

/** The way that chainage runs going towards that side. */
export const outward = (side: Side): 1 | -1 => (side === 'start' ? -1 : 1);
export const opposite = (side: Side): Side => (side === 'start' ? 'end' : 'start');
