import { looksNumeric } from '../table/numbers.ts';
import { headingOf, lineName, unitNamed } from './names.ts';

export interface Header {
  /** One for each column; none if the table has no header. */
  headings: string[];
  /** The rows above the header. */
  titles: string[][];
  /** The index of the first row below it. */
  start: number;
}

/** A header is looked for this far down. */
const MOST_TITLE_ROWS = 200;
const PLACING = ['chainage', 'distance', 'station', 'offset', 'easting', 'x', 'backsight'];

const filled = (row: readonly string[] = []): number => row.filter(Boolean).length;
export const numbersIn = (row: readonly string[] = []): number => row.filter(looksNumeric).length;
const isUnitRow = (row: readonly string[] = []): boolean =>
  filled(row) > 0 && row.every((cell) => !cell || unitNamed(cell));

/** How many of a row's cells are known headings; none unless one of them places a point. */
function headingCount(row: readonly string[]): number {
  // Beside figures, `STN1` is the name of a point.
  const isName = (cell: string): boolean => /\d$/.test(cell) && numbersIn(row) >= 2;
  const known = row.flatMap((cell) =>
    cell && !looksNumeric(cell) && !isName(cell) ? (headingOf(cell) ?? []) : [],
  );
  return filled(row) >= 2 && known.some((heading) => PLACING.includes(heading)) ? known.length : 0;
}

function headerIndex(rows: readonly string[][]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const isData = (row: readonly string[]): boolean => numbersIn(row) >= 2 && headingCount(row) === 0;
  const following = (i: number): string[][] => rows.slice(i + 1, i + 12).filter((row) => filled(row) > 0);
  // A title may hold two numbers, but not several rows running.
  const found = top.findIndex((row, i) => isData(row) && following(i).slice(0, 2).every(isData));
  const data = found < 0 ? top.length : found;
  // A row of data may name a chainage in its remarks.
  const counts = top
    .slice(0, data)
    .map((row) => (looksNumeric(row.find(Boolean) ?? '') ? 0 : headingCount(row)));
  const best = counts.lastIndexOf(Math.max(1, ...counts));
  if (best >= 0 && filled(top[best]) >= numbersIn(top[data])) return best;
  const above = top
    .slice(0, data)
    .findLastIndex((row) => filled(row) > 0 && !isUnitRow(row) && !/^[-=_ ]+$/.test(row.join('')));
  const isHeader =
    filled(top[above]) >= Math.max(2, numbersIn(top[data]) - 1) &&
    !top[above]!.some((cell) => /^[-+]?\d/.test(cell));
  return isHeader ? above : best;
}

/** A row over the header that names side-by-side lines, each name standing over the first of its columns. */
function withLineNames(headings: string[], above: readonly string[] = []): string[] {
  const levels = headings.filter((heading) => headingOf(heading) === 'level').map(lineName);
  if (new Set(levels).size === levels.length || filled(above) < 2) return headings;
  return headings.map((heading, i) => {
    const name = above.slice(0, i + 1).findLast(Boolean);
    return name && headingOf(heading) === 'level' && headingOf(`${name} ${heading}`) === 'level'
      ? `${name} ${heading}`
      : heading;
  });
}

export function findHeader(rows: readonly string[][]): Header {
  const index = headerIndex(rows);
  if (index < 0)
    return { headings: [], titles: rows.slice(0, 20).filter((row) => numbersIn(row) < 2), start: 0 };
  const [row, below] = [rows[index]!, rows[index + 1] ?? []];
  // A second row may hold the units, or the names of the lines under one wide heading.
  const joins =
    isUnitRow(below) ||
    (filled(below) >= 2 && below.every((cell) => !cell || (!/\d/.test(cell) && headingOf(cell) === 'level')));
  const headings = Array.from({ length: Math.max(row.length, joins ? below.length : 0) }, (_, i) => {
    if (!joins || !below[i]) return row[i] ?? '';
    return isUnitRow(below)
      ? `${row[i] ?? ''} (${below[i].replace(/[()[\]]/g, '')})`
      : `${below[i]} ${row.slice(0, i + 1).findLast(Boolean) ?? ''}`;
  });
  return {
    headings: withLineNames(headings, rows[index - 1]),
    titles: rows.slice(0, index),
    start: index + (joins ? 2 : 1),
  };
}

/** A survey booked across the page, with its chainages in one row, is turned to run down it. */
export function upright(rows: string[][]): string[][] {
  const first = rows
    .slice(0, 20)
    .findIndex((row) => headingOf(row[0] ?? '') === 'chainage' && numbersIn(row) >= 8);
  const block = rows.slice(first).filter((row) => filled(row) > 0);
  const isAcross = first >= 0 && block.length <= 20 && block.every((row) => !looksNumeric(row[0] ?? ''));
  const width = isAcross ? Math.max(...block.map(({ length }) => length)) : 0;
  return isAcross ? Array.from({ length: width }, (_, i) => block.map((row) => row[i] ?? '')) : rows;
}
