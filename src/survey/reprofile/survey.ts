import {
  checkSurvey,
  criteriaOf,
  type Survey,
  type SurveyOptions,
  type SurveyReport,
} from '../check-survey.ts';
import type { Finding } from '../../findings/finding.ts';
import { blunderFindings } from '../blunders.ts';
import { InputError } from '../../project/input-error.ts';
import { checkLine } from '../line.ts';
import { spacingFinding } from '../spacing.ts';
import { DEFAULT_WIDTH } from './defaults.ts';
import { hidesRails, type ReprofileOptions } from './problem.ts';
import { reprofile, type Impossible, type Reprofiled } from './reprofile.ts';

export interface SurveyReprofiled {
  possible: true;
  lines: Reprofiled[];
  width: number;
  /** Cubic metres: the lines' mean area over the width. */
  cutVolume: number;
  fillVolume: number;
  /** The check of the new levels. */
  report: SurveyReport;
}

export interface WorksOptions
  extends Omit<ReprofileOptions, 'companions'>, Pick<SurveyOptions, 'category' | 'limit' | 'wheelbase'> {
  /** Of the road, for volumes. Metres. */
  width?: number;
}

function mayMoveRail({ line: { rails = [], chainages, levels }, before }: Reprofiled): boolean {
  if (rails.length === 0 || rails.length % 2 === 1) return true;
  const movesBetween = (at: number, i: number): boolean =>
    at > rails[0]! && at < rails[1]! && levels[i] !== before.levels[i];
  return hidesRails(rails) && chainages.some(movesBetween);
}

/** New levels are no better than the old ones that they rest on. */
function inheritedDoubts({ lines, findings = [] }: Survey, works: readonly Reprofiled[]): Finding[] {
  const doubts = [...findings, ...blunderFindings(lines), spacingFinding(lines)]
    .filter(({ status }) => status === 'review')
    .map((finding) => ({
      ...finding,
      item: `old ${finding.item ?? 'levels'}`,
      message: `In the old survey: ${finding.message}`,
    }));
  if (!works.some(mayMoveRail)) return doubts;
  const message = 'Not every rail is marked, so the new levels may move one.';
  const cure = 'Say where every rail is (--rails) before building from these levels.';
  return [
    { rule: 'survey-rails', item: 'held', status: 'review', clause: 'NR/L3/TRK/4041 D.3', message, cure },
    ...doubts,
  ];
}

/** Re-profiles each line of a survey by itself, by default to the design limit. If one cannot be done, says which. */
export async function reprofileSurvey(
  survey: Survey,
  { width = DEFAULT_WIDTH, limit = 'design', category, wheelbase, ...options }: WorksOptions = {},
  progress?: (share: number) => void,
): Promise<SurveyReprofiled | Impossible> {
  const criteria = criteriaOf({ category, limit, wheelbase });
  survey.lines.forEach(checkLine);
  const misread = blunderFindings(survey.lines).find(({ item }) => item === 'units');
  if (misread)
    throw new InputError({
      problem: 'these levels are too steep for a road, and are surely millimetres',
      cure: misread.cure!,
    });
  const count = survey.lines.length;
  const lines: Reprofiled[] = [];
  for (const line of survey.lines) {
    const result = await reprofile(line, criteria, options, (share) =>
      progress?.((lines.length + share) / count),
    );
    if (!result.possible)
      return count > 1 ? { ...result, message: `${line.name}: ${result.message}` } : result;
    lines.push(result);
  }
  const volume = (key: 'cutArea' | 'fillArea'): number =>
    (width * lines.reduce((sum, line) => sum + line[key], 0)) / count;
  const built = { lines: lines.map(({ line }) => line), findings: inheritedDoubts(survey, lines) };
  // The new levels are meant to come close to the limit, so the margin is no cause for warning.
  const report = checkSurvey(built, { category, limit, wheelbase, accuracy: 0 });
  return {
    possible: true,
    lines,
    width,
    cutVolume: volume('cutArea'),
    fillVolume: volume('fillArea'),
    report,
  };
}
