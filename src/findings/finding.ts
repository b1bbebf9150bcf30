import type { Edit, Path } from '../project/edit.ts';
import type { Side } from '../project/terms.ts';
import type { Evidence } from './evidence.ts';

/** Worst first. */
export const STATUSES = ['fail', 'incomplete', 'review', 'pass', 'info'] as const;
export type Status = (typeof STATUSES)[number];
export type Verdict = Exclude<Status, 'info'>;

export const STATUS_WORDS: Record<Status, string> = {
  fail: 'Fail',
  incomplete: 'Incomplete',
  review: 'Review',
  pass: 'Pass',
  info: 'Info',
};

/** A value that the sources do not give. */
export interface Assumption {
  label: string;
  /** With its unit, ready to print. */
  value: string;
  /** The project key that sets it. */
  path?: Path;
}

export interface Working {
  /** Label and value, ready to print. */
  inputs: [string, string][];
  formula: string;
}

/** A cure that can be applied in one step. */
export interface Fix {
  label: string;
  edits: Edit[];
}

/** Plain data: it is printed as JSON and sent between threads. */
export interface Finding {
  rule: string;
  status: Status;
  side?: Side;
  track?: string;
  from?: Side;
  /** The row of the viewing-zone table: metres back from the give way line. */
  x?: number;
  /** The equipment's id, or whatever else tells apart the findings of one rule. */
  item?: string;
  measured?: number;
  min?: number;
  max?: number;
  /** `m`, `s` or `deg` for a length, a time or an angle. */
  unit?: string;
  clause: string;
  /** A sentence with the value and its limit, in compass and track names. */
  message: string;
  /** A sentence that says what to do. */
  cure?: string;
  fix?: Fix;
  working?: Working;
  assumptions?: Assumption[];
  evidence?: Evidence[];
  /** An engineer's acceptance. It never changes the status. */
  accepted?: { reason: string; by: string; date?: string; lapsed: boolean };
}

/** Stays the same while the project is edited, and differs between the findings of one check. */
export const findingKey = ({ rule, side, track, from, x, item }: Finding): string =>
  [rule, side, track, from, x, item].join('|');

export const worstFirst = (a: { status: Status }, b: { status: Status }): number =>
  STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);

export function verdictOf(findings: readonly { status: Status }[]): Verdict {
  const verdicts = ['fail', 'incomplete', 'review'] as const;
  return verdicts.find((verdict) => findings.some(({ status }) => status === verdict)) ?? 'pass';
}

/** Each assumption that the findings rest on, once. */
export function assumptionsOf(findings: readonly Finding[]): Assumption[] {
  const all = findings.flatMap(({ assumptions = [] }) => assumptions);
  return [
    ...new Map(all.map((assumption) => [`${assumption.label}|${assumption.value}`, assumption])).values(),
  ];
}

export const needsAttention = ({ status }: { status: Status }): boolean =>
  status !== 'pass' && status !== 'info';
