import type { Design } from '../drawing/pack/design.ts';
import type { ChangedFinding, Comparison } from '../drawing/revision/comparison.ts';
import { valueText } from '../drawing/revision/differences.ts';
import { moveText } from '../drawing/revision/overlay.ts';
import { comparisonSummary } from '../drawing/revision/report.ts';
import { STATUS_WORDS, type Finding } from '../findings/finding.ts';
import { capitalised } from '../findings/format.ts';

type Files = readonly [earlier: string, later: string];

function findingLines({ change, before, after }: ChangedFinding): string[] {
  const line = (word: string, finding?: Finding): string[] =>
    finding ? [`    ${word} ${STATUS_WORDS[finding.status].padEnd(11)}${finding.message}`] : [];
  return [
    `  ${capitalised(change)} [${(after ?? before)!.rule}]`,
    ...line('was', before),
    ...line('now', after),
  ];
}

export function comparisonText(files: Files, comparison: Comparison): string {
  const { before, after, findings, moves, keys } = comparison;
  const version = (word: string, file: string, { report, fingerprint }: Design): string =>
    `${word.padEnd(9)}${file}: ${STATUS_WORDS[report.verdict]} (fingerprint ${fingerprint})`;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines] : [];
  return [
    version('Earlier', files[0], before),
    version('Later', files[1], after),
    comparisonSummary(comparison),
    ...section('Findings', findings.flatMap(findingLines)),
    ...section(
      'On the plan',
      moves.map((move) => `  ${move.name}: ${moveText(move).toLowerCase()}`),
    ),
    ...section(
      'In the project',
      keys.map((item) => `  ${item.key}: ${valueText(item.before)} → ${valueText(item.after)}`),
    ),
  ].join('\n');
}

export function comparisonJson(files: Files, { before, after, findings, moves, keys }: Comparison): object {
  const version = (file: string, { report: { name, verdict }, fingerprint }: Design): object => ({
    file,
    name,
    verdict,
    fingerprint,
  });
  const bare = (finding?: Finding): Finding | undefined => finding && { ...finding, evidence: undefined };
  return {
    before: version(files[0], before),
    after: version(files[1], after),
    findings: findings.map((item) => ({
      change: item.change,
      before: bare(item.before),
      after: bare(item.after),
    })),
    moves: moves.map(({ name, change, distance, from, to }) => ({ name, change, distance, from, to })),
    keys,
  };
}
