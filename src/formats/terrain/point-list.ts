import { boxAround, boxesOverlap, type Box } from '../../../geometry/box.ts';
import { InputError } from '../../project/input-error.ts';
import { decimalMarkOf, looksNumeric, parseNumber, splitUnit, type DecimalMark } from '../table/numbers.ts';
import { columnLetter, quoted, type Table } from '../table/table.ts';
import { CUT_DOWN, levelOrEmpty, MOST_COORDINATE, MOST_POINTS } from './limits.ts';

const ADD_HEADER = 'Put a header such as Easting,Northing,Level above the points.';
const HEADINGS = [
  /^(?:eastings?|east|e|x)$/,
  /^(?:northings?|north|n|y)$/,
  /^(?:(?:ground|reduced|spot) ?)?(?:levels?|elevation|elev|height|ht|rl|z|h)$/,
];
const METRES_IN = new Map([
  ...['', 'm', 'metres', 'meters', 'maod', 'mod'].map((unit) => [unit, 1] as const),
  ...['ft', 'feet'].map((unit) => [unit, 0.3048] as const),
  ['cm', 0.01],
  ['mm', 0.001],
]);

interface Column {
  index: number;
  /** Metres in its unit. */
  unit: number;
}

const unitNamed = (word: string): number | undefined =>
  METRES_IN.get(word.toLowerCase().replace(/[ .]/g, ''));

/** Easting, northing and level, if this row names all three. */
function headedColumns(row: readonly string[]): Column[] | undefined {
  const words = row.map(
    (cell) =>
      cell
        .slice(0, 60)
        .normalize('NFKC')
        .toLowerCase()
        .match(/\p{L}+/gu) ?? [],
  );
  const columns = HEADINGS.map((heading) =>
    words.flatMap((cell, index) =>
      cell.flatMap((_, i) => {
        const unit = unitNamed(cell.slice(i + 1).join(''));
        return unit && heading.test(cell.slice(0, i + 1).join(' ')) ? [{ index, unit }] : [];
      }),
    ),
  );
  if (columns.some((found) => found.length === 0)) return undefined;
  if (columns.every((found) => found.length === 1)) return columns.flat();
  throw new InputError({
    problem: 'its header names more than one column of eastings, northings or levels',
    cure: 'Keep one of each.',
  });
}

const figuresIn = (row: readonly string[]): number => row.filter(looksNumeric).length;

/** Three figures and no word, with slips in them or the wrong separator between them. A date is one figure. */
function isDamaged(row: readonly string[]): boolean {
  const text = row.join(' ').slice(0, 200);
  const figures = text.split(/[\s;,|]+/).filter((part) => /\d/.test(part) && !/\d[-/:]\d/.test(part));
  return figures.length >= 3 && !/\p{L}{3}/u.test(text);
}

/** Without a header: three columns of numbers, perhaps after one of point numbers. */
function bareColumns(rows: readonly string[][]): Column[] {
  const sample = rows.slice(0, 1000).filter((row) => figuresIn(row) >= 3);
  const numeric = [...(sample[0] ?? []).keys()].filter(
    (index) => 2 * sample.filter((row) => looksNumeric(row[index] ?? '')).length > sample.length,
  );
  const first = sample.map((row) => row[numeric[0]!] ?? '');
  const numbered = 2 * new Set(first.filter((cell) => /^\d+$/.test(cell))).size > first.length;
  const indexes = numeric.length > 3 && numbered ? numeric.slice(1, 4) : numeric;
  if (indexes.length === 3) return indexes.map((index) => ({ index, unit: 1 }));
  const problem = sample.length > 0 ? 'it is not clear which columns hold the points' : 'it holds no terrain';
  const cure =
    sample.length > 0 ? ADD_HEADER : 'Use an ASCII grid, a GeoTIFF, a LandXML surface or a list of points.';
  throw new InputError({ problem, cure });
}

