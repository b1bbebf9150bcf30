export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 48;
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[-+]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$/,
};

/** Undoes what word processors and spreadsheets do to numbers: wide digits, long dashes, a guarding `'`. */
export const plainCharacters = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/^'|^="(.*)"$/, '$1')
    .trim();

/** A finite number, or undefined. Thousands may be grouped; nothing else may be in the cell. */
export function parseNumber(cell: string, mark: DecimalMark = '.'): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  let text = cell;
  if (mark === ',' || !PLAIN.test(text)) {
    text = plainCharacters(text);
    if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
    if (mark === ',') text = text.includes('.') ? '' : text.replace(',', '.');
    if (!PLAIN.test(text)) return undefined;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

const UNIT = /\s?(\p{L}{1,11}\.?(?: ?[AO][A-Z.]{1,5})?|['′"″])$/u;

const FEET_AND_INCHES = /^(-?)(\d{1,6}) ?(?:['′]|ft)[ -]?(\d{1,2}(?:\.\d{1,6})?) ?(?:["″]|in)$/;

/** Parts a cell such as `10.2 m` or `41.3mAOD` into its figures and the word after them. `32' 6"` gives feet. */
export function splitUnit(cell: string): [figures: string, unit: string] {
  const [, sign, feet, inches] = FEET_AND_INCHES.exec(cell) ?? [];
  if (feet) return [`${sign}${(Number(feet) + Number(inches) / 12).toFixed(6)}`, 'ft'];
  const match = cell.length > LONGEST_NUMBER ? null : UNIT.exec(cell);
  return match ? [cell.slice(0, match.index), match[1]!] : [cell, ''];
}

/** A number in either notation, perhaps with a unit, or a chainage such as `12+345.6`. */
export function looksNumeric(cell: string): boolean {
  if (cell.length > LONGEST_NUMBER) return false;
  if (PLAIN.test(cell)) return true;
  if (!/\p{Nd}/u.test(cell)) return false;
  const figures = splitUnit(cell)[0].replace(/(?<=\d)\+(?=\d)/, '');
  return (parseNumber(figures, '.') ?? parseNumber(figures, ',')) !== undefined;
}

/**
 * The decimal mark of some cells. Those that can be read only one way decide. If all are like `1,234`, the
 * mark that they use more is taken to be decimal.
 */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark {
  let [sure, likely] = [0, 0];
  for (const cell of cells) {
    if (!/[.,]/.test(cell)) continue;
    const figures = splitUnit(cell)[0].replace(/^-?\d+\+/, '');
    const [point, comma] = [parseNumber(figures, '.') !== undefined, parseNumber(figures, ',') !== undefined];
    if (point !== comma) sure += comma ? 1 : -1;
    else if (point) likely += figures.includes(',') ? 1 : -1;
  }
  return (sure || likely) > 0 ? ',' : '.';
}
