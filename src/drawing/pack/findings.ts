import { limitText, measuredText } from '../../findings/figures.ts';
import { STATUS_WORDS, worstFirst, type Finding } from '../../findings/finding.ts';
import { RULES } from '../../rules/index.ts';
import { RULE_GROUPS } from '../../rules/rule.ts';
import { heading, paragraph, table, type Cell, type Chapter, type Passage } from '../sheet/chapter.ts';
import type { Design } from './design.ts';

const groupOf = ({ rule }: Finding): string => RULES.find(({ id }) => id === rule)?.group ?? 'Other';

export const statusCell = ({ status }: Pick<Finding, 'status'>): Passage[] => [
  { text: STATUS_WORDS[status], tone: status, bold: true },
];

export function acceptanceText({ accepted }: Finding): string {
  if (!accepted) return '';
  const signed = `by ${accepted.by}${accepted.date ? ` on ${accepted.date}` : ''}: ${accepted.reason}`;
  return accepted.lapsed
    ? `Acceptance lapsed, since the finding has changed. It was accepted ${signed}`
    : `Accepted ${signed}`;
}

/** Status, message and clause, for a list. */
export const briefRow = (finding: Finding): Cell[] => [
  statusCell(finding),
  [
    { text: finding.message },
    { text: finding.cure ?? '', tone: 'muted' },
    { text: acceptanceText(finding), bold: true },
  ],
  finding.clause,
];
export const BRIEF_HEAD = { Status: 11, Finding: 70, Clause: 19 };

/** The same as a note on a drawing. */
export const findingNote = ({ status, message }: Finding): Passage => ({
  text: `${STATUS_WORDS[status]} · ${message}`,
  tone: status === 'pass' || status === 'info' ? undefined : status,
});

function workingOf({ working, assumptions = [] }: Finding): Passage[] {
  const lines = [
    working && `Working: ${working.formula}`,
    working?.inputs.map(([label, value]) => `${label}: ${value}`).join('; '),
    assumptions.length > 0 &&
      `Assumed: ${assumptions.map(({ label, value }) => `${label}, ${value}`).join('; ')}`,
  ];
  return lines.map((text) => ({ text: text || '', tone: 'muted' }));
}

export const fullRow = (finding: Finding): Cell[] => [
  statusCell(finding),
  [
    { text: finding.message },
    { text: finding.cure ?? '', bold: true },
    ...workingOf(finding),
    { text: acceptanceText(finding), bold: true },
  ],
  [{ text: measuredText(finding) ?? '' }, { text: limitText(finding) ?? '', tone: 'muted' }],
  [{ text: finding.clause }, { text: finding.rule, tone: 'muted' }],
];
export const FULL_HEAD = {
  Status: 11,
  'Finding and working': 55,
  'Value and limit': 16,
  'Clause and rule': 18,
};

/** Every finding with its working, by subject and then worst first. */
export function findingsChapter({ report }: Design): Chapter {
  const blocks = [...RULE_GROUPS, 'Other'].flatMap((group) => {
    const findings = report.findings.filter((finding) => groupOf(finding) === group).sort(worstFirst);
    return findings.length > 0 ? [heading(group), table(FULL_HEAD, findings.map(fullRow))] : [];
  });
  const key =
    'Fail: outside a limit. Incomplete: data is missing, so nothing is known. Review: needs an engineer’s judgement. Info: a measurement with no limit. Accepting a finding never changes its status.';
  return { title: 'Findings', blocks: [paragraph(key, 'muted'), ...blocks] };
}
