import { inFile, InputError } from '../../project/input-error.ts';
import { MOST_COUNTS, type Census, type Count } from '../../project/schema/traffic.ts';
import { COUNTED, type Counted } from '../../site/traffic/census.ts';
import type { NamedFile } from '../file.ts';
import { looksNumeric, parseNumber, plainCharacters } from '../table/numbers.ts';
import { readTables } from '../table/read.ts';
import { columnLetter, quoted, type Table } from '../table/table.ts';
import { countedBy, roleOf, saysTotal, type Role } from './columns.ts';
import { periodsOf, refusal, type Row } from './periods.ts';

export interface CensusReading {
  census: Census;
  /** The headings that were added up for each figure. */
  columns: Partial<Record<Counted, string[]>>;
}

const MOST_BYTES = 20 * 2 ** 20;
/** A share of the rows. */
const RARE = 0.1;
const MOST_IN_A_PERIOD = { vehicles: 1e6, trains: 1e4, pedestrians: 1e6, vulnerable: 1e6 };

const isHeader = (cells: string[]): boolean =>
  cells.some((cell) => countedBy(roleOf(cell)).length > 0) &&
  cells.filter(roleOf).length > 1 &&
  !cells.some((cell) => parseNumber(cell) !== undefined);

interface Column {
  heading: string;
  role: Role;
  values: (number | undefined)[];
}

/** Counts are whole, so `1.234` and `1,234` are both thousands, unless every count ends in three zeros. */
function countIn({ number, cells }: Row, index: number, padded: boolean): number | undefined {
  const text = plainCharacters(cells[index] ?? '');
  if (text === '' || text === '-') return undefined;
  const grouped = !padded && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(text);
  const value = grouped ? Number(text.replace(/[.,]/g, '')) : parseNumber(text.replace(/,0+$/, ''));
  if (value !== undefined && Number.isInteger(value) && value >= 0) return value;
  throw refusal(
    `row ${number}, column ${columnLetter(index)}`,
    `${quoted(text)} is not a count`,
    'Give a whole number, 0 or more.',
  );
}

function dataRows({ rows }: Table, header: number, roles: (Role | undefined)[]): Row[] {
  const counts = (cells: string[]): boolean =>
    cells.some((cell, i) => cell !== '' && countedBy(roles[i]).length > 0);
  const isSummary = (cells: string[]): boolean =>
    cells.some((cell, i) => roles[i] !== 'note' && saysTotal(cell));
  return rows.flatMap((cells, i) =>
    i > header && counts(cells) && !isSummary(cells) && cells.join() !== rows[header]!.join()
      ? { number: i + 1, cells }
      : [],
  );
}

/** A column of figures that is left out would make the traffic look lighter than it is. */
function checkAllKnown(rows: Row[], headings: string[], roles: (Role | undefined)[]): void {
  for (const { number, cells } of rows) {
    const index = cells.findIndex((cell, i) => !roles[i] && looksNumeric(cell));
    if (index < 0) continue;
    throw refusal(
      `row ${number}, column ${columnLetter(index)}`,
      `it is not clear what ${headings[index] ? quoted(headings[index]) : 'this column'} counts`,
      'Put Vehicles, Trains, Pedestrians, Vulnerable or Note in its heading.',
    );
  }
}

/** The columns to add up for one figure: all of them, or the one that is their total. */
function addends(columns: Column[], kind: Counted, rows: Row[]): Column[] {
  const all = columns.filter(({ role }) => countedBy(role).includes(kind));
  const sumAt = (row: number): number => all.reduce((sum, { values }) => sum + (values[row] ?? 0), 0);
  const named = all.filter(
    ({ heading, role }) =>
      saysTotal(heading) || (role === 'vulnerable' && all.some((other) => other.role !== role)),
  );
  const total =
    named[0] ??
    all.find(({ values }) => all.length > 2 && rows.every((_, i) => 2 * (values[i] ?? 0) === sumAt(i)));
  if (!total || named.length === all.length) return all;
  const short = rows.find((_, i) => 2 * (total.values[i] ?? 0) < sumAt(i));
  if (short)
    throw refusal(
      `row ${short.number}`,
      `${quoted(total.heading)} is less than the columns that it totals`,
      'Correct it, or remove that column.',
    );
  return [total];
}

/** A plain "Total" is not used, but more in it than in the other columns together is traffic that would be lost. */
function checkPlainTotal(
  rows: Row[],
  headings: string[],
  roles: (Role | undefined)[],
  columns: Column[],
): void {
  const index = roles.indexOf('total');
  const sumAt = (row: number): number => columns.reduce((sum, { values }) => sum + (values[row] ?? 0), 0);
  const over = rows.find(({ cells }, i) => (parseNumber(cells[index] ?? '') ?? 0) > sumAt(i));
  if (over)
    throw refusal(
      `row ${over.number}`,
      `${quoted(headings[index]!)} is more than the other counts together`,
      'Say in its heading what it totals.',
    );
}

