import type { Finding } from '../../findings/finding.ts';
import { counted } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { SurveyLine } from '../../survey/line.ts';
import { someOf } from '../../survey/wording.ts';
import { columnLetter } from '../table/table.ts';
import type { Column } from './cells.ts';
import { withRole, type Layout } from './layout.ts';
import { reduceBook } from './level-book.ts';
import { lineName } from './names.ts';
import { pointLines } from './point-lines.ts';
import { entriesOf, type Entries } from './rows.ts';
import {
  areEndToEnd,
  byName,
  byOffset,
  lineOf,
  monotoneRuns,
  stackedRuns,
  stretchOf,
  type Run,
} from './runs.ts';

export const MOST_LINES = 200;
/** Coordinates written to a millimetre put this much doubt in the distance between two points, metres. */
const COORDINATE_SLACK = 0.003;

/** A code that is used less often marks a feature, not a line. */
const FEWEST_CODED = 10;

export interface Lines {
  lines: SurveyLine[];
  findings: Finding[];
  /** Sentences on how the rows were read. */
  notes: string[];
}

export const doubt = (item: string, message: string, cure: string): Finding => ({
  rule: 'survey-reading',
  status: 'review',
  item,
  clause: 'NR/L3/TRK/4041 D.3',
  message,
  cure,
});

export function checkLineCount(count: number): void {
  if (count > MOST_LINES)
    throw new InputError({
      problem: `the survey has more than ${MOST_LINES} lines`,
      cure: 'Check the column that names the lines, or split the file.',
    });
}

const rowsText = (rows: readonly number[]): string =>
  `${rows.length > 1 ? 'rows' : 'row'} ${someOf(rows.map((row) => String(row + 1)))}`;

/** Where chainages repeat, a column of words names the lines, whatever its heading, if it sorts the repeats apart. */
function codedRuns(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
  all: number[],
): Run[] | undefined {
  const chainages = entries.values.get(withRole(columns, 'chainage')[0]!);
  const distinct = (run: readonly number[]): number => new Set(run.map((entry) => chainages![entry])).size;
  const isFull = ({ index }: Column): boolean =>
    all.every((entry) => layout.rows[entries.rows[entry]!]![index]);
  const full = withRole(columns, 'code').filter(isFull);
  if (!chainages || full.length === 0 || distinct(all) > 0.75 * all.length) return undefined;
  return full
    .map(({ index }) => byName(all, (entry) => layout.rows[entries.rows[entry]!]![index]!))
    .find((runs) =>
      runs.every((run) => run.entries.length >= FEWEST_CODED && distinct(run.entries) === run.entries.length),
    );
}

/** The lines that the file itself names, by a column of names, of offsets, or both. */
function namedRuns(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
  all: number[],
): Run[] | undefined {
  const [names, offsets] = [withRole(columns, 'line')[0], withRole(columns, 'offset')[0]];
  if (names) return byName(all, (entry) => layout.rows[entries.rows[entry]!]![names.index] ?? '');
  if (!offsets) return codedRuns(layout, entries, columns, all);
  const values = entries.values.get(offsets)!;
  const groups = byOffset(all, values);
  if (groups.every(({ width }) => width <= 1)) return groups;
  // Offsets that are close together but exact, as from a model, are each a line. Others are a path that wanders.
  const exact = byName(all, (entry) => `Offset ${values[entry]} m`);
  return exact.length * FEWEST_CODED > all.length && groups.length === 1 ? undefined : exact;
}

