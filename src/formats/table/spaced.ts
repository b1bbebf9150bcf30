import { looksNumeric } from './numbers.ts';
import { checkTableSize, MOST_COLUMNS } from './table.ts';

interface Word {
  text: string;
  from: number;
  to: number;
}

/** A unit stays with the word before it: `Level (m)`, `10.2 m`. */
const WORD = /"[^"]{0,200}"|\S+(?: (?:[([][^\s()[\]]{1,12}[)\]]|(?:mm|cm|m|ft)(?!\S)))?/g;

const wordsOf = (line: string): Word[] =>
  Array.from(line.matchAll(WORD), ({ 0: text, index }) => ({
    text: text.replace(/^"(.*)"$/, '$1'),
    from: index,
    to: index + text.length,
  }));

const numbersIn = (words: Word[]): number => words.filter(({ text }) => looksNumeric(text)).length;

/** The runs of character positions in which the rows have anything. */
function columnsOf(rows: Word[][]): { from: number; to: number }[] {
  const columns: { from: number; to: number }[] = [];
  for (const { from, to } of rows.flat().sort((a, b) => a.from - b.from)) {
    const last = columns.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else columns.push({ from, to });
  }
  return columns;
}

/** Rows that line up in columns are cut by position, so that an empty cell does not shift the rest left. */
function alignedCells(lines: string[]): string[][] | undefined {
  const rows = lines.map(wordsOf);
  const data = rows.filter((words) => numbersIn(words) >= 2 && numbersIn(words) * 2 >= words.length);
  const columns = columnsOf(data);
  if (columns.length < 2 || columns.length > 60) return undefined;
  const cellsOf = (words: Word[]): string[] => {
    const cells = columns.map(() => '');
    for (const { text, from, to } of words) {
      const shared = columns.map((column) => Math.min(to, column.to) - Math.max(from, column.from));
      const place = shared.indexOf(Math.max(...shared));
      cells[place] = cells[place] ? `${cells[place]} ${text}` : text;
    }
    return cells;
  };
  const keepsNumbersApart = (words: Word[]): boolean =>
    cellsOf(words).filter(looksNumeric).length === numbersIn(words);
  return data.every(keepsNumbersApart) ? rows.map(cellsOf) : undefined;
}

/** Files longer than this come from instruments, which leave no cell empty. */
const MOST_ALIGNED_LINES = 20_000;

/** Cuts lines at their blanks. */
export function spacedCells(lines: string[]): string[][] {
  // A line this long has too many columns, and is refused before it is cut up.
  if (lines.some(({ length }) => length > 200 * MOST_COLUMNS)) checkTableSize(0, Infinity, 0);
  const small = lines.length <= MOST_ALIGNED_LINES && lines.every((line) => line.length < 1000);
  const aligned = small && lines.some((line) => /\S {2,}\S/.test(line)) ? alignedCells(lines) : undefined;
  return (
    aligned ?? lines.map((line) => (line.match(WORD) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1')))
  );
}
