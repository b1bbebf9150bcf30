import type { Finding } from '../../findings/finding.ts';
import { counted, metres, millimetres } from '../../findings/format.ts';
import { cellError, lengthIn, type Column } from './cells.ts';
import { withRole, type Layout } from './layout.ts';
import { isBenchmark } from './names.ts';
import type { Entries } from './rows.ts';

/** The level given to the first point where there is no benchmark, metres. */
const ASSUMED_DATUM = 100;
/** A booked level may differ from ours by rounding, metres. */
const BOOKING_TOLERANCE = 0.0015;
/** A run of a few set-ups should close within this, metres. The sources give no figure. */
const GREATEST_MISCLOSURE = 0.01;

type Sights = (entry: number) => Record<'back' | 'inter' | 'fore' | 'booked', number>;

function sightsOf({ values }: Entries, columns: readonly Column[]): Sights {
  const [back, inter, fore, booked] = (['backsight', 'intermediate', 'foresight', 'level'] as const).map(
    (role) => values.get(withRole(columns, role)[0]!),
  );
  return (i) => ({
    back: back?.[i] ?? NaN,
    inter: inter?.[i] ?? NaN,
    fore: fore?.[i] ?? NaN,
    booked: booked?.[i] ?? NaN,
  });
}

const has = (value: number): boolean => !Number.isNaN(value);

/** By height of collimation, with the first point at 0. */
function reduced(rows: readonly number[], sights: Sights, hasBacksights: boolean): Float64Array {
  let collimation = hasBacksights ? NaN : sights(0).inter;
  let changePoint = 0;
  return Float64Array.from(rows, (row, entry) => {
    const { back, inter, fore } = sights(entry);
    const refuse = (problem: string): Error =>
      cellError(row, undefined, problem, 'Check the booking of this row and the one before.');
    if (has(inter) && (has(back) || has(fore)))
      throw refuse('an intermediate sight shares its row with another sight');
    const sight = has(inter) ? inter : fore;
    if (!has(sight) && !has(back)) throw refuse('there is no staff reading');
    if (has(sight) && !has(collimation)) throw refuse('this sight has no backsight before it');
    if (!has(sight) && has(collimation)) throw refuse('this backsight has no foresight before it');
    const level = has(sight) ? collimation - sight : changePoint;
    if (has(fore)) [collimation, changePoint] = [NaN, level];
    if (has(back)) collimation = level + back;
    return level;
  });
}

/** The book's own totals, if it has them, should be the sums of its sights. */
function totalsFault(
  layout: Layout,
  { passedOver }: Entries,
  columns: readonly Column[],
  sums: { backsight: number; foresight: number },
): string | undefined {
  const totals = passedOver.filter((row) =>
    layout.rows[row]!.some((cell) => /^(?:totals?|sums?|[Σ∑])$/i.test(cell)),
  );
  if (totals.length !== 1) return undefined;
  for (const role of ['backsight', 'foresight'] as const) {
    const column = withRole(columns, role)[0];
    const booked = column && lengthIn(layout.rows[totals[0]!]![column.index] ?? '', column, layout.mark);
    if (booked !== undefined && Math.abs(booked - sums[role]) > BOOKING_TOLERANCE)
      return `On row ${totals[0]! + 1} the ${role}s are totalled as ${metres(booked)}, but they add up to ${metres(sums[role])}.`;
  }
  return undefined;
}

function bookFinding(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
  levels: Float64Array,
  datum: string,
): Finding {
  const [{ rows }, sights] = [entries, sightsOf(entries, columns)];
  const all = rows.map((_, entry) => sights(entry));
  const sum = (key: 'back' | 'fore', upTo: number): number =>
    all.slice(0, upTo).reduce((total, each) => total + (each[key] || 0), 0);
  const closing = all.findLastIndex(({ fore }) => has(fore));
  const [backs, fores] = [sum('back', closing), sum('fore', closing + 1)];
  const sums =
    closing < 0
      ? ''
      : ` Backsights ${metres(backs)} less foresights ${metres(fores)} is ${metres(backs - fores)}; the last foresight's level less the first is ${metres(levels[closing]! - levels[0]!)}.`;
  const wrong = all.flatMap(({ booked }, entry) =>
    Math.abs(booked - levels[entry]!) > BOOKING_TOLERANCE ? entry : [],
  );
  const [opens, closes] = [0, -1].map((end) =>
    layout.rows[rows.at(end)!]!.find(isBenchmark)
      ?.toLowerCase()
      .replace(/\W|\b(?:close|closing|open|opening|check)\b/g, ''),
  );
  const misclosure =
    opens !== undefined && opens === closes ? Math.abs(levels.at(-1)! - levels[0]!) : undefined;
  const faults = [
    totalsFault(layout, entries, columns, { backsight: sum('back', rows.length), foresight: fores }),
    wrong.length > 0 &&
      `The arithmetic check fails on ${counted(wrong.length, 'row')}: row ${rows[wrong[0]!]! + 1} is booked at ${all[wrong[0]!]!.booked.toFixed(3)} m but reduces to ${levels[wrong[0]!]!.toFixed(3)} m. The readings are used.`,
    misclosure !== undefined &&
      misclosure > GREATEST_MISCLOSURE + 1e-9 &&
      `It misses its benchmark by ${millimetres(misclosure)}.`,
  ].filter(Boolean);
  const closure =
    misclosure === undefined ? '' : ` It closes on its benchmark within ${millimetres(misclosure)}.`;
  return {
    rule: 'level-book',
    status: faults.length > 0 ? 'review' : 'info',
    clause: 'NR/L3/TRK/4041 D.3',
    message: `The level book is reduced ${datum}.${sums}${faults.length > 0 ? ` ${faults.join(' ')}` : closure}`,
    cure: faults.length > 0 ? 'Check the booking, or level it again.' : undefined,
  };
}

/** Levels from staff readings, with the arithmetic check. The first booked level is the datum. */
export function reduceBook(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
): { levels: Float64Array; finding: Finding } {
  const { rows } = entries;
  const sights = sightsOf(entries, columns);
  const relative = reduced(rows, sights, withRole(columns, 'backsight').length > 0);
  const benchmark = rows.findIndex((_, entry) => has(sights(entry).booked));
  const origin = benchmark < 0 ? ASSUMED_DATUM : sights(benchmark).booked - relative[benchmark]!;
  const levels = relative.map((level) => level + origin);
  const datum =
    benchmark < 0
      ? `on an assumed datum of ${ASSUMED_DATUM} m`
      : `from the level on row ${rows[benchmark]! + 1}`;
  return { levels, finding: bookFinding(layout, entries, columns, levels, datum) };
}
