import { needsAttention, STATUS_WORDS, STATUSES } from '../findings/finding.ts';
import type { Report } from '../rules/check.ts';
import { findingsText } from './findings-text.ts';

/** A project's report for a terminal. `problemsOnly` leaves out what passes and what only informs. */
export function reportText(file: string, report: Report, problemsOnly = false): string {
  const { name, verdict, findings, assumptions, checklist, editions, disclaimer } = report;
  const counts = STATUSES.map(
    (status) => `${findings.filter((finding) => finding.status === status).length} ${status}`,
  );
  const shown = findings.filter((finding) => !problemsOnly || needsAttention(finding));
  const list = (title: string, lines: readonly string[]): string =>
    lines.length > 0 ? [title, ...lines].join('\n  ') : '';
  const headline = `${name}: ${STATUS_WORDS[verdict].toUpperCase()} (${counts.join(', ')})`;
  return [
    `${headline}\n${file}`,
    findingsText(shown),
    list(
      'Assumed:',
      assumptions.map(({ label, value }) => `${label}: ${value}`),
    ),
    list(
      'Not checked:',
      checklist.filter(({ answer }) => !answer).map(({ text, clause }) => `${text} ${clause}`),
    ),
    list('Checked against:', editions),
    `${disclaimer}\n${headline}\n`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