function valueOf(cell: string, { index, unit }: Column, mark: DecimalMark, row: number): number {
  let value = (parseNumber(cell, mark) ?? NaN) * unit;
  if (Number.isNaN(value)) {
    const [figures, word] = splitUnit(cell);
    value = (parseNumber(figures, mark) ?? NaN) * (unitNamed(word) ?? NaN);
  }
  if (!Number.isNaN(value)) return value;
  throw new InputError({
    place: `row ${row + 1}, column ${columnLetter(index)}`,
    problem: cell === '' ? 'a figure is missing' : `${quoted(cell)} is not a number`,
    cure: 'Correct it, or remove the row.',
  });
}

function pointsOf(
  rows: readonly string[][],
  columns: Column[],
  start: number,
  headed: boolean,
): Float64Array {
  const cellsOf = (row: readonly string[]): string[] => columns.map(({ index }) => row[index] ?? '');
  const mark = decimalMarkOf(rows.slice(start, start + 2000).flatMap(cellsOf));
  const points = new Float64Array(3 * Math.min(rows.length, MOST_POINTS));
  let count = 0;
  for (let row = start; row < rows.length; row++) {
    const cells = cellsOf(rows[row]!);
    // Titles, totals and repeated headers have no two of the figures. Any other row must read whole.
    if (figuresIn(cells) < 2 && figuresIn(rows[row]!) < 3 && !isDamaged(rows[row]!)) continue;
    if (headed && /^(totals?|sum|average|mean)\b/i.test(rows[row]![0] ?? '')) continue;
    if (count === MOST_POINTS)
      throw new InputError({ problem: `it has over ${MOST_POINTS} points`, cure: CUT_DOWN });
    const [x, y, z] = cells.map((cell, k) => valueOf(cell, columns[k]!, mark, row)) as [
      number,
      number,
      number,
    ];
    if (Math.max(Math.abs(x), Math.abs(y)) > MOST_COORDINATE) {
      throw new InputError({
        place: `row ${row + 1}`,
        problem: 'the point is not on any grid',
        cure: 'Correct it.',
      });
    }
    points.set([x, y, levelOrEmpty(z)], 3 * count++);
  }
  return points.slice(0, 3 * count);
}

/** Bare columns come in either order, so the site decides which is the easting. */
function facingSite(points: Float64Array, site: Box): Float64Array {
  const box = boxAround(
    (function* () {
      for (let at = 0; at < points.length; at += 3) yield { x: points[at]!, y: points[at + 1]! };
    })(),
  );
  if (!boxesOverlap(site, { minX: box.minY, minY: box.minX, maxX: box.maxY, maxY: box.maxX })) return points;
  if (!boxesOverlap(site, box)) return points.map((_, at) => points[at + [1, -1, 0][at % 3]!]!);
  throw new InputError({ problem: 'either of its first two columns could be the easting', cure: ADD_HEADER });
}

/** x, y and z of each point of a table. Without a header or a `site`, the easting is taken to come first. */
export function readPointList({ rows }: Table, site?: Box): Float64Array {
  const firstData = rows.findIndex((row) => figuresIn(row) >= 3);
  for (let row = Math.min(firstData, 200) - 1; row >= 0; row--) {
    const columns = headedColumns(rows[row]!);
    if (columns) return pointsOf(rows, columns, row + 1, true);
  }
  const columns = bareColumns(rows);
  const above = rows.slice(0, firstData).findLast((row) => row.some(Boolean)) ?? [];
  if (
    columns.every(({ index }) => /\p{L}/u.test(above[index] ?? '')) &&
    above.length === rows[firstData]!.length
  ) {
    const problem = `its header ${quoted(above.join(','))} does not name an easting, a northing and a level`;
    throw new InputError({ problem, cure: ADD_HEADER });
  }
  const points = pointsOf(rows, columns, 0, false);
  return site ? facingSite(points, site) : points;
}
