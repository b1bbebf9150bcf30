import { MPH } from '../project/units.ts';
import { cite } from './clause.ts';

// Lengths are metres.

/** Distances before the signal. The sources say "approximately": `about` either way is our reading. */
export const STOP_LINE = {
  clauses: { ...cite('2.317', '5.18.8.1'), gb: 'ORR 2011 2.317; Order 12' },
  usual: 1,
  noBarriers: 2,
  about: 0.25,
  max: 2.5,
  width: 0.3,
};

export const GIVE_WAY_LINE = {
  clauses: cite('2.318, 2.321', '5.18.8.2, figure 7'),
  vehicle: cite('2.318'),
  pedestrian: { ...cite('2.321', '5.18.8.2, figure 7'), gb: 'ORR 2011 2.321; Order 13' },
  fromRail: 2,
  beforeSignal: 1,
};

export const TACTILE = { clauses: cite('2.180, 2.181', '5.12.5') };

export const CENTRE_MARKING = {
  clauses: cite('2.325–2.330', '5.18.9–5.18.12'),
  /** The least carriageway widths for a single line and for a double one. */
  single: { clauses: cite('2.326', '5.18.9.3'), width: 5, back: { gb: 6, ie: 15 }, narrowing: 6 },
  double: { clauses: cite('2.327', '5.18.10.1'), width: { gb: 5.5, ie: 6 }, backAtAhb: 12 },
  edges: cite('2.324', '5.18.9.4'),
};

/** From the stop line. On a carriageway over `wide` they may be half as long again. */
export const DOUBLE_LINES = {
  clauses: cite('2.328, table 7'),
  wide: 7.3,
  rows: [
    { upTo: 30 * MPH, min: 0, max: 30 },
    { upTo: 40 * MPH, min: 30, max: 45 },
    { upTo: Infinity, min: 45, max: 60 },
  ],
};

/** Each arrow's tip, from the start of the unbroken line. */
export const ARROWS = {
  clauses: cite('2.329, table 8'),
  rows: [
    { upTo: 30 * MPH, length: 4.5, tips: [13.75, 43.75, 79.75] },
    { upTo: 40 * MPH, length: 4.5, tips: [19.75, 55.75, 109.75] },
    { upTo: 50 * MPH, length: 6, tips: [21, 66, 138] },
    { upTo: Infinity, length: 6, tips: [30, 84, 165] },
  ],
};

export const STUDS = {
  clauses: cite('2.330', '5.18.12.1'),
  spacing: { gb: { min: 3, max: 4.5 }, ie: { min: 6, max: 6 } },
  plasticWithin: 2,
};

/** Vehicles in an hour, in either direction, over which a box is needed. */
export const YELLOW_BOX = {
  clauses: cite('2.331, 2.332, table 9', '5.18.11.1'),
  rows: [
    { from: 7.5, flow: 750 },
    { from: 6, flow: 600 },
    { from: 0, flow: 500 },
  ],
  max: { gb: 30, ie: undefined },
};

/** The row of a table for a road speed in m/s. Between two rows it is the faster. */
export const rowForSpeed = <Row extends { upTo: number }>(rows: Row[], speed: number): Row =>
  rows.find(({ upTo }) => speed <= upTo + 1e-9)!;
