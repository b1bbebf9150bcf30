import { looksNumeric } from '../table/numbers.ts';
import { quoted } from '../table/table.ts';
import { cellError, isBlank, lengthIn, type Column } from './cells.ts';
import { HEIGHT_ROLES, PLAN_ROLES, withRole, type Layout } from './layout.ts';
import { headingOf, isBenchmark, isRailCode, isSummary, unitIn } from './names.ts';

/** The rows that hold data. Every array is in step with `rows`. */
export interface Entries {
  /** Indices into the table. */
  rows: number[];
  /** Metres for each column of numbers, NaN where a cell is empty. */
  values: Map<Column, Float64Array>;
  /** The entries that are rails. */
  rails: Set<number>;
  /** A heading that stands above an entry, such as the name of a line. */
  captions: Map<number, string>;
  /** Rows that hold numbers but were taken for titles or totals. */
  passedOver: number[];
}

/** Beyond these a value is a mistake, or an instrument's mark for no reading. Metres. */
const GREATEST = { height: 2e6, plan: 1e8 };

const hasWord = (cell: string): boolean => /\p{L}{3}/u.test(cell);
/** Such as `1O.2` or `10..2`; not a date or a time. */
const isMistyped = (cell: string): boolean =>
  /\d/.test(cell) && !hasWord(cell) && !/^\d+([-/.:])\d+\1\d+|^\d+:\d\d/.test(cell);
/** A whole row in one cell, as when it has the wrong separator. */
const isUnsplit = (cell: string): boolean =>
  /^[-+]?\d[\d.,+]{0,20}[;\t |]{1,20}[-+]?\d[\d.,]*(?:[;\t |,]|$)|^[-+]?[\d.]{1,20},[-+]?\d+\.\d/.test(cell);

class RowReader {
  readonly entries: Entries;
  private readonly places: Column[];
  private readonly heights: Column[];
  private readonly numbers: Column[];
  private readonly codes: Column[];
  /** Columns of codes that are seldom numbers. */
  private readonly wordCodes: Column[];
  private readonly isBook: boolean;
  /** A row with a word where its chainage should be and a number for its level: a footer only if no data follows. */
  private doubtful?: number;

  constructor(
    private readonly layout: Layout,
    columns: readonly Column[],
  ) {
    this.places = withRole(columns, 'chainage', 'easting', 'northing');
    this.heights = withRole(columns, ...HEIGHT_ROLES);
    this.numbers = withRole(columns, ...PLAN_ROLES, ...HEIGHT_ROLES);
    this.codes = withRole(columns, 'code');
    this.wordCodes = this.codes.filter(
      ({ index, heading }) =>
        !isRailCode(heading) && layout.sample.filter((row) => looksNumeric(row[index] ?? '')).length <= 1,
    );
    this.isBook = withRole(columns, 'backsight').length > 0;
    const values = new Map(this.numbers.map((column) => [column, new Float64Array(layout.rows.length)]));
    this.entries = { rows: [], values, rails: new Set(), captions: new Map(), passedOver: [] };
  }

  read(index: number): void {
    const row = this.layout.rows[index]!;
    if (!row.some(Boolean)) return;
    const place = row[this.places[0]!.index] ?? '';
    const isPlaced = lengthIn(place, this.places[0]!, this.layout.mark) !== undefined;
    if (isPlaced || this.isUnplacedSight(row, place)) this.take(index, row);
    else this.passOver(index, row, place);
  }

  /** A level book has sights to benchmarks and change points, which are off the line. */
  private isUnplacedSight(row: string[], place: string): boolean {
    if (!this.isBook || row.some(isSummary) || (!isBlank(place) && !/^\p{L}{2}/u.test(place))) return false;
    const sighted = (...roles: Column['role'][]): boolean =>
      withRole(this.heights, ...roles).some(({ index }) => looksNumeric(row[index] ?? ''));
    return sighted('backsight', 'foresight') || (sighted('intermediate') && row.some(isBenchmark));
  }

  private take(index: number, row: string[]): void {
    const { entries } = this;
    const entry = entries.rows.length;
    if (this.doubtful !== undefined) throw this.unplaced(this.doubtful);
    if (this.heights.every((column) => isBlank(row[column.index])))
      throw cellError(index, this.heights[0], 'there is no level', 'Give the level, or delete the row.');
    this.checkShape(index, row);
    for (const column of this.numbers)
      entries.values.get(column)![entry] = this.valueOf(index, column, row[column.index] ?? '');
    if (this.isRail(row)) entries.rails.add(entry);
    entries.rows.push(index);
  }

  private isRail(row: string[]): boolean {
    return this.codes.some(({ index, heading }) => {
      const code = row[index];
      return (
        code &&
        (isRailCode(code) ||
          (/^rails?$/i.test(heading) && !isBlank(code) && !/^(?:0|no?|false)$/i.test(code)))
      );
    });
  }

