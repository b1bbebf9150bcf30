import { STATUSES } from '../findings/finding.ts';
import { millimetres } from '../findings/format.ts';
import type { LineReport, SurveyReport } from './check-survey.ts';

/** One of many surveys: its report, or why it could not be read. */
export interface BatchEntry {
  file: string;
  report?: SurveyReport;
  error?: string;
}

/** The line with the greatest hog. */
export const worstLine = ({ lines, hog }: SurveyReport): LineReport | undefined =>
  lines.find((line) => line.hog === hog);

export const reportedHog = ({ hog, limit }: Pick<SurveyReport, 'limit'> & { hog?: number | null }): string =>
  typeof hog === 'number' ? millimetres(hog, { max: limit }) : 'none';

/** A file that was not read could hold anything, so it comes straight after the failures. */
const rank = ({ report }: BatchEntry): number => (report ? STATUSES.indexOf(report.verdict) : 0.5);

export const worstEntryFirst = (a: BatchEntry, b: BatchEntry): number =>
  rank(a) - rank(b) || (b.report?.hog ?? 0) - (a.report?.hog ?? 0);
