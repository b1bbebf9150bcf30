import { cite } from './clause.ts';

// Lengths are metres.

export const SKEW = { clauses: cite('appendix A', '5.15.4') };

export const CROSSING_LENGTH = { clauses: cite('appendix A', '5.6.2.2') };

/** Exceptional under this angle in degrees, or at this radius or less. */
export const SURFACE_CONDITIONS = { clauses: { gb: 'NR/L2/TRK/4040 4.1, 4.2' }, angle: 60, radius: 400 };

export const PANEL_CANT = { clauses: { gb: 'NR/L2/TRK/4040 8' }, max: 0.075 };

export const CARRIAGEWAY = {
  clauses: cite('2.215–2.221', '5.14.4'),
  ahb: { clauses: cite('2.217', '5.14.4.4'), min: { gb: 6.1, ie: 6 }, quiet: 5, vehicles: 4000 },
  abcl: { clauses: cite('2.218'), min: 5 },
  aocl: { clauses: cite('2.219', '5.14.4.5'), min: 5, vehicles: 600, peakMoment: 120 },
  uwc: { clauses: cite('2.220', '5.14.4.6'), max: 5 },
  path: { clauses: cite('2.221', '5.14.4.7'), footpath: 1, bridleway: 3 },
};

/** From the stop line, by traffic category. */
export const APPROACH_WIDTH = {
  clauses: cite('2.216, table 5', '5.14.4.3, table 5'),
  barriers: { 1: 21, 2: 14, 3: 14 },
  open: { 1: 21, 2: 14, 3: 7 },
};

export const FOOTWAY = {
  clauses: cite('2.185, tables 2 and 3', '5.12.8, tables 2 and 3'),
  /** By pedestrian category. */
  widths: { A: 2, B: 1.8, C: 1.5 },
  reduced: { width: 1, pedestriansPerDay: 25 },
  provision: cite('2.169', '5.12.1.2'),
};

/** The sources give no tolerance: `within` degrees is ours. */
export const PATH_SQUARE = { clauses: cite('2.224', '5.14.6.2'), within: 0.5 };

export const PATH_FENCES = { clauses: cite('2.157', '5.9.1.6'), footpath: 1, bridleway: 3 };

export const CROSSING_SURFACE = {
  /** Made-up ground beside a carriageway with no footway. */
  clauses: cite('2.207', '5.14.3.2'),
  margin: 1,
  panel: { clauses: { gb: 'NR/L2/TRK/4040 5' }, outsideRail: 0.58 },
};

export const TRESPASS_GUARDS = { clauses: cite('2.188–2.191', '5.13.1, 5.13.2'), min: 2.6 };