function placed(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
  found: Lines,
): { runs: Run[]; chainages: Float64Array; slack?: number } {
  const valuesOf = (role: Column['role']): Float64Array | undefined =>
    entries.values.get(withRole(columns, role)[0]!)?.subarray(0, entries.rows.length);
  const chainages = valuesOf('chainage');
  const place = chainages ?? valuesOf('easting')!;
  const all = entries.rows.map((_, entry) => entry).filter((entry) => !Number.isNaN(place[entry]));
  if (all.length < 2)
    throw new InputError({
      problem: 'there are fewer than two levels',
      cure: 'Give a row for each point, with its chainage and level.',
    });
  const named = namedRuns(layout, entries, columns, all);
  checkLineCount(named?.length ?? 0);
  if (chainages && named && areEndToEnd(named.map((run) => stretchOf(run, chainages)))) {
    found.notes.push(`The ${named.length} named parts follow one another, and were joined into one line.`);
    return { chainages, runs: [{ entries: all }] };
  }
  if (chainages) return { chainages, runs: named ?? stackedRuns(all, chainages, entries) };

  const { runs, strays, chainages: along } = pointLines(all, place, valuesOf('northing')!, named);
  found.notes.push(
    `The points were sorted onto ${counted(runs.length, 'line')}. Chainage 0 is the end at which the file begins.`,
  );
  if (strays.length > 0) {
    const message = `${counted(strays.length, 'point is', 'points are')} on no line, and not checked: ${rowsText(strays.map((entry) => entries.rows[entry]!))}.`;
    found.findings.push(
      doubt('strays', message, 'Delete any that are not on the road, or add a Line column.'),
    );
  }
  return { runs, chainages: along, slack: COORDINATE_SLACK };
}

function levelSeries(
  layout: Layout,
  entries: Entries,
  columns: readonly Column[],
  found: Lines,
): { name: string; levels: Float64Array }[] {
  if (withRole(columns, 'backsight', 'intermediate', 'foresight').length > 0) {
    const { levels, finding } = reduceBook(layout, entries, columns);
    found.findings.push(finding);
    return [{ name: 'Level', levels }];
  }
  const levelColumns = withRole(columns, 'level');
  return levelColumns.flatMap((column) => {
    const levels = entries.values.get(column)!.subarray(0, entries.rows.length);
    const name =
      lineName(column.heading) ||
      (levelColumns.length > 1 ? `Column ${columnLetter(column.index)}` : 'Level');
    if (levels.some((level) => !Number.isNaN(level))) return { name, levels };
    found.notes.push(`Column ${columnLetter(column.index)} is empty.`);
    return [];
  });
}

/** Chainages that are not were converted or worked out, and carry the rounding of their source. */
const isWholeMillimetres = (chainage: number): boolean =>
  Math.abs(chainage * 1000 - Math.round(chainage * 1000)) < 1e-4;

/** The lines in one group of columns. */
export function linesOf(layout: Layout, columns: readonly Column[]): Lines {
  const found: Lines = { lines: [], findings: [], notes: [] };
  const entries = entriesOf(layout, columns);
  const { runs, chainages, slack } = placed(layout, entries, columns, found);
  const series = levelSeries(layout, entries, columns, found);
  checkLineCount(runs.length * series.length);
  // The first line's caption stands above the header.
  if (runs.length > 1 && runs[1]!.name)
    runs[0]!.name ??= layout.rows[layout.start - 2]?.find(Boolean)?.slice(0, 80);
  runs.forEach((run, i) => {
    const part = run.name ?? (runs.length > 1 ? `Line ${i + 1}` : '');
    for (const { name, levels } of series) {
      const line = lineOf(
        part && series.length > 1 ? `${part}, ${name}` : part || name,
        run,
        chainages,
        levels,
        entries,
      );
      found.lines.push({
        ...line,
        slack: slack ?? (line.chainages.every(isWholeMillimetres) ? undefined : COORDINATE_SLACK),
      });
    }
  });
  if (!slack && runs.some((run) => monotoneRuns(run.entries, chainages).length > 1))
    found.notes.push('The rows were out of order, and were sorted by chainage.');
  else if (!slack && runs.some(({ entries: each }) => chainages[each[0]!]! > chainages[each.at(-1)!]!))
    found.notes.push('It was walked down the chainage.');
  if (entries.passedOver.length > 0)
    found.notes.push(`Taken for titles, totals or benchmarks: ${rowsText(entries.passedOver)}.`);
  return found;
}
