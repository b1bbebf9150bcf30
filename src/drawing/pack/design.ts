import { worstFirst, type Finding } from '../../findings/finding.ts';
import type { Report } from '../../rules/check.ts';
import type { Site } from '../../site/site.ts';

export interface Checked {
  site: Site;
  report: Report;
}

/** One version of a project: all that an export is made from. */
export interface Design extends Checked {
  fingerprint: string;
}

/** Worst first. */
export const findingsOf = ({ report }: Checked, ...rules: string[]): Finding[] =>
  report.findings.filter(({ rule }) => rules.includes(rule)).sort(worstFirst);