/** In a column that is otherwise filled in, a blank is more likely a count that was missed than none. */
function checkFilled({ heading, values }: Column, rows: Row[]): void {
  const blanks = rows.filter((_, i) => values[i] === undefined);
  if (blanks.length > 0 && blanks.length <= RARE * rows.length)
    throw refusal(
      `row ${blanks[0]!.number}`,
      `${quoted(heading)} is empty`,
      'Enter the count, or 0 if there were none.',
    );
}

/** Otherwise a blank stands for none, but a whole day of blanks is a day that was not counted. */
function checkCounts(counts: Count[], kind: Counted): void {
  const counted = new Set(counts.filter((count) => count[kind] !== undefined).map(({ day }) => day));
  const blank = counts.find(({ day }) => !counted.has(day));
  if (blank)
    throw refusal(
      `day ${blank.day}`,
      `no ${kind} are entered`,
      'Enter 0 if there were none, or remove that day or that column.',
    );
  const huge = counts.find((count) => count[kind]! > MOST_IN_A_PERIOD[kind]);
  if (huge)
    throw refusal(
      `day ${huge.day}`,
      `${huge[kind]} ${kind} in one period cannot be right`,
      'Correct the count.',
    );
  for (const count of counts) count[kind] ??= 0;
}

/** Reads a table of counts: a row for each period, a column for each kind of user. */
export function censusOf(table: Table): CensusReading {
  const header = table.rows.slice(0, 100).findIndex(isHeader);
  if (header < 0)
    throw refusal(
      undefined,
      'no row of headings names anything to count',
      'Head the columns Date, Time, Vehicles, Trains, Pedestrians and Vulnerable.',
    );
  if (table.rows.length > MOST_COUNTS)
    throw refusal(undefined, `it has more than ${MOST_COUNTS} rows`, 'Use longer periods or fewer days.');
  const headings = table.rows[header]!;
  const roles = headings.map(roleOf);
  const rows = dataRows(table, header, roles);
  if (rows.length === 0)
    throw refusal(
      `row ${header + 2}`,
      'there are no counts under the headings',
      'Add a row for each period.',
    );
  checkAllKnown(rows, headings, roles);

  const indices = roles.flatMap((role, index) => (countedBy(role).length > 0 ? index : []));
  const padded =
    rows.length > 3 &&
    rows.every(({ cells }) => indices.every((index) => /^$|[.,]000$/.test(cells[index] ?? '')));
  const all = indices.map((index) => ({
    heading: headings[index]!,
    role: roles[index]!,
    values: rows.map((row) => countIn(row, index, padded)),
  }));
  checkPlainTotal(rows, headings, roles, all);
  const { minutes, counts, countOfRow } = periodsOf(rows, roles, table.sheet !== undefined);
  const columns: CensusReading['columns'] = {};
  for (const kind of COUNTED) {
    const used = addends(all, kind, rows);
    if (used.length === 0) continue;
    columns[kind] = used.map(({ heading }) => heading);
    used.forEach((column) => checkFilled(column, rows));
    for (const { values } of used) {
      values.forEach((value, i) => {
        if (value !== undefined) countOfRow[i]![kind] = (countOfRow[i]![kind] ?? 0) + value;
      });
    }
    checkCounts(counts, kind);
  }
  const excess = countOfRow.findIndex(({ vulnerable = 0, pedestrians = 0 }) => vulnerable > pedestrians);
  if (excess >= 0)
    throw refusal(
      `row ${rows[excess]!.number}`,
      'there are more vulnerable users than pedestrians',
      'Count them among the pedestrians too.',
    );
  return { census: { minutes, counts }, columns };
}

/** From CSV, TSV, text or a workbook with one sheet of counts. */
export async function readCensus(file: NamedFile): Promise<CensusReading> {
  try {
    if (file.bytes.length > MOST_BYTES)
      throw new InputError({
        problem: `it is larger than ${MOST_BYTES / 2 ** 20} MB`,
        cure: 'Save only the table of counts.',
      });
    const tables = await readTables(file);
    const sheets = tables.filter(({ rows }) => rows.slice(0, 100).some(isHeader));
    if (sheets.length > 1)
      throw refusal(
        undefined,
        `${sheets.length} of its sheets hold counts`,
        'Put all the counts on one sheet.',
      );
    const { census, columns } = censusOf(sheets[0] ?? { rows: [] });
    return { census: { file: file.name, ...census }, columns };
  } catch (error) {
    throw inFile(file.name, error);
  }
}
