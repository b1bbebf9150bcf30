import { stretchesOver } from '../../../geometry/chord/hog-along.ts';
import {
  extentOf,
  levelAt,
  levelsOf,
  overlapOf,
  type Levels,
  type Stretch,
} from '../../../geometry/chord/levels.ts';
import { worstChord } from '../../../geometry/chord/worst-chord.ts';
import { InputError } from '../../project/input-error.ts';
import { shorterWheelbases, SURVEY_SPACING } from '../../standards/hog.ts';
import { greatestHog, type HogCriteria } from '../criteria.ts';
import { assessedWindow, railSpan, type SurveyLine } from '../line.ts';
import { allowedSpacing } from '../spacing.ts';
import { chainageText, stretchText } from '../wording.ts';
import { matchedTo, type Companion } from './companion.ts';

/** Lengths in metres. */
export interface ReprofileOptions {
  /** 0 allows only fill. */
  maxCut?: number;
  maxFill?: number;
  /** Chainages whose levels must stay, besides the rails and the ends. */
  fixed?: readonly number[];
  /** Rise over run, on the assessed approaches. Elsewhere the road is made no steeper than this or than it is. */
  maxGradient?: number;
  /** The share of extra earthwork that may be spent on fewer, gentler kinks. Default 0.25. */
  smoothness?: number;
  companions?: readonly Companion[];
}

/** A point whose level the solver chooses. The change of level runs straight from one peg to the next. */
export interface Peg {
  chainage: number;
  level: number;
  /** The bounds of its change of level. */
  lowest: number;
  highest: number;
  rail: boolean;
  /** From the first rail to the last. */
  onCrossing: boolean;
  /** The steepest gradient allowed from here to the next peg. */
  steepest: number;
}

/** No chord of this wheelbase may have a greater hog in this window. */
export interface HogCheck {
  wheelbase: number;
  window: Stretch;
  greatest: number;
  /** The line to measure, if it is not the one being re-profiled. */
  companion?: Companion;
}

export interface Problem {
  /** The old road, with a point at every peg and its levels as they will be written. */
  line: Levels;
  pegs: Peg[];
  checks: HogCheck[];
}

/** How far beyond the assessed road the new levels may run out. */
const RUN_OUT = 60;
const LONGEST_WORKS = 1500;
/** A denser survey keeps its texture, and is moved by pegs at least `PEG_SPACING` apart. */
const MOST_PEGS = 500;
const PEG_SPACING = 0.5;
/** Two rails further apart than this are not those of one track, so there may be others between them. */
const WIDEST_TRACK = 3;

export const hidesRails = (rails: readonly number[] = []): boolean =>
  rails.length === 2 && rails[1]! - rails[0]! > WIDEST_TRACK;

/** Levels are written to a micrometre at most. */
export const asWritten = (level: number): number => Math.round(level * 1e6) / 1e6;

/** The stretch that may change. Without rails, that round the humps. */
function worksOf(line: SurveyLine, checks: readonly HogCheck[]): Stretch {
  const extent = extentOf(line);
  const cores =
    line.rails?.length || extent.to - extent.from <= LONGEST_WORKS
      ? checks.map(({ window }) => window)
      : checks.flatMap(({ wheelbase, greatest }) => stretchesOver(line, wheelbase, greatest));
  const from = cores.reduce((least, core) => Math.min(least, core.from), cores[0]?.from ?? extent.from);
  const to = cores.reduce((most, core) => Math.max(most, core.to), from);
  const works = overlapOf(extent, { from: from - RUN_OUT, to: to + RUN_OUT })!;
  if (works.to - works.from <= LONGEST_WORKS) return works;
  throw new InputError({
    problem: `the road to re-profile is more than ${LONGEST_WORKS} m long`,
    cure: 'Say where the rails are, or cut the survey down to one crossing.',
  });
}

/** Points that split each gap which is too wide to set out from. */
function infill(line: SurveyLine, works: Stretch): number[] {
  const rails = railSpan(line);
  const added: number[] = [];
  for (let i = 1; i < line.chainages.length; i++) {
    let from = Math.max(works.from, line.chainages[i - 1]!);
    const to = Math.min(works.to, line.chainages[i]!);
    while (to - from > SURVEY_SPACING[0].gap + 0.05) {
      const fits = (gap: number): boolean =>
        gap <= allowedSpacing({ from, to: Math.min(to, from + gap) }, rails);
      from = asWritten(from + ([5, 2].find(fits) ?? 1));
      if (to - from > 0.05) added.push(from);
    }
  }
  return added;
}

