import type { CrossingType, Standard } from '../project/terms.ts';
import { KMH, MPH } from '../project/units.ts';

/** Speeds are m/s. */
export type SiteFigure =
  | 'trainSpeed'
  | 'tracks'
  | 'roadSpeed'
  | 'vehiclesPerDay'
  | 'moment'
  | 'peakHourMoment'
  | 'effectiveMoment'
  | 'trainPedestrianValue';

export interface Condition {
  figure: SiteFigure;
  max: number;
  /** The clause says "less than". */
  strict?: boolean;
  /** "Normally", "generally", or a word such as "low" to which we have put the number. */
  soft?: boolean;
  /** Judged only where the project gives the figure. */
  ifKnown?: boolean;
  /** Equipment that lifts the limit. */
  unless?: readonly ('stop-light' | 'telephone')[];
  clause: string;
}

export interface Suitability {
  conditions: readonly Condition[];
  /** What geometry and counts cannot settle. */
  note?: string;
}

const [ORR, XNG, RSC] = ['ORR 2011 table 1', 'NR/L2/XNG/001 appendix A', 'RSC-G-006-B table 1'];

/** The highest crossing speed. RIS-0792-CCS 2.6.7 (ORR prints 56 mph); RSC 5.11.2; ORR 2011 table 1. */
export const MONITORED_SPEED: Record<Standard, number> = { gb: 55 * MPH, ie: 90 * KMH };
export const OPEN_CROSSING_SPEED = 10 * MPH;

/** At an AOCL, the highest crossing speed up to each effective traffic moment. ORR 2011 table 11. */
export const AOCL_SPEEDS: readonly { moment: number; mph: number; strict?: boolean }[] = [
  { moment: 4000, mph: 55 },
  { moment: 4600, mph: 50 },
  { moment: 5400, mph: 45 },
  { moment: 6500, mph: 40 },
  { moment: 8200, mph: 35 },
  { moment: 10_130, mph: 30 },
  { moment: 13_100, mph: 25 },
  { moment: 15_000, mph: 25, strict: true },
];

const mph = (limit: number, clause: string): Condition => ({
  figure: 'trainSpeed',
  max: limit * MPH,
  clause,
});
const twoLines: Condition = { figure: 'tracks', max: 2, clause: ORR };
const monitored: Condition[] = [{ figure: 'trainSpeed', max: MONITORED_SPEED.gb, clause: XNG }, twoLines];
const protectedRoad = { conditions: [mph(125, XNG)] };
const DEPOTS = 'Network Rail provides new ones only in depots and sidings.';

/** RSC table 4 calls category 3 traffic low. */
const lowTraffic = (clause: string, rest: Partial<Condition> = {}): Condition[] => [
  { figure: 'vehiclesPerDay', max: 600, clause, ...rest },
  { figure: 'moment', max: 25_000, clause, ...rest },
];

const userJudged = (...unless: NonNullable<Condition['unless']>): Condition[] => [
  mph(125, XNG),
  { ...mph(100, `${ORR}; ${XNG}`), unless },
  { ...twoLines, soft: true },
];

const irishLine: Condition[] = [
  { figure: 'trainSpeed', max: 130 * KMH, soft: true, clause: RSC },
  { figure: 'tracks', max: 2, soft: true, clause: RSC },
];
const irishAutomatic = { conditions: irishLine, note: 'Avoid the type in suburbs and in heavy traffic.' };

export const SUITABILITY: Record<Standard, Partial<Record<CrossingType, Suitability>>> = {
  gb: {
    mcg: { conditions: [mph(125, XNG), ...lowTraffic(ORR, { soft: true, ifKnown: true })] },
    mcb: protectedRoad,
    'mcb-cctv': protectedRoad,
    'mcb-od': protectedRoad,
    tmo: { conditions: [], note: 'Every train stops before it crosses.' },
    ahb: {
      conditions: [
        mph(100, ORR),
        twoLines,
        { figure: 'trainPedestrianValue', max: 450, soft: true, ifKnown: true, clause: ORR },
      ],
      note: 'The type is not for a site where traffic may ground or block back.',
    },
    abcl: { conditions: monitored },
    afbcl: { conditions: [monitored[0]!, { ...twoLines, clause: XNG }] },
    aocl: {
      conditions: [
        ...monitored,
        { figure: 'effectiveMoment', max: AOCL_SPEEDS.at(-1)!.moment, clause: 'ORR 2011 appendix B' },
      ],
      note: DEPOTS,
    },
    open: {
      conditions: [
        { figure: 'trainSpeed', max: OPEN_CROSSING_SPEED, clause: ORR },
        { figure: 'tracks', max: 1, clause: ORR },
        { figure: 'vehiclesPerDay', max: 200, clause: ORR },
        { figure: 'moment', max: 2000, soft: true, clause: ORR },
        { figure: 'peakHourMoment', max: 30, soft: true, ifKnown: true, clause: ORR },
        { figure: 'roadSpeed', max: 35 * MPH, strict: true, clause: ORR },
      ],
      note: DEPOTS,
    },
    uwc: { conditions: userJudged('stop-light', 'telephone'), note: 'The type is only for a private road.' },
    footpath: { conditions: userJudged('stop-light') },
    bridleway: { conditions: userJudged('stop-light', 'telephone') },
    station: {
      conditions: [mph(100, ORR)],
      note: 'The type is only for a lightly used station with no other way across.',
    },
    barrow: { conditions: [mph(100, XNG)] },
  },
  ie: {
    mcg: { conditions: lowTraffic(RSC) },
    mcb: { conditions: [] },
    'mcb-cctv': { conditions: [] },
    ahb: irishAutomatic,
    aoc: irishAutomatic,
    uwc: { conditions: irishLine, note: 'The type is not for a new or altered crossing.' },
    footpath: { conditions: irishLine },
    barrow: {
      conditions: [{ figure: 'trainSpeed', max: 130 * KMH, clause: 'RSC-G-006-B 5.10.1.1' }],
      note: 'The type is only for a lightly used station with no other way across.',
    },
  },
};
