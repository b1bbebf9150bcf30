import type { CrossingType, Standard } from '../project/terms.ts';

export interface TypeTraits {
  name: string;
  /** As engineers abbreviate it. */
  short: string;
  standards: readonly Standard[];
  closure: 'gates' | 'full-barriers' | 'half-barriers' | 'wickets' | 'none';
  /** Who crosses: traffic on a public road, vehicles on a private one, or people on a path. */
  way: 'road' | 'private-road' | 'path';
  roadSignals: boolean;
  /** The train driver checks that the crossing is clear and working. */
  locallyMonitored: boolean;
  /** The user decides by looking for trains from a decision point. */
  userDecides: boolean;
}

const GB = ['gb'] as const;
const BOTH = ['gb', 'ie'] as const;
const road = { way: 'road', roadSignals: true, locallyMonitored: false, userDecides: false } as const;
const local = { ...road, locallyMonitored: true } as const;
const path = { way: 'path', roadSignals: false, locallyMonitored: false, userDecides: true } as const;

/** ORR 2011 table 1; RSC-G-006-B table 1. */
export const TYPE_TRAITS: Record<CrossingType, TypeTraits> = {
  mcg: {
    ...road,
    name: 'Manually controlled gates',
    short: 'MCG',
    standards: BOTH,
    closure: 'gates',
    roadSignals: false,
  },
  mcb: {
    ...road,
    name: 'Manually controlled barriers',
    short: 'MCB',
    standards: BOTH,
    closure: 'full-barriers',
  },
  'mcb-cctv': {
    ...road,
    name: 'Barriers with CCTV',
    short: 'MCB-CCTV',
    standards: BOTH,
    closure: 'full-barriers',
  },
  'mcb-od': {
    ...road,
    name: 'Barriers with obstacle detection',
    short: 'MCB-OD',
    standards: GB,
    closure: 'full-barriers',
  },
  tmo: {
    ...road,
    name: 'Train crew operated barriers',
    short: 'TMO',
    standards: GB,
    closure: 'full-barriers',
  },
  ahb: { ...road, name: 'Automatic half barriers', short: 'AHB', standards: BOTH, closure: 'half-barriers' },
  abcl: {
    ...local,
    name: 'Half barriers, locally monitored',
    short: 'ABCL',
    standards: GB,
    closure: 'half-barriers',
  },
  afbcl: {
    ...local,
    name: 'Full barriers, locally monitored',
    short: 'AFBCL',
    standards: GB,
    closure: 'full-barriers',
  },
  aocl: {
    ...local,
    name: 'Automatic open, locally monitored',
    short: 'AOCL',
    standards: GB,
    closure: 'none',
  },
  aoc: { ...local, name: 'Automatic open crossing', short: 'AOC', standards: ['ie'], closure: 'none' },
  open: { ...road, name: 'Open crossing', short: 'OC', standards: GB, closure: 'none', roadSignals: false },
  uwc: {
    ...path,
    name: 'User worked crossing',
    short: 'UWC',
    standards: BOTH,
    closure: 'gates',
    way: 'private-road',
  },
  footpath: { ...path, name: 'Footpath crossing', short: 'FP', standards: BOTH, closure: 'wickets' },
  bridleway: { ...path, name: 'Bridleway crossing', short: 'BW', standards: GB, closure: 'wickets' },
  station: { ...path, name: 'Station foot crossing', short: 'SPC', standards: GB, closure: 'none' },
  barrow: { ...path, name: 'Staff barrow crossing', short: 'SBC', standards: BOTH, closure: 'none' },
};