function withPoints(line: Levels, extra: readonly number[]): Levels {
  const all = new Float64Array(line.chainages.length + extra.length);
  all.set(line.chainages);
  all.set(extra, line.chainages.length);
  const chainages = all.sort().filter((at, i) => at !== all[i - 1]);
  return { chainages, levels: chainages.map((at) => asWritten(levelAt(line, at))) };
}

function pegChainages(line: Levels, works: Stretch, held: ReadonlySet<number>): number[] {
  const inside = line.chainages.filter((at) => at >= works.from && at <= works.to);
  const spacing =
    inside.length > MOST_PEGS ? Math.max(PEG_SPACING, (works.to - works.from) / (2 * MOST_PEGS)) : 0;
  const kept: number[] = [];
  for (const at of inside) if (held.has(at) || at - kept.at(-1)! >= spacing - 1e-9) kept.push(at);
  return kept;
}

function pegsOf(
  line: Levels,
  rails: readonly number[],
  chainages: number[],
  held: ReadonlySet<number>,
  window: Stretch,
  options: ReprofileOptions,
): Peg[] {
  const { maxCut = Infinity, maxFill = Infinity, maxGradient = Infinity } = options;
  const railLine = levelsOf(rails.map((chainage) => ({ chainage, level: levelAt(line, chainage) })));
  const onCrossing = (at: number): boolean => rails.length > 1 && at >= rails[0]! && at <= rails.at(-1)!;
  return chainages.map((chainage, i) => {
    const level = levelAt(line, chainage);
    const stays = held.has(chainage);
    // Between the rails the surface may only move towards their plane.
    const toPlane = onCrossing(chainage) ? levelAt(railLine, chainage) - level : undefined;
    const next = chainages[i + 1] ?? chainage + 1;
    const middle = (chainage + next) / 2;
    const isApproach = middle > window.from && middle < window.to && !onCrossing(middle);
    const gradient = Math.abs(levelAt(line, next) - level) / (next - chainage);
    return {
      chainage,
      level,
      lowest: stays ? 0 : Math.max(-maxCut, Math.min(0, toPlane ?? -Infinity)),
      highest: stays ? 0 : Math.min(maxFill, Math.max(0, toPlane ?? Infinity)),
      rail: rails.includes(chainage),
      onCrossing: onCrossing(chainage),
      steepest: isApproach ? maxGradient : Math.max(maxGradient, gradient),
    };
  });
}

/** The same problem with the whole crossing held, from its first rail to its last. */
export const withCrossingHeld = (problem: Problem): Problem => ({
  ...problem,
  pegs: problem.pegs.map((peg) => (peg.onCrossing ? { ...peg, lowest: 0, highest: 0 } : peg)),
});

/** Beyond the assessed road a hump may stay, but the works must not make one that is worse. */
function runOutChecks(line: Levels, works: Stretch, { wheelbase, window, greatest }: HogCheck): HogCheck[] {
  const sides = [
    { from: works.from - wheelbase, to: window.from - 1 },
    { from: window.to + 1, to: works.to + wheelbase },
  ];
  return sides.flatMap((side) => {
    const old = side.from < side.to ? worstChord(line, wheelbase, side) : undefined;
    return old ? { wheelbase, window: side, greatest: Math.max(greatest, old.hog + 0.002) } : [];
  });
}

export function problemOf(surveyed: SurveyLine, criteria: HogCriteria, options: ReprofileOptions): Problem {
  const extent = extentOf(surveyed);
  const rails = surveyed.rails ?? [];
  const fixed = [...rails, ...(options.fixed ?? [])];
  const outside = fixed.find((at) => !(at >= extent.from && at <= extent.to));
  if (outside !== undefined) {
    throw new InputError({
      problem: `the rail or fixed point at chainage ${chainageText(outside)} is outside the levels, which run from ${stretchText(extent)}`,
      cure: 'Check its chainage, or take more levels.',
    });
  }
  const window = assessedWindow(surveyed, criteria.distance);
  const wheelbases = [criteria.wheelbase, ...shorterWheelbases(criteria.wheelbase)];
  const checks = wheelbases.map((wheelbase) => ({
    wheelbase,
    window,
    greatest: greatestHog(criteria.limit),
  }));
  const works = worksOf(surveyed, checks);
  const held = new Set([works.from, works.to, ...fixed]);
  const line = withPoints(surveyed, [...held, ...infill(surveyed, works)]);
  const beside = (options.companions ?? []).flatMap((given) => {
    const companion = matchedTo(line, given);
    return checks.map((check) => ({ ...check, companion, window: assessedWindow(given, criteria.distance) }));
  });
  return {
    line,
    pegs: pegsOf(line, rails, pegChainages(line, works, held), held, window, options),
    checks: [...checks, ...beside, ...checks.flatMap((check) => runOutChecks(line, works, check))],
  };
}
