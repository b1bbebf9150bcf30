import { findingKey, STATUSES, type Finding } from '../../findings/finding.ts';
import type { Design } from '../pack/design.ts';
import { changedKeys, type ChangedKey } from './differences.ts';
import { movesBetween, type Move } from './moves.ts';

export interface ChangedFinding {
  /** `worse` and `better` are changes of status; `changed` is one of value, limit or wording alone. */
  change: (typeof CHANGES)[number];
  before?: Finding;
  after?: Finding;
}

/** Most pressing first. */
const CHANGES = ['worse', 'added', 'removed', 'better', 'changed'] as const;

export interface Comparison {
  before: Design;
  after: Design;
  moves: Move[];
  findings: ChangedFinding[];
  keys: ChangedKey[];
}

const differ = (a?: number, b?: number): boolean =>
  a === undefined || b === undefined ? a !== b : Math.abs(a - b) > 1e-6;

function changeOf(before: Finding, after: Finding): ChangedFinding['change'] | undefined {
  // A measurement with no limit ranks with a pass.
  const [was, now] = [before, after].map(({ status }) =>
    STATUSES.indexOf(status === 'info' ? 'pass' : status),
  );
  if (was !== now) return now! < was! ? 'worse' : 'better';
  const figures = (['measured', 'min', 'max'] as const).some((key) => differ(before[key], after[key]));
  const words = before.message !== after.message || before.status !== after.status;
  return figures || words || JSON.stringify(before.accepted) !== JSON.stringify(after.accepted)
    ? 'changed'
    : undefined;
}

function changedFindings(earlier: readonly Finding[], later: readonly Finding[]): ChangedFinding[] {
  const befores = new Map(earlier.map((finding) => [findingKey(finding), finding]));
  const changes = later.flatMap((after): ChangedFinding[] => {
    const before = befores.get(findingKey(after));
    befores.delete(findingKey(after));
    const change = before ? changeOf(before, after) : 'added';
    return change ? [{ change, before, after }] : [];
  });
  const removed = [...befores.values()].map((before): ChangedFinding => ({ change: 'removed', before }));
  const rank = ({ change, before, after }: ChangedFinding): number =>
    CHANGES.indexOf(change) * STATUSES.length + STATUSES.indexOf((after ?? before)!.status);
  return [...changes, ...removed].sort((a, b) => rank(a) - rank(b));
}

/** What moved, which findings changed, and which keys of the project did. */
export const compareDesigns = (before: Design, after: Design): Comparison => ({
  before,
  after,
  moves: movesBetween(before.site, after.site),
  findings: changedFindings(before.report.findings, after.report.findings),
  keys: changedKeys(before.site.project, after.site.project),
});
