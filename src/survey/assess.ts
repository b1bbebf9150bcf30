import { extentOf, type Stretch } from '../../geometry/chord/levels.ts';
import { chordOver, worstChord, type Chord } from '../../geometry/chord/worst-chord.ts';
import { verdictOf, type Verdict } from '../findings/finding.ts';
import { within } from '../findings/limits.ts';
import { shorterWheelbases } from '../standards/hog.ts';
import { greatestHog, type HogCriteria } from './criteria.ts';
import { assessedWindow, railSpan, type SurveyLine } from './line.ts';

export interface LineAssessment<Line extends SurveyLine = SurveyLine> {
  line: Line;
  status: Verdict;
  window: Stretch;
  /** Undefined if the line is shorter than the wheelbase, or lies outside the window. */
  chord?: Chord;
  /** How far the levels run before the first rail and after the last. */
  reach: { start: number; end: number };
  /** The shorter wheelbases that are over the limit, on a line whose own chord is not. */
  shorter: { wheelbase: number; chord: Chord }[];
}

export interface HogAssessment<Line extends SurveyLine = SurveyLine> {
  criteria: HogCriteria;
  /** The worst of the lines'; `incomplete` if there are none. */
  status: Verdict;
  lines: LineAssessment<Line>[];
  /** The line with the greatest hog, if any could be measured. */
  worst?: LineAssessment<Line> & { chord: Chord };
}

function assessLine<Line extends SurveyLine>(line: Line, criteria: HogCriteria): LineAssessment<Line> {
  const { wheelbase, distance } = criteria;
  const greatest = greatestHog(criteria.limit);
  const [extent, rails, window] = [extentOf(line), railSpan(line), assessedWindow(line, distance)];
  const reach = { start: rails.from - extent.from, end: extent.to - rails.to };
  const chord = worstChord(line, wheelbase, window);
  if (chord && chord.hog > greatest) return { line, status: 'fail', window, chord, reach, shorter: [] };

  const shorter = shorterWheelbases(wheelbase).flatMap((other) => {
    const over = chordOver(line, other, greatest, window);
    return over ? [{ wheelbase: other, chord: over }] : [];
  });
  const reaches = (min: number): boolean => within(Math.min(reach.start, reach.end), { min });
  let status: Verdict = shorter.length === 0 && reaches(distance + wheelbase) ? 'pass' : 'review';
  // A level that is not a number would lose every comparison, and so hide a hump.
  if (!chord || !reaches(distance) || line.levels.includes(NaN)) status = 'incomplete';
  return { line, status, window, chord, reach, shorter };
}

/** The hog of each line, and whether its levels run far enough to trust it. Spacing is judged apart. */
export function assessLines<Line extends SurveyLine>(
  lines: readonly Line[],
  criteria: HogCriteria,
): HogAssessment<Line> {
  const assessed = lines.map((line) => assessLine(line, criteria));
  let worst: HogAssessment<Line>['worst'];
  for (const each of assessed)
    if (each.chord && (!worst || each.chord.hog > worst.chord.hog)) worst = { ...each, chord: each.chord };
  return { criteria, status: lines.length > 0 ? verdictOf(assessed) : 'incomplete', lines: assessed, worst };
}
