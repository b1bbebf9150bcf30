import { gridOf, type Grid } from '../../../geometry/terrain/grid.ts';
import { InputError } from '../../project/input-error.ts';
import type { Progress } from '../file.ts';
import { parseNumber } from '../table/numbers.ts';
import { quoted } from '../table/table.ts';
import { checkGridSize, levelOrEmpty, type GridSize } from './limits.ts';

const KEYS = 'ncols|nrows|[xy]llcorner|[xy]llcent(?:er|re)|cellsize|d[xy]|nodata_value';
const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];

/** Whether text starts with a line of an ESRI ASCII grid's header. */
export const isAsciiGrid = (start: string): boolean => new RegExp(`^\\s*(?:${KEYS})\\s`, 'i').test(start);

/** Some locales write a decimal comma. Thousands are never grouped. */
const numberIn = (word: string): number | undefined =>
  /^[-+]?nan$/i.test(word) ? NaN : parseNumber(word.replace(',', '.'));

const lineAt = (text: string, at: number): string => {
  let line = 1;
  for (let i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) line++;
  return `line ${line}`;
};

interface Header extends GridSize {
  empty?: number;
  /** Where the levels start in the text. */
  end: number;
}

function readHeader(text: string): Header {
  const values = new Map<string, number>();
  const entry = new RegExp(`\\s*(${KEYS})\\s+(\\S{1,60})`, 'iy');
  let end = 0;
  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    const [key, value] = [match[1]!.toLowerCase().replace('centre', 'center'), numberIn(match[2]!)];
    end = entry.lastIndex;
    if (value === undefined || values.has(key)) {
      const problem = values.has(key)
        ? `${key} is given twice`
        : `${key} is ${quoted(match[2]!)}, not a number`;
      throw new InputError({ place: lineAt(text, end), problem, cure: 'Correct the header.' });
    }
    values.set(key, value);
  }
  const need = (...keys: string[]): number => {
    const key = keys.find((each) => values.has(each));
    if (key) return values.get(key)!;
    throw new InputError({
      place: 'header',
      problem: `there is no ${keys[0]}`,
      cure: 'An ASCII grid starts with ncols, nrows, xllcorner, yllcorner and cellsize.',
    });
  };
  const [columns, rows] = [need('ncols'), need('nrows')];
  const cell = { x: need('cellsize', 'dx'), y: need('cellsize', 'dy') };
  const centre = (axis: 'x' | 'y'): number =>
    values.get(`${axis}llcenter`) ?? need(`${axis}llcorner`) + cell[axis] / 2;
  return {
    columns,
    rows,
    cell,
    first: { x: centre('x'), y: centre('y') },
    empty: values.get('nodata_value'),
    end,
  };
}

/** Reads blank-separated numbers without making a string of each plain one. */
class Numbers {
  constructor(
    private readonly text: string,
    public at: number,
  ) {}

  /** Undefined at the end of the text. */
  next(): number | undefined {
    const { text } = this;
    let at = this.at;
    while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
    if (at >= text.length) return undefined;
    const start = at;
    let [figures, digits, divisor, plain] = [0, 0, 0, true];
    for (; at < text.length && text.charCodeAt(at) > SPACE; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        figures = figures * 10 + code - ZERO;
        divisor *= 10;
        digits++;
      } else if (code === POINT && divisor === 0) divisor = 1;
      else if (code !== MINUS || at > start) plain = false;
    }
    this.at = at;
    if (plain && digits > 0 && digits < 60)
      return (text.charCodeAt(start) === MINUS ? -figures : figures) / (divisor || 1);
    const word = text.slice(start, Math.min(at, start + 100));
    const value = numberIn(word);
    if (value !== undefined) return value;
    throw new InputError({
      place: lineAt(text, start),
      problem: `${quoted(word)} is not a level`,
      cure: 'Correct it, or export the grid again.',
    });
  }
}

/** An ESRI ASCII grid: a header, then the levels row by row from the north-west. */
export function readAsciiGrid(text: string, room: number, progress?: Progress): Grid {
  const header = readHeader(text);
  checkGridSize(header, room);
  const { columns, rows, first, cell, empty = NaN, end } = header;
  const miscount = (what: string): InputError =>
    new InputError({
      problem: `it holds ${what} levels than the ${columns} by ${rows} that its header gives`,
      cure: 'It may have been cut short or edited. Download or export it again.',
    });
  if (text.length - end < 2 * columns * rows) throw miscount('fewer');
  const levels = new Float32Array(columns * rows);
  const numbers = new Numbers(text, end);
  for (let row = rows - 1; row >= 0; row--) {
    for (let at = row * columns; at < (row + 1) * columns; at++) {
      const value = numbers.next();
      if (value === undefined) throw miscount('fewer');
      levels[at] = Math.abs(value - empty) < 1e-9 ? NaN : levelOrEmpty(value);
    }
    progress?.(1 - row / rows);
  }
  if (numbers.next() !== undefined) throw miscount('more');
  return gridOf(first, cell, columns, levels);
}
