import { STATUS_WORDS } from '../findings/finding.ts';
import { counted, metres } from '../findings/format.ts';
import { CATEGORIES } from '../standards/hog.ts';
import { reportedHog, worstLine, type BatchEntry } from '../survey/batch.ts';
import type { SurveyReport } from '../survey/check-survey.ts';
import { chainageText } from '../survey/wording.ts';
import { findingsText } from './findings-text.ts';

function aligned(rows: readonly string[][]): string {
  const widths = rows[0]!.map((_, i) => rows.reduce((most, row) => Math.max(most, row[i]!.length), 0));
  return rows
    .map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ')}`.trimEnd())
    .join('\n');
}

const place = (chainage: number | undefined): string =>
  chainage === undefined ? '' : chainageText(chainage);

export function surveyText(file: string, report: SurveyReport): string {
  const lines = report.lines.map((line) => [
    line.name,
    STATUS_WORDS[line.status],
    reportedHog({ ...line, limit: report.limit }),
    place(line.at),
    line.rear === undefined ? '' : `${place(line.rear)} and ${place(line.front)}`,
  ]);
  return [
    `${file}: ${STATUS_WORDS[report.verdict]}. ${report.result} (${CATEGORIES[report.category].name}, ${metres(report.wheelbase)} wheelbase).`,
    aligned([['Line', 'Result', 'Hog', 'At', 'Wheels at'], ...lines]),
    findingsText(report.findings),
  ].join('\n\n');
}

export function batchText(entries: readonly BatchEntry[]): string {
  const rows = entries.map(({ file, report }) =>
    report
      ? [STATUS_WORDS[report.verdict], reportedHog(report), place(worstLine(report)?.at), file, report.result]
      : ['Not read', '', '', file, ''],
  );
  const tally = new Map<string, number>();
  for (const [verdict] of rows) tally.set(verdict!, (tally.get(verdict!) ?? 0) + 1);
  const totals = [...tally].map(([verdict, count]) => `${count} ${verdict.toLowerCase()}`).join(', ');
  return `${aligned([['Verdict', 'Hog', 'At', 'Survey', 'Result'], ...rows])}\n\n${counted(entries.length, 'survey')}: ${totals}.`;
}
