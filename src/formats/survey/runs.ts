import type { Stretch } from '../../../geometry/chord/levels.ts';
import { metres } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { SurveyLine } from '../../survey/line.ts';
import { chainageText } from '../../survey/wording.ts';
import { cellError } from './cells.ts';
import type { Entries } from './rows.ts';

/** Entries that belong to one line, in the file's order. */
export interface Run {
  name?: string;
  entries: number[];
}

/** Offsets further apart than this are on different lines, metres. */
const BETWEEN_LINES = 0.4;

/** Distances that start within this of 0 may be measured from the railway, metres. */
export const NEAR_ZERO = 3;
/** Parts of one line are no further apart than this, which spans several tracks, metres. */
const BETWEEN_PARTS = 15;

/** Chainages and levels are kept to a micrometre, which hides the noise of converting units. */
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

export const offsetName = (offset: number): string => `Offset ${metres(Number(offset.toFixed(2)))}`;

/** Groups entries whose offsets are close, in order of offset. */
export function byOffset(
  entries: readonly number[],
  offsets: Float64Array,
): (Run & { offset: number; width: number })[] {
  const groups: number[][] = [];
  const sorted = entries.toSorted((a, b) => offsets[a]! - offsets[b]!);
  sorted.forEach((entry, i) => {
    if (i > 0 && offsets[entry]! - offsets[sorted[i - 1]!]! <= BETWEEN_LINES) groups.at(-1)!.push(entry);
    else groups.push([entry]);
  });
  return groups.map((group) => {
    const [offset, width] = [
      offsets[group[group.length >> 1]!]!,
      offsets[group.at(-1)!]! - offsets[group[0]!]!,
    ];
    return { name: offsetName(offset), offset, width, entries: group.sort((a, b) => a - b) };
  });
}

/** Groups entries by name. An empty cell repeats the name above it. */
export function byName(entries: readonly number[], nameOf: (entry: number) => string): Run[] {
  const runs = new Map<string, Run>();
  let name = '';
  for (const entry of entries) {
    name = nameOf(entry) || name;
    const key = name.toLowerCase();
    if (!runs.has(key)) runs.set(key, { name: name.slice(0, 80) || undefined, entries: [] });
    runs.get(key)!.entries.push(entry);
  }
  return [...runs.values()];
}

export function areEndToEnd(stretches: readonly Stretch[]): boolean {
  const sorted = stretches.toSorted((a, b) => a.from - b.from);
  const gaps = sorted.slice(1).map(({ from }, i) => from - sorted[i]!.to);
  return gaps.length > 0 && gaps.every((gap) => gap >= 0 && gap <= BETWEEN_PARTS);
}

export const stretchOf = ({ entries }: Run, chainages: Float64Array): Stretch => ({
  from: entries.reduce((least, entry) => Math.min(least, chainages[entry]!), Infinity),
  to: entries.reduce((most, entry) => Math.max(most, chainages[entry]!), -Infinity),
});

/** Breaks the entries wherever the chainage turns round. */
export function monotoneRuns(entries: readonly number[], chainages: Float64Array): number[][] {
  const runs: number[][] = [[]];
  let way = 0;
  entries.forEach((entry, i) => {
    const step = i === 0 ? 0 : Math.sign(chainages[entry]! - chainages[entries[i - 1]!]!);
    if (step * way >= 0) {
      runs.at(-1)!.push(entry);
      way ||= step;
      return;
    }
    // Walked out and back, the last chainage comes twice: once for each line.
    const run = runs.at(-1)!;
    const next = entries[i + 1];
    const turnsBack = next !== undefined && (chainages[next]! - chainages[entry]!) * step > 0;
    const repeats = turnsBack && run.length > 2 && chainages[run.at(-1)!] === chainages[run.at(-2)!];
    runs.push(repeats ? [run.pop()!, entry] : [entry]);
    way = repeats ? step : 0;
  });
  return runs;
}

/** Lines one below another, if each pass goes over the same road; otherwise one line whose rows are out of order. */
export function stackedRuns(entries: number[], chainages: Float64Array, { captions, rows }: Entries): Run[] {
  const runs = monotoneRuns(entries, chainages);
  if (runs.length === 1 || runs.some(({ length }) => length < 3)) return [{ entries }];
  const spans = runs.map(
    (run) => [chainages[run[0]!]!, chainages[run.at(-1)!]!].sort((a, b) => a - b) as [number, number],
  );
  const [from, to] = spans.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  if (spans.some(([low, high]) => Math.min(high, to) - Math.max(low, from) < (to - from) / 4))
    return [{ entries }];
  const [first, second] = runs as [number[], number[]];
  const turn = chainages[first.at(-1)!]!;
  const isVee =
    runs.length === 2 &&
    turn === spans[0]![0] &&
    chainages[second[0]!] === spans[1]![0] &&
    turn >= 0 &&
    turn < NEAR_ZERO;
  if (isVee && !captions.has(second[0]!) && rows[second[0]!] === rows[first.at(-1)!]! + 1) {
    const problem =
      'the chainages fall and then rise, so these could be two lines or distances each side of the railway';
    throw cellError(
      rows[second[0]!]!,
      undefined,
      problem,
      'Make one side negative, or put an empty row between the lines.',
    );
  }
  return runs.map((run) => ({ name: captions.get(run[0]!)?.slice(0, 80), entries: run }));
}

/** A run in order of chainage. A point that is booked twice alike counts once. */
export function lineOf(
  name: string,
  run: Run,
  chainages: Float64Array,
  levels: Float64Array,
  { rows, rails }: Entries,
): SurveyLine {
  const sorted = run.entries.toSorted((a, b) => chainages[a]! - chainages[b]!);
  const line = { chainages: new Float64Array(sorted.length), levels: new Float64Array(sorted.length) };
  const railChainages = new Set<number>();
  let [count, previous] = [0, 0];
  for (const entry of sorted) {
    const chainage = tidy(chainages[entry]!);
    const level = tidy(levels[entry]!);
    if (rails.has(entry)) railChainages.add(chainage);
    if (Number.isNaN(level)) continue;
    if (count === 0 || chainage !== line.chainages[count - 1]) {
      line.chainages[count] = chainage;
      line.levels[count++] = level;
      previous = entry;
    } else if (level !== line.levels[count - 1]) {
      const problem = `chainage ${chainageText(chainage)} already has a different level, on row ${rows[previous]! + 1}`;
      throw cellError(
        rows[entry]!,
        undefined,
        problem,
        'Correct one of them. For a step, put the second 1 mm further on; for several lines, add a Line column.',
      );
    }
  }
  if (count < 2) {
    const place = sorted[0] === undefined ? undefined : `row ${rows[sorted[0]]! + 1}`;
    throw new InputError({
      place,
      problem: `the line "${name}" has fewer than two levels`,
      cure: 'Give more levels, or leave that line out.',
    });
  }
  return {
    name,
    chainages: line.chainages.slice(0, count),
    levels: line.levels.slice(0, count),
    rails: [...railChainages],
  };
}
