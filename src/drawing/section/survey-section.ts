import { hogAlong } from '../../../geometry/chord/hog-along.ts';
import { extentOf, overlapOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import type { HogLimit } from '../../standards/hog.ts';
import type { LineReport } from '../../survey/check-survey.ts';
import type { SurveyLine } from '../../survey/line.ts';
import type { SectionContent } from './long-section.ts';

/** Each part of the hog's chart costs a pass over two wheelbases of points, so a dense survey has fewer. */
export const chartedHogs = (line: Levels, wheelbase: number, window: Stretch): Levels | undefined =>
  hogAlong(line, wheelbase, window, line.levels.length > 50_000 ? 80 : 300);

/** What the long section of a checked line shows. */
export function sectionOf(line: SurveyLine, report: LineReport, wheelbase: number, limit: HogLimit): SectionContent {
  const { hog, at, rear, front, assessed, over } = report;
  const chord = hog === undefined ? undefined : { hog, at: at!, rear: rear!, front: front! };
  return { line, rails: line.rails, window: assessed, chord, over, limit, hogs: chartedHogs(line, wheelbase, assessed) };
}

/** The assessed road, and the road beyond it that the wheels stand on. */
export function assessedRange({ line, window, chord }: SectionContent): Stretch {
  const margin = 1.8 * (chord ? chord.front - chord.rear : 10);
  const range = window && overlapOf(extentOf(line), { from: window.from - margin, to: window.to + margin });
  return range && range.to > range.from ? range : extentOf(line);
}
