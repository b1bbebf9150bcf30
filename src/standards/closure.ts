import type { CrossingType, Standard } from '../project/terms.ts';

/** Seconds. `usual` is played where the project gives no figure. */
export interface Timing {
  min: number;
  max: number;
  usual: number;
}

export const TIMED_STEPS = ['amber', 'red', 'lowering', 'raising'] as const;
export type TimedStep = (typeof TIMED_STEPS)[number];

/** `red` runs from the first red flash until the barriers move. ORR 2011 2.48, 2.49, 2.79, 2.81; RSC 5.5.2, 5.6.2. */
export const TIMINGS: Record<Standard, Record<TimedStep, Timing>> = {
  gb: {
    amber: { min: 3, max: 5, usual: 3 },
    red: { min: 4, max: 6, usual: 5 },
    lowering: { min: 6, max: 10, usual: 8 },
    raising: { min: 4, max: 10, usual: 7 },
  },
  ie: {
    amber: { min: 5, max: 5, usual: 5 },
    red: { min: 6, max: 8, usual: 7 },
    lowering: { min: 6, max: 8, usual: 7 },
    raising: { min: 6, max: 8, usual: 7 },
  },
};

/** Irish exit barriers start this long after the entrance barriers; British ones wait for them. RSC 5.5.2.1. */
export const IRISH_EXIT_DELAY = 5;

type ByType<Value> = Record<Standard, Partial<Record<CrossingType, Value>>>;

export const SEQUENCE_CLAUSES: ByType<string> = {
  gb: {
    mcg: 'ORR 2011 2.34–2.39',
    mcb: 'ORR 2011 2.48, 2.49',
    'mcb-cctv': 'ORR 2011 2.48, 2.49',
    'mcb-od': 'ORR 2011 2.64, 2.66',
    tmo: 'RIS-0792-CCS 2.1.6',
    ahb: 'ORR 2011 2.79, 2.81',
    abcl: 'ORR 2011 2.93, 2.97',
    afbcl: 'ORR 2011 2.64, 2.93',
    aocl: 'ORR 2011 2.116',
  },
  ie: {
    mcg: 'RSC-G-006-B 5.4',
    mcb: 'RSC-G-006-B 5.5.2',
    'mcb-cctv': 'RSC-G-006-B 5.5.2',
    ahb: 'RSC-G-006-B 5.6.2',
    aoc: 'RSC-G-006-B 5.7.2',
  },
};

/** The least seconds from amber to the train's arrival at an automatic crossing. */
export const STRIKE_IN: ByType<{ seconds: number; clause: string }> = {
  gb: {
    ahb: { seconds: 27, clause: 'ORR 2011 2.77' },
    abcl: { seconds: 27, clause: 'Order 35; ORR 2011 2.77, 2.95' },
    afbcl: { seconds: 27, clause: 'Order 35; ORR 2011 2.77' },
    aocl: { seconds: 27, clause: 'Order 35; ORR 2011 2.77, 2.118' },
  },
  ie: {
    ahb: { seconds: 37, clause: 'RSC-G-006-B 5.6.2.2' },
    aoc: { seconds: 29, clause: 'RSC-G-006-B 5.7.2.2' },
  },
};

/** One second more for each `step` metres, or part, of crossing length over `from`. */
export const LONG_CROSSING = { from: 15, step: 3 };

/** Seconds from amber within which half, and 95%, of trains should arrive. ORR 2011 2.77, 2.94, 2.117. */
export const ARRIVAL = { half: 50, most: 75 };

/** The least seconds for which the road opens between trains. ORR 2011 2.80; RSC 5.6.1.3. */
export const ROAD_OPEN_TIME: Record<Standard, number> = { gb: 10, ie: 9 };

/** The sources give none of these. Seconds, and metres for the train. */
export const ASSUMED_CLOSURE = { gates: 30, fromSignal: 90, fromStopBoard: 30, inView: 20, trainLength: 100 };
