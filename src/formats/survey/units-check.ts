import type { Finding } from '../../findings/finding.ts';
import { InputError } from '../../project/input-error.ts';
import { parseNumber, splitUnit } from '../table/numbers.ts';
import { columnLetter, quoted } from '../table/table.ts';
import type { Column } from './cells.ts';
import { HEIGHT_ROLES, withRole, type Layout } from './layout.ts';
import { doubt } from './lines.ts';
import { unitNamed } from './names.ts';
import type { LengthUnit, ReadOptions } from './options.ts';

const cellsOf = ({ sample }: Layout, { index }: Column): string[] =>
  sample.map((row) => row[index] ?? '').filter(Boolean);

/** The column's unit, or that of its first cell. */
export const unitShown = (layout: Layout, column: Column): LengthUnit | undefined =>
  unitNamed(splitUnit(cellsOf(layout, column)[0] ?? '')[1]) ?? column.unit;

/**
 * Metres read as millimetres would flatten any hump. Under a heading of millimetres, `10,030` and `10.030` are
 * both 10.03 m, whether the mark groups thousands or the heading is wrong; other fractions are refused.
 */
function settledUnit(layout: Layout, column: Column): LengthUnit | undefined {
  const cells = cellsOf(layout, column);
  if (column.unit !== 'mm' && column.unit !== 'cm') return column.unit;
  const values = cells.flatMap((cell) => parseNumber(cell, layout.mark) ?? []);
  const flat = Math.max(...values) - Math.min(...values) < (column.unit === 'mm' ? 20 : 3);
  if (!flat || values.every(Number.isInteger)) return column.unit;
  if (column.unit === 'mm' && cells.every((cell) => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell))) return 'm';
  throw new InputError({
    place: `column ${columnLetter(column.index)}`,
    problem: `the levels are marked as ${column.unit}, but values such as ${quoted(cells.find((cell) => /[.,]/.test(cell)) ?? '')} look like metres`,
    cure: 'Set the unit of the levels (--level-unit m), or correct the heading.',
  });
}

export const withSettledUnits = (layout: Layout): Layout => ({
  ...layout,
  columns: layout.columns.map((column) =>
    HEIGHT_ROLES.includes(column.role) ? { ...column, unit: settledUnit(layout, column) } : column,
  ),
});

/** Where levels or chainages are in feet and the other has no unit, metres is only a guess. */
export function unitDoubts(layout: Layout, options: ReadOptions): Finding[] {
  const [along, up] = [
    withRole(layout.columns, 'chainage', 'easting'),
    withRole(layout.columns, ...HEIGHT_ROLES),
  ].map((columns) => columns.map((column) => unitShown(layout, column))) as [
    (LengthUnit | undefined)[],
    (LengthUnit | undefined)[],
  ];
  if (up.includes('ft') && along.includes(undefined) && !options.levelUnit)
    return [
      doubt(
        'units',
        'The levels are in feet. The chainages have no unit, and were taken as metres.',
        'Set their unit (--chainage-unit).',
      ),
    ];
  if (along.includes('ft') && up.includes(undefined) && !options.chainageUnit)
    return [
      doubt(
        'units',
        'The chainages are in feet. The levels have no unit, and were taken as metres.',
        'Set their unit (--level-unit).',
      ),
    ];
  return [];
}
