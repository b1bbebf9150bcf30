import type { DecimalMark } from '../table/numbers.ts';

export const COLUMN_ROLES = [
  'chainage',
  'level',
  'code',
  'line',
  'offset',
  'easting',
  'northing',
  'backsight',
  'intermediate',
  'foresight',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Metres in one of each. */
export const LENGTH_UNITS = {
  m: 1,
  mm: 0.001,
  cm: 0.01,
  km: 1000,
  ft: 0.3048,
  in: 0.0254,
  yd: 0.9144,
  chains: 20.1168,
  miles: 1609.344,
} as const;
export type LengthUnit = keyof typeof LENGTH_UNITS;

export const LEVEL_UNITS = ['m', 'mm', 'cm', 'ft', 'in'] as const satisfies LengthUnit[];
export const CHAINAGE_UNITS = [
  'm',
  'mm',
  'km',
  'ft',
  'yd',
  'chains',
  'miles',
] as const satisfies LengthUnit[];

/** Corrections to how a file is read. Each replaces what would be worked out from the file. */
export interface ReadOptions {
  /** What each column holds, from the left. Any further columns are ignored. */
  columns?: readonly ColumnRole[];
  levelUnit?: (typeof LEVEL_UNITS)[number];
  /** Of chainages, offsets and coordinates. */
  chainageUnit?: (typeof CHAINAGE_UNITS)[number];
  decimal?: DecimalMark;
  /** Chainages of the rails in metres, at least the outermost two. */
  rails?: readonly number[];
  /** The one sheet of a workbook to read, by name. */
  sheet?: string;
}

export const SURVEY_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'prn', 'dat'];
