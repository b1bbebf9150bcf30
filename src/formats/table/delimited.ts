import Papa from 'papaparse';
import { InputError } from '../../project/input-error.ts';
import { looksNumeric } from './numbers.ts';
import { spacedCells } from './spaced.ts';
import { checkTableSize, type Separator, type Table } from './table.ts';

/** The earlier wins a tie. */
const SEPARATORS: readonly Separator[] = ['\t', ';', ',', '|', ' '];
const SAMPLE_LINES = 24;

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Lines from the middle, where titles and footers are least likely. */
function sampleOf(text: string): string[] {
  const start = text.length > 4000 ? text.indexOf('\n', text.length / 2 - 1000) + 1 : 0;
  const lines = text
    .slice(start, start + 20_000)
    .split('\n', 400)
    .filter((line) => /\d/.test(line));
  const skip = Math.max(0, (lines.length - SAMPLE_LINES) >> 1);
  return lines.slice(skip, skip + SAMPLE_LINES).map((line) => line.slice(0, 900));
}

/** The separator that leaves the most whole numbers and the fewest broken ones. */
function separatorOf(text: string): Separator {
  const sample = sampleOf(text);
  const present = SEPARATORS.filter(
    (each) => sample.filter((line) => line.includes(each)).length * 3 > sample.length,
  );
  if (present.length < 2) return present[0] ?? ',';
  const worth = (cell: string): number => (looksNumeric(cell.trim()) ? 1 : /\d/.test(cell) ? -2 : 0);
  const scores = present.map((separator) => {
    const rows =
      separator === ' '
        ? spacedCells(sample)
        : Papa.parse<string[]>(sample.join('\n'), { delimiter: separator }).data;
    // Blanks also part the words of a note, so they must win clearly.
    const handicap = separator === ' ' ? sample.length / 2 : 0;
    return rows.flat().reduce((sum, cell) => sum + worth(cell), 0) - handicap;
  });
  return present[scores.indexOf(Math.max(...scores))]!;
}

function separatedCells(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // An open quotation mark would swallow the rows after it.
  const swallowed = data.findIndex((row) =>
    row.some((cell) => cell.includes('\n') && /\n[-\d][^\n]{0,30}[,;\t|] ?-?\d/.test(cell)),
  );
  const broken = errors.find(({ code }) => code === 'MissingQuotes')?.row ?? swallowed;
  if (broken >= 0) {
    throw new InputError({
      place: `row ${broken + 1}`,
      problem: 'a quotation mark is not closed on its own row',
      cure: 'Close it or remove it.',
    });
  }
  for (const row of data) for (let i = 0; i < row.length; i++) row[i] = row[i]!.trim();
  return data;
}

/** CSV, TSV, columns of text, or rows pasted from a spreadsheet. */
export function parseTable(source: string): Table {
  let text = source.replace(/\r\n?/g, '\n').replace(/[\u200b\ufeff]/g, '');
  // Excel's own hint, and the end-of-file mark of old data loggers.
  const hint = /^"?sep=([,;\t|])"?(?=\n)/i.exec(text);
  text = text.slice(hint?.[0].length ?? 0, text.endsWith('\x1a') ? -1 : undefined);
  const separator = (hint?.[1] as Separator | undefined) ?? separatorOf(text);
  const lines = countOf(text, '\n');
  checkTableSize(lines, 0, lines + (separator === ' ' ? text.length / 8 : countOf(text, separator)));
  const rows = separator === ' ' ? spacedCells(text.split('\n')) : separatedCells(text, separator);
  for (const row of rows) checkTableSize(0, row.findLastIndex(Boolean) + 1, 0);
  return { rows, separator };
}