  private valueOf(index: number, column: Column, cell: string): number {
    const isHeight = this.heights.includes(column);
    const value = lengthIn(cell, column, this.layout.mark);
    if (value === undefined) {
      if (isHeight ? isBlank(cell) : this.isBook) return NaN;
      const problem = cell ? `${quoted(cell)} is not a number` : `there is no ${column.role}`;
      throw cellError(index, column, problem, 'Correct it, or delete the row.');
    }
    if (
      Math.abs(value) > (isHeight ? GREATEST.height : GREATEST.plan) ||
      (isHeight && /^-9{3,}(?:[.,][09]+)?$/.test(cell))
    )
      throw cellError(
        index,
        column,
        `${quoted(cell)} cannot be a ${column.role}`,
        'Correct it, or delete the row.',
      );
    return value;
  }

  /** Catches cells that have slipped into the wrong columns. */
  private checkShape(index: number, row: string[]): void {
    const { separator, columns, start, given } = this.layout;
    const last = this.numbers.at(-1)!.index;
    if (separator === ' ' && row.length <= last)
      throw cellError(
        index,
        undefined,
        'a cell is missing, and blanks do not show which',
        'Put a dash in its place, or save the file as CSV.',
      );
    if (separator !== ',' || given) return;
    const next = columns[last + 1];
    const takesNoNumbers = (start > 0 && !next?.heading) || this.wordCodes.includes(next!);
    const spills = takesNoNumbers ? /^\d+$/ : next?.role === 'code' || !next ? /^\d{3}$/ : undefined;
    if (row[last + 1] && spills?.test(row[last + 1]!) && /^-?\d+$/.test(row[last]!))
      throw cellError(
        index,
        undefined,
        'a comma seems to be both the separator and the decimal mark',
        'Save the file with semicolons or decimal points, or name the columns (--columns).',
      );
  }

  private unplaced(index: number): Error {
    const column = this.places[0]!;
    const cell = this.layout.rows[index]![column.index];
    if (cell && /^\d+ ?\+ ?\d\d?(?:[.,]|$)/.test(cell))
      return cellError(
        index,
        column,
        `${quoted(cell)} could count hundreds or thousands`,
        'Write three digits after the plus, or set the chainage unit to feet (--chainage-unit ft).',
      );
    return cellError(
      index,
      column,
      cell ? `${quoted(cell)} is not a number` : `there is no ${column.role}`,
      'Correct it, or delete the row.',
    );
  }

  /** A row with no chainage is a title, a caption or a total; if it could be data, it is an error. */
  private passOver(index: number, row: string[], place: string): void {
    const { entries } = this;
    const levels = this.heights.map((column) => row[column.index] ?? '');
    const isHeader =
      headingOf(place) !== undefined &&
      headingOf(place) === headingOf(this.places[0]!.heading) &&
      this.heights.some(({ heading }, i) => levels[i] === heading || !/^[-+]?\d/.test(levels[i]!));
    if (isHeader) return this.checkRepeatedHeader(index, row);
    const hasLevel = levels.some((cell) => looksNumeric(cell) || isMistyped(cell));
    if (hasLevel || isMistyped(place) || isUnsplit(row.find(Boolean) ?? '')) {
      const isAside =
        (hasWord(place) ? [place] : isBlank(place) ? row : []).some(
          (cell) => isSummary(cell) || isBenchmark(cell),
        ) || /^[Σ∑]|^t?bm\b/i.test(place);
      if (!isAside && (!hasWord(place) || isUnsplit(place) || row.some(isRailCode)))
        throw this.unplaced(index);
      if (!isAside && entries.rows.length > 0) this.doubtful ??= index;
      entries.passedOver.push(index);
    } else if (this.isRail(row) && isBlank(place)) throw this.unplaced(index);
    else entries.captions.set(entries.rows.length, row.find(Boolean)!);
  }

  private checkRepeatedHeader(index: number, row: string[]): void {
    const differs = this.numbers.find(({ index: i, heading }) => {
      const cell = row[i] ?? '';
      return cell !== '' && cell !== heading && (unitIn(cell) ?? unitIn(heading)) !== unitIn(heading);
    });
    if (differs)
      throw cellError(
        index,
        differs,
        'this heading gives a different unit from the first',
        'Use one unit down a column.',
      );
  }
}

/** Rows above the header that are nothing but numbers have been put there by mistake. */
function checkTitles({ rows, start }: Layout, columns: readonly Column[]): void {
  const needed = [withRole(columns, 'chainage', 'easting')[0]!, withRole(columns, ...HEIGHT_ROLES)[0]!];
  const stray = rows
    .slice(0, start)
    .findIndex((row) => needed.every(({ index }) => looksNumeric(row[index] ?? '')));
  if (stray >= 0)
    throw cellError(
      stray,
      undefined,
      'this looks like data, but it is above the header',
      'Move it below the header, or delete it.',
    );
}

/** Reads one group of columns. No row that looks like data is skipped. */
export function entriesOf(layout: Layout, columns: readonly Column[]): Entries {
  checkTitles(layout, columns);
  const reader = new RowReader(layout, columns);
  for (let index = layout.start; index < layout.rows.length; index++) reader.read(index);
  return reader.entries;
}
