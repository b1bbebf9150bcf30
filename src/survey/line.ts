import { extentOf, type Levels, type Stretch } from '../../geometry/chord/levels.ts';
import { InputError } from '../project/input-error.ts';
import { TRACK_GAUGE } from '../standards/assumptions.ts';

/** Levels along one path over the crossing. */
export interface SurveyLine extends Levels {
  name: string;
  /** The chainage of each rail on this line, rising, where they are known. */
  rails?: readonly number[];
  /** How far rounding may have moved chainages that were worked out from coordinates, metres. */
  slack?: number;
}

/** For lines that a program made: those from a file are sound already. */
export function checkLine({ name, chainages, levels, rails = [] }: SurveyLine): void {
  const rises = (value: number, i: number, all: ArrayLike<number>): boolean =>
    Number.isFinite(value) && (i === 0 || value > all[i - 1]!);
  const paired = levels.length >= 2 && levels.length === chainages.length;
  if (paired && chainages.every(rises) && rails.every(rises) && levels.every(Number.isFinite)) return;
  throw new InputError({
    problem: `the line "${name}" cannot be used`,
    cure: 'Give two or more finite levels at rising chainages, and the rails in order.',
  });
}

/** From the first rail to the last. Where they are unknown, the middle of the line. */
export function railSpan(line: SurveyLine): Stretch {
  const { rails = [] } = line;
  // An odd rail has its fellow on one side or the other.
  const missing = (rails.length % 2) * TRACK_GAUGE.gb;
  if (rails.length > 0) return { from: rails[0]! - missing, to: rails.at(-1)! + missing };
  const { from, to } = extentOf(line);
  return { from: (from + to) / 2, to: (from + to) / 2 };
}

/** Where a high point counts: within `distance` of the rails, or anywhere if they are unknown. */
export function assessedWindow(line: SurveyLine, distance: number): Stretch {
  if (!line.rails?.length) return extentOf(line);
  const { from, to } = railSpan(line);
  return { from: from - distance, to: to + distance };
}
