import type { Point } from '../../../geometry/vector.ts';
import type { DimensionEvidence } from '../../findings/evidence.ts';
import type { Fix, Status, Working } from '../../findings/finding.ts';
import { metres } from '../../findings/format.ts';
import { within, type Limits } from '../../findings/limits.ts';
import type { Item } from '../../site/layout/equipment.ts';
import type { Outcome } from '../rule.ts';

export interface Judged extends Pick<
  Outcome,
  'side' | 'track' | 'from' | 'clause' | 'assumptions' | 'evidence'
> {
  /** The item measured, and which of its measurements this is if it has several. */
  of?: Pick<Item, 'id' | 'side'>;
  part?: string;
  measured: number;
  limits: Limits;
  /** Metres unless given. */
  format?: (value: number, limits?: Limits) => string;
  unit?: string;
  /** The start of the message, given the printed value, and the same with words for its sign. The limit follows it. */
  says: (value: string, signed: (positive: string, negative: string) => string) => string;
  /** Words in place of the printed limit, where a figure such as 0 would read badly. */
  needs?: string;
  /** The status outside the limits; `fail` unless given. */
  outside?: Status;
  /** Given how far the value is outside its limits, printed, and whether it is under them. */
  cure: (by: string, under: boolean) => string;
  fix?: () => Fix | undefined;
  working: Working;
  /** The ends of a dimension that shows the value. */
  span?: [Point, Point];
  drives?: DimensionEvidence['drives'];
}

function allowed({ min, max }: Limits, format: (value: number) => string): string {
  if (min === undefined) return `allowed at most ${format(max!)}`;
  if (max === undefined) return `needs at least ${format(min)}`;
  if (min === -max) return `allowed ${format(max)} either way`;
  return min === max
    ? `should be ${format(min)}`
    : `allowed ${format(min).replace(/ \D+$/, '')}–${format(max)}`;
}

/** `-2 m` becomes `2 m past`, and `2 m` becomes `2 m before`. */
export const signWords =
  (value: string) =>
  (positive: string, negative: string): string =>
    value.startsWith('-') ? `${value.slice(1)} ${negative}` : `${value} ${positive}`;

/** Holds a measurement against its limits, and words the finding. */
export function judge(judged: Judged): Outcome {
  const {
    of,
    part,
    measured,
    limits,
    format = metres,
    unit = 'm',
    says,
    outside = 'fail',
    span,
    drives,
  } = judged;
  const { side = of?.side, track, from, clause, working, assumptions } = judged;
  const passes = within(measured, limits);
  const label = format(measured, passes ? {} : limits);
  const evidence = span
    ? [{ kind: 'dimension' as const, from: span[0], to: span[1], label, drives }]
    : judged.evidence;
  const item = [of?.id, part].filter(Boolean).join(':') || undefined;
  const needs =
    judged.needs ?? allowed(limits, passes ? format : (limit) => format(limit, { min: measured }));
  const message = `${says(label, signWords(label))}; ${needs}.`;
  const { min, max } = limits;
  const outcome: Outcome = {
    status: passes ? 'pass' : outside,
    side,
    track,
    from,
    item,
    measured,
    min,
    max,
    unit,
    clause,
    message,
    working,
    assumptions,
    evidence,
  };
  if (passes) return outcome;
  const under = measured < (limits.min ?? -Infinity);
  const by = under ? limits.min! - measured : measured - limits.max!;
  // Rounded up, so that doing just what the cure says is enough.
  const steps = unit === 'deg' || (format === metres && by >= 20) ? 10 : 1000;
  const cure = judged.cure(format((Math.ceil(by * steps - 1e-6) || 1) / steps), under);
  return { ...outcome, cure, fix: judged.fix?.() };
}

/** The working of a measurement: its formula, and its inputs in metres. */
export const worked = (formula: string, inputs: Record<string, number> = {}): Working => ({
  formula,
  inputs: Object.entries(inputs).map(([label, value]) => [label, metres(value)]),
});
