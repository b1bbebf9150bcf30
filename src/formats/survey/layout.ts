import { decimalMarkOf, looksNumeric, type DecimalMark } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import type { Column } from './cells.ts';
import { findHeader, numbersIn, upright } from './header.ts';
import { headingOf, unitIn, unitStated } from './names.ts';
import type { ColumnRole, LengthUnit, ReadOptions } from './options.ts';
import { rolesOf } from './roles.ts';

/** What has been made of a table before its rows are read. */
export interface Layout extends Table {
  columns: Column[];
  /** The index of the first row below the header; 0 if there is none. */
  start: number;
  mark: DecimalMark;
  /** Rows of data from all through the table. */
  sample: string[][];
  /** The user named the columns. */
  given: boolean;
  /** There are columns of numbers whose meaning cannot be told. */
  unsure: boolean;
}

const SAMPLE_ROWS = 40;

export const HEIGHT_ROLES: readonly ColumnRole[] = ['level', 'backsight', 'intermediate', 'foresight'];
export const PLAN_ROLES: readonly ColumnRole[] = ['chainage', 'offset', 'easting', 'northing'];

/** An odd stride, so that rows which alternate are all seen. */
function sampleOf(rows: readonly string[][], start: number): string[][] {
  const stride = Math.floor((rows.length - start) / SAMPLE_ROWS) | 1;
  const sample: string[][] = [];
  for (let i = start; i < rows.length; i += stride) if (numbersIn(rows[i]) >= 2) sample.push(rows[i]!);
  return sample.length >= 5 || stride === 1
    ? sample
    : rows.slice(start, start + 2000).filter((row) => numbersIn(row) >= 2);
}

function unitOf(
  role: ColumnRole,
  heading: string,
  title: string,
  options: ReadOptions,
): LengthUnit | undefined {
  const own = looksNumeric(heading) ? undefined : unitIn(heading);
  if (HEIGHT_ROLES.includes(role))
    return options.levelUnit ?? own ?? (title ? unitStated(title, 'level') : undefined);
  return PLAN_ROLES.includes(role)
    ? (options.chainageUnit ?? own ?? (title ? unitStated(title, 'chainage') : undefined))
    : undefined;
}

export function layoutOf(table: Table, options: ReadOptions): Layout {
  const rows = upright(table.rows);
  const { headings, titles, start } = findHeader(rows);
  const sample = sampleOf(rows, start);
  const mark =
    options.decimal ??
    decimalMarkOf(sample.flat().filter((cell) => cell.includes(',')).length > 0 ? sample.flat() : []);
  const roles = rolesOf(headings, sample, mark);
  const title =
    titles
      .map((row) => row.join(' '))
      .find((text) => unitStated(text, 'level') ?? unitStated(text, 'chainage')) ?? '';
  const columns = Array.from(
    { length: Math.max(roles.length, options.columns?.length ?? 0) },
    (_, index): Column => {
      const role = (options.columns ?? roles)[index] ?? 'ignore';
      const heading = headings[index] ?? '';
      return { index, heading, role, unit: unitOf(role, heading, title, options) };
    },
  );
  const given = options.columns !== undefined;
  return { ...table, rows, columns, start, mark, sample, given, unsure: !given && roles.includes(undefined) };
}

export const withRole = (columns: readonly Column[], ...roles: ColumnRole[]): Column[] =>
  columns.filter(({ role }) => roles.includes(role));

/** Columns of numbers that were left out with no heading to say what they are. */
export const unexplained = ({ columns, sample, given }: Layout): Column[] =>
  withRole(given ? [] : columns, 'ignore').filter(
    ({ heading, index }) => !headingOf(heading) && sample.some((row) => looksNumeric(row[index] ?? '')),
  );

/** Lines side by side may each have a column of chainages. Each group holds one, with its levels and codes. */
export function groupsOf(columns: readonly Column[]): Column[][] {
  const places = withRole(columns, 'chainage', 'easting');
  if (places.length < 2) return [[...columns]];
  const lead = places[0]!.index - withRole(columns, 'chainage', 'easting', 'northing', 'level')[0]!.index;
  const groups = places.map(({ index }, i) =>
    columns.slice(i === 0 ? 0 : index - lead, places[i + 1] && places[i + 1]!.index - lead),
  );
  return groups.filter((group) => withRole(group, ...HEIGHT_ROLES).length > 0);
}
