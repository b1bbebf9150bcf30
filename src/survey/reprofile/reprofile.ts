import { levelAt, type Levels } from '../../../geometry/chord/levels.ts';
import { chordOver, measurable } from '../../../geometry/chord/worst-chord.ts';
import { metres, millimetres } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { HogCriteria } from '../criteria.ts';
import { assessedWindow, type SurveyLine } from '../line.ts';
import { chainageText, someOf } from '../wording.ts';
import { DEFAULT_SMOOTHNESS } from './defaults.ts';
import { measuredOn } from './companion.ts';
import { earthworkOf, type Earthwork } from './earthwork.ts';
import { hidesRails, problemOf, withCrossingHeld, type Problem, type ReprofileOptions } from './problem.ts';
import { changedBy, Program } from './program.ts';

export interface Reprofiled extends Earthwork {
  possible: true;
  /** The new road, rounded as it is written and then checked with the exact hog. */
  line: SurveyLine;
  /** The old levels at the same chainages. */
  before: Levels;
  /** The least cut and fill that would do, unsmoothed and unrounded, square metres. */
  leastArea: number;
}

export interface Impossible {
  possible: false;
  /** The rails in the way, and the least that they would have to rise (or, negative, drop). */
  rails: { chainage: number; change: number }[];
  message: string;
}

export type Reprofile = Reprofiled | Impossible;

/** What rounding may add to the earthwork, as a share of the least. */
const ROUNDING_ALLOWANCE = 0.25;

/** Changes are whole millimetres, with more kept in hand each time; tenths where so small a cure needs them. */
const ROUNDINGS = [
  { step: 1e-3, margin: 0.3e-3 },
  { step: 1e-3, margin: 0.65e-3 },
  { step: 1e-3, margin: 1.02e-3 },
  { step: 1e-4, margin: 0.12e-3 },
  { step: 1e-6, margin: 0.012e-3 },
];

function meets(road: Levels, { line, checks, pegs }: Problem): boolean {
  const tooSteep = pegs.slice(1).some(({ chainage }, i) => {
    const last = pegs[i]!;
    return (
      Math.abs(levelAt(road, chainage) - levelAt(road, last.chainage)) >
      last.steepest * (chainage - last.chainage) + 1e-9
    );
  });
  return (
    !tooSteep &&
    checks.every(
      ({ wheelbase, greatest, window, companion }) =>
        !chordOver(measuredOn(road, line, companion), wheelbase, greatest, window),
    )
  );
}

const areaOf = ({ cutArea, fillArea }: Earthwork): number => cutArea + fillArea;

/** As the program counts it: each peg's change over its share of the road. */
const peggedArea = ({ chainages, levels }: Levels): number =>
  earthworkOf({ chainages, levels: levels.map(Math.abs) }).fillArea;

function resultOf(surveyed: SurveyLine, before: Levels, road: Levels, leastArea: number): Reprofiled {
  const change = {
    chainages: road.chainages,
    levels: road.levels.map((level, i) => level - before.levels[i]!),
  };
  const line = { name: surveyed.name, rails: surveyed.rails, slack: surveyed.slack, ...road };
  return { possible: true, line, before, leastArea, ...earthworkOf(change) };
}

function whyNot(program: Program, { pegs }: Problem, possibleUnrestricted: boolean): Impossible {
  const change = program.solve({ margin: 0.5e-3, freeRails: true });
  const rails = pegs
    .map(({ chainage }, i) => ({ chainage, change: change?.levels[i] ?? 0 }))
    .filter((rail, i) => pegs[i]!.rail && Math.abs(rail.change) > 1e-6);
  const moves = rails.map(
    (rail) =>
      `the rail at chainage ${chainageText(rail.chainage)} would have to be ${millimetres(Math.ceil(Math.abs(rail.change) * 1000) / 1000)} ${rail.change < 0 ? 'lower' : 'higher'}`,
  );
  const sentences = [
    moves.length > 0
      ? `No road that passes can meet the rails at their present levels: ${someOf(moves)}.`
      : 'No road that passes can be fitted between the fixed levels.',
    possibleUnrestricted
      ? 'It can be done without moving a rail if the limits on cut, fill, gradient or fixed points are eased.'
      : 'Regrade the track, or take levels further out so that the road has more room.',
  ];
  return { possible: false, rails, message: sentences.join(' ') };
}

function checkInputs(
  line: SurveyLine,
  { wheelbase, distance }: HogCriteria,
  options: ReprofileOptions,
): void {
  if (!measurable(line, wheelbase, assessedWindow(line, distance))) {
    throw new InputError({
      problem: `the levels do not span one ${metres(wheelbase)} wheelbase near the rails`,
      cure: `Take levels to ${metres(distance + wheelbase)} from the outermost rail on each side.`,
    });
  }
  const { maxCut = 0, maxFill = 0, maxGradient = 0, smoothness = 0 } = options;
  if (![maxCut, maxFill, maxGradient, smoothness].every((value) => value >= 0))
    throw new InputError({ problem: 'a limit on the re-profiling is negative', cure: 'Give zero or more.' });
}

/**
 * New levels that meet the limit over the wheelbase and the shorter ones, for little cut and fill. The rails
 * and the ends stay. It keeps its thread busy, so call it from a worker in a page. `progress` goes from 0 to 1.
 */
export async function reprofile(
  line: SurveyLine,
  criteria: HogCriteria,
  options: ReprofileOptions = {},
  progress?: (share: number) => void,
): Promise<Reprofile> {
  checkInputs(line, criteria, options);
  const free = problemOf(line, criteria, options);
  if (meets(free.line, free)) return resultOf(line, free.line, free.line, 0);

  const highs = await (await import('highs')).default();
  // The number of rounds is not known beforehand; some twenty are usual.
  let rounds = 0;
  const onRound = (): void => progress?.(1 - Math.exp(-++rounds / 14));
  const attempt = (problem: Problem): { problem: Problem; program: Program; least?: Levels } => {
    const program = new Program(highs, problem, onRound);
    return { problem, program, least: program.solve({ margin: 0 }) };
  };
  // Where there may be unmarked rails between the outermost, that surface moves only as a last resort.
  const held = hidesRails(line.rails) ? attempt(withCrossingHeld(free)) : undefined;
  const { problem, program, least } = held?.least ? held : attempt(free);
  const { smoothness = DEFAULT_SMOOTHNESS } = options;
  const leastArea = least ? peggedArea(least) : 0;

  let best: Reprofiled | undefined;
  for (const { step, margin } of least ? ROUNDINGS : []) {
    const smoothed =
      smoothness > 0 ? program.solve({ margin, budget: leastArea * (1 + smoothness) }) : undefined;
    const change = smoothed ?? program.solve({ margin });
    const road = change && changedBy(problem.line, change, step);
    if (!road || !meets(road, problem)) continue;
    const result = resultOf(line, problem.line, road, leastArea);
    if (!best || areaOf(result) < areaOf(best)) best = result;
    if (areaOf(result) <= leastArea * (1 + smoothness + ROUNDING_ALLOWANCE)) return result;
  }
  if (best) return best;
  const unrestricted = new Program(
    highs,
    problemOf(line, criteria, { companions: options.companions }),
    onRound,
  );
  return whyNot(program, problem, unrestricted.solve({ margin: 1e-3 }) !== undefined);
}
