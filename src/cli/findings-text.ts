import { STATUS_WORDS, worstFirst, type Finding } from '../findings/finding.ts';

const INDENT = ' '.repeat(14);

function acceptanceLine({ accepted }: Finding): string | undefined {
  return (
    accepted && `${accepted.lapsed ? 'Acceptance lapsed' : 'Accepted'} (${accepted.by}): ${accepted.reason}`
  );
}

/** Findings for a terminal, worst first. */
export function findingsText(findings: readonly Finding[]): string {
  const entry = (finding: Finding): string => {
    const first = `  ${STATUS_WORDS[finding.status].padEnd(12)}${finding.message}`;
    const rest = [finding.cure, acceptanceLine(finding), `${finding.clause} [${finding.rule}]`];
    return [first, ...rest.filter(Boolean).map((line) => INDENT + line)].join('\n');
  };
  return findings.toSorted(worstFirst).map(entry).join('\n');
}
