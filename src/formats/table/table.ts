import { InputError } from '../../project/input-error.ts';

export const MOST_ROWS = 3_000_000;
export const MOST_COLUMNS = 500;
export const MOST_CELLS = 15_000_000;

export type Separator = ',' | ';' | '\t' | '|' | ' ';

/** Trimmed cells. Empty rows are kept, so that `rows[i]` is the row that a spreadsheet calls i + 1. */
export interface Table {
  rows: string[][];
  /** For text. A space stands for any run of blanks. */
  separator?: Separator;
  /** For a workbook. */
  sheet?: string;
}

export function checkTableSize(rows: number, columns: number, cells: number): void {
  const excess =
    (rows > MOST_ROWS && `${MOST_ROWS} rows`) ||
    (columns > MOST_COLUMNS && `${MOST_COLUMNS} columns`) ||
    (cells > MOST_CELLS && `${MOST_CELLS} cells`);
  if (!excess) return;
  throw new InputError({
    problem: `the table has more than ${excess}`,
    cure: 'Cut it down to the rows and columns that are needed.',
  });
}

/** A, B ... Z, AA, as a spreadsheet names the column with this index. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** A cell as a message quotes it. */
export const quoted = (cell: string): string => `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
