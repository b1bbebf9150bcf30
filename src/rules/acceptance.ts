import { findingKey, type Finding } from '../findings/finding.ts';
import { formatNumber } from '../findings/format.ts';
import type { Acceptance } from '../project/schema/review.ts';

/** What was accepted: status, value and limits to a micrometre, or the words where nothing was measured. */
function acceptedValue({ status, measured, min, max, message }: Finding): string {
  if (measured === undefined) return `${status}|${message}`;
  return [
    status,
    ...[measured, min, max].map((value) => (value === undefined ? '' : formatNumber(value, 6))),
  ].join('|');
}

export function accept(finding: Finding, signed: Pick<Acceptance, 'reason' | 'by' | 'date'>): Acceptance {
  return { finding: findingKey(finding), value: acceptedValue(finding), ...signed };
}

export function withAcceptance(finding: Finding, acceptances: readonly Acceptance[] = []): Finding {
  const acceptance = acceptances.findLast((other) => other.finding === findingKey(finding));
  if (!acceptance) return finding;
  const { reason, by, date, value } = acceptance;
  return { ...finding, accepted: { reason, by, date, lapsed: value !== acceptedValue(finding) } };
}
