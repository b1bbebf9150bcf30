import Papa from 'papaparse';

export type Cell = string | number | undefined;

/** What a spreadsheet would run as a formula. A plain negative number is safe. */
const FORMULA = /^(?!-\d+(?:\.\d+)?$)\s*[=+\-@\t\r]/;

/** CSV in which users' text stays text. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(rows as Cell[][], { escapeFormulae: FORMULA, newline: '\n' })}\n`;
