import { looksNumeric, type DecimalMark } from '../table/numbers.ts';
import { isBlank, lengthIn } from './cells.ts';
import { headingOf, measuresDown, mentionsLevel, unitIn, type Heading } from './names.ts';
import type { ColumnRole } from './options.ts';

/** What a sample of a column looks like. Metres. */
interface Content {
  index: number;
  heading?: Heading;
  numeric: boolean;
  median: number;
  range: number;
  /** 1, 2, 3 ... */
  counts: boolean;
}

/** Lines of one road differ in level by less than this, metres. */
const SAME_ROAD = 2;
/** Chainages span more than this, and levels near a crossing seldom do, metres. */
const SHORTEST_SURVEY = 8;
const LEAST_COORDINATE = 500;

function contentOf(index: number, title: string, sample: readonly string[][], mark: DecimalMark): Content {
  const cells = sample.map((row) => row[index] ?? '').filter((cell) => !isBlank(cell));
  const column = { index, heading: title, role: 'chainage', unit: unitIn(title) } as const;
  const values = cells.flatMap((cell) => lengthIn(cell, column, mark) ?? []);
  const sorted = values.toSorted((a, b) => a - b);
  const trim = Math.floor(sorted.length / 20);
  return {
    index,
    heading: title && !looksNumeric(title) ? headingOf(title) : undefined,
    numeric: cells.length > 0 && values.length * 2 >= cells.length,
    median: sorted[sorted.length >> 1] ?? NaN,
    range: sorted.at(-1 - trim)! - sorted[trim]!,
    counts:
      values.length > 2 &&
      values.every((value, i) => Number.isInteger(value) && (i === 0 || value > values[i - 1]!)),
  };
}

const alike = (a: Content, b: Content): boolean =>
  Math.abs(a.median - b.median) < Math.max(SAME_ROAD, Math.min(a.range, b.range) / 2) &&
  b.range < 4 * a.range + 3 * SAME_ROAD;

/** Roles for columns of numbers with no headings that we know, if only one reading is likely. */
function byContent(numbers: Content[]): ColumnRole[] | undefined {
  const [first, second, third] = numbers;
  if (!first || !second) return undefined;
  if (!third)
    return first.range < SHORTEST_SURVEY && second.range >= SHORTEST_SURVEY
      ? ['level', 'chainage']
      : ['chainage', 'level'];
  const rest = numbers.slice(1);
  const far = (column: Content): boolean => Math.abs(column.median) >= LEAST_COORDINATE;
  const runsAcrossGrid = ([east, north, level]: Content[]): boolean =>
    Math.min(east!.range, north!.range) >= SHORTEST_SURVEY && level!.range < SHORTEST_SURVEY;
  const isPoint = ([east, north, level]: Content[]): boolean =>
    far(east!) &&
    far(north!) &&
    (!alike(east!, north!) || runsAcrossGrid([east!, north!, level!])) &&
    !alike(north!, level!) &&
    level!.range < Math.max(east!.range, north!.range);
  if (numbers.length >= 4 && (isPoint(rest) || (first.counts && runsAcrossGrid(rest))))
    return ['ignore', 'easting', 'northing', 'level'];
  if (isPoint(numbers) && !(first.counts && second.range >= SHORTEST_SURVEY))
    return ['easting', 'northing', 'level'];
  if (rest.every((column) => alike(second, column) && alike(column, second) && column.range < first.range))
    return ['chainage', ...rest.map(() => 'level' as const)];
  return undefined;
}

/** Beside chainages, `East` and `North` are lines if they hold levels: true coordinates run as far as the road. */
function namesLinesByCompass(contents: Content[]): boolean {
  const [along, east, north] = (['chainage', 'easting', 'northing'] as const).map((heading) =>
    contents.find((column) => column.heading === heading && column.numeric),
  );
  return !!along && !!east && !!north && alike(east, north) && east.range + north.range < along.range / 4;
}

/** Settles the headings that depend on what else is there. */
function byHeading(contents: Content[]): (ColumnRole | undefined)[] {
  const has = (heading: Heading): boolean =>
    contents.some((column) => column.heading === heading && column.numeric);
  const isPlan =
    ((has('easting') && has('northing')) || (has('x') && has('y') && has('level'))) &&
    !namesLinesByCompass(contents);
  const along = (['chainage', ...(isPlan ? [] : ['distance', 'station', 'x', 'offset'])] as Heading[]).find(
    has,
  );
  const isBook = has('backsight') || !has('level');
  return contents.map(({ heading, numeric, range }): ColumnRole | undefined => {
    // Beside levels, a staff that never changes is a pole's height, and one in words is who held it.
    if (heading === 'intermediate' && !isBook && !(numeric && range > 0)) return 'ignore';
    if (heading && (heading === along || (heading === 'chainage' && !along))) return 'chainage';
    if (heading === 'x' || heading === 'easting') return isPlan ? (along ? 'ignore' : 'easting') : undefined;
    if (heading === 'y' || heading === 'northing')
      return isPlan ? (along ? 'ignore' : 'northing') : undefined;
    if (heading === 'distance' || heading === 'station' || heading === 'chainage')
      return numeric ? 'ignore' : 'code';
    if (heading === 'offset') return numeric ? 'offset' : 'line';
    return heading;
  });
}

/** What each column holds. Undefined for a column of numbers whose meaning cannot be told. */
export function rolesOf(
  headings: readonly string[],
  sample: readonly string[][],
  mark: DecimalMark,
): (ColumnRole | undefined)[] {
  const width = sample.reduce(
    (most, row) => Math.max(most, row.findLastIndex(Boolean) + 1),
    headings.findLastIndex(Boolean) + 1,
  );
  const contents = Array.from({ length: width }, (_, i) => contentOf(i, headings[i] ?? '', sample, mark));
  const roles = byHeading(contents).map((role, i) => role ?? (contents[i]!.numeric ? undefined : 'code'));
  const unknown = contents.filter(({ index }) => !roles[index]);
  const level = contents.find(({ index, numeric }) => roles[index] === 'level' && numeric);
  const isPlaced = roles.includes('chainage') || roles.includes('easting');

  // `Level before fill` is a line too. In a level book, the height of collimation is not.
  for (const column of level && !roles.includes('backsight') ? contents : []) {
    const isAside = column.heading === 'ignore' || column.heading === 'code';
    if (
      isAside &&
      column.numeric &&
      column.range > 0 &&
      alike(level!, column) &&
      mentionsLevel(headings[column.index]!)
    )
      roles[column.index] = 'level';
  }

  if (!isPlaced && !level) {
    const guessed = byContent(unknown);
    if (guessed) unknown.forEach(({ index }, i) => (roles[index] = guessed[i] ?? 'ignore'));
  } else if (!isPlaced) {
    const others = unknown.filter((column) => !alike(level!, column));
    if (others.length === 1)
      for (const column of unknown) roles[column.index] = column === others[0] ? 'chainage' : 'level';
  } else if (
    roles.some((role) => role === 'backsight' || role === 'intermediate' || role === 'easting') &&
    level
  ) {
    for (const { index } of unknown) roles[index] = 'ignore';
  } else {
    const lines = unknown.filter(({ counts, median }) => !counts || median >= 1000);
    const model = level ?? lines[0];
    if (level || lines.every((column) => alike(model!, column)))
      for (const column of unknown)
        roles[column.index] = lines.includes(column) && alike(model!, column) ? 'level' : 'ignore';
  }
  // Depths read as levels would turn a hump into a sag.
  const first = level?.index ?? roles.indexOf('level');
  return measuresDown(headings[first] ?? '') ? roles.with(first, undefined) : roles;
}
