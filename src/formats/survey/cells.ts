import { InputError } from '../../project/input-error.ts';
import { parseNumber, plainCharacters, splitUnit, type DecimalMark } from '../table/numbers.ts';
import { columnLetter } from '../table/table.ts';
import { unitNamed } from './names.ts';
import { LENGTH_UNITS, type ColumnRole, type LengthUnit } from './options.ts';

export interface Column {
  index: number;
  heading: string;
  role: ColumnRole;
  /** As the user or the file states it. Otherwise metres. */
  unit?: LengthUnit;
}

export const cellError = (
  row: number,
  column: Column | undefined,
  problem: string,
  cure: string,
): InputError =>
  new InputError({
    place: `row ${row + 1}${column ? `, column ${columnLetter(column.index)}` : ''}`,
    problem,
    cure,
  });

/** Empty, or a mark that says so. */
export const isBlank = (cell: string | undefined): boolean =>
  !cell ||
  (cell.length <= 4 && cell.charCodeAt(cell.length - 1) > 57
    ? /^(?:[–—]+|n\/?a|null|nan)$/i.test(cell)
    : cell === '-' || cell === '--');

/** `12+345.6` is kilometres and metres; `12+34.5` is hundreds of feet and feet. */
function station(figures: string, mark: DecimalMark, unit: LengthUnit): number | undefined {
  const [, sign, major = '', whole = '', fraction = ''] =
    /^(-?)(\d{1,6}) ?\+ ?(\d{1,3})([.,]\d+)?$/.exec(figures) ?? [];
  const per =
    whole.length === 3 || Number(major) === 0 ? 1000 : whole.length === 2 && unit === 'ft' ? 100 : undefined;
  const minor = parseNumber(whole + fraction.replace(/[.,]/, mark), mark);
  return per && minor !== undefined ? (sign ? -1 : 1) * (Number(major) * per + minor) : undefined;
}

/** A cell in metres, or undefined. A unit in the cell overrides the column's. */
export function lengthIn(cell: string, column: Column, mark: DecimalMark): number | undefined {
  const plain = parseNumber(cell, mark);
  if (plain !== undefined) return plain * LENGTH_UNITS[column.unit ?? 'm'];
  if (cell.length > 48) return undefined;
  const text = plainCharacters(cell);
  const [figures, word] = splitUnit(
    column.role === 'chainage' ? text.replace(/^(?:ch|sta)\.? ?/i, '') : text,
  );
  const unit = word ? unitNamed(word) : (column.unit ?? 'm');
  if (!unit) return undefined;
  // What one notation refuses cannot be a group of thousands, so the other reads it safely.
  const value = parseNumber(figures, mark) ?? parseNumber(figures, mark === '.' ? ',' : '.');
  if (value !== undefined) return value * LENGTH_UNITS[unit];
  const along = column.role === 'chainage' ? station(figures, mark, unit) : undefined;
  return along === undefined ? undefined : along * LENGTH_UNITS[unit === 'km' ? 'm' : unit];
}
