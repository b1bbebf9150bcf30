import { extentOf, type Levels, type Stretch } from '../../geometry/chord/levels.ts';
import { TRACK_GAUGE } from '../standards/assumptions.ts';

/** Levels along one path over the crossing. */
export interface SurveyLine extends Levels {
  name: string;
  /** The chainage of each rail on this line, rising, where they are known. */
  rails?: readonly number[];
  /** How far rounding may have moved chainages that were worked out from coordinates, metres. */
  slack?: number;
}

/** From the first rail to the last. Where they are unknown, the middle of the line. */
export function railSpan(line: SurveyLine): Stretch {
  // A lone rail has its fellow on one side or the other.
  if (line.rails?.length === 1)
    return { from: line.rails[0]! - TRACK_GAUGE.gb, to: line.rails[0]! + TRACK_GAUGE.gb };
  if (line.rails?.length) return { from: line.rails[0]!, to: line.rails.at(-1)! };
  const { from, to } = extentOf(line);
  return { from: (from + to) / 2, to: (from + to) / 2 };
}

/** Where a high point counts: within `distance` of the rails, or anywhere if they are unknown. */
export function assessedWindow(line: SurveyLine, distance: number): Stretch {
  if (!line.rails?.length) return extentOf(line);
  const { from, to } = railSpan(line);
  return { from: from - distance, to: to + distance };
}
