import { cite } from './clause.ts';

// Lengths are metres.

export const HALF_BARRIER = {
  clauses: cite('2.245', '5.15.8.2'),
  tip: { min: 0.15, max: 0.45 },
  /** Carriageways of these widths may leave a longer gap; narrower ones have no maximum. */
  narrow: { min: 5, max: 5.7 },
  narrowTip: 0.8,
  exit: 3,
};

export const BARRIER_LINE = { clauses: cite('2.244', '5.15.4.1'), min: 1 };

export const FULL_BARRIER = { clauses: cite('2.239', '5.15.5.1'), pairs: cite('2.51', '5.15.7.1') };

export const BARRIER_HEIGHT = {
  clauses: cite('2.233', '5.15.3.1'),
  top: { gb: 0.9, ie: 0.84 },
  underside: 1,
  /** The Irish text makes no exception for a skirt. */
  skirtExcuses: { gb: true, ie: false },
};

export const BARRIER_DEPTH = { clauses: cite('2.236', '5.15.3.4'), min: 0.125 };

export const BARRIER_SKIRT = { clauses: cite('2.240', '5.15.5.2') };

/** Degrees from the vertical. */
export const BARRIER_LEAN = { clauses: cite('2.233', '5.15.3.1'), min: 5, max: 10 };

export const RAISED_BARRIER = {
  clauses: cite('2.234', '5.15.3.2'),
  carriageway: { below: 5, min: 0.45 },
  footway: { below: 2, min: 0.15 },
};

export const BARRIER_LAMPS = {
  clauses: cite('2.238', '5.15.3.6'),
  count: 2,
  /** A longer boom needs one more. */
  longBoom: { gb: 6, ie: Infinity },
  fromTip: 0.15,
  /** "Evenly spaced": no gap over this many even ones is our reading. */
  uneven: 1.5,
};

export const OVERHEAD_LINE = { clauses: cite('2.246', '5.15.8.3'), min: 0.15 };

export const EQUIPMENT_GAUGE = { clauses: cite('2.26, 2.235', '5.15.3.3') };

export const GATEWAY = {
  clauses: cite('2.226', '5.15.1.1'),
  eachSide: 0.45,
  cover: cite('2.227', '5.15.1.2'),
  /** The widest carriageway for a gate of one leaf: ORR 2.220, RSC 5.14.4.6. */
  singleLeaf: 5,
};

export const WICKET = {
  clauses: cite('2.231', '5.15.2.1'),
  min: 1,
  bridleway: 1.5,
  alike: cite('2.151', '5.9.1.3'),
};

export const GATE_POSITION = { clauses: cite('2.154', '5.15.1.2') };
