import { worstFirst, type Finding } from '../../src/findings/finding.ts';

/** How far inside its nearer limit, as a share of that limit. Negative outside it. */
function margin({ measured, min, max }: Finding): number {
  if (measured === undefined) return Number.MAX_VALUE;
  return Math.min(min ? measured / min - 1 : Number.MAX_VALUE, max ? 1 - measured / max : Number.MAX_VALUE);
}

/** The finding that speaks for some rules: by status, then by the order of the rules, then by the least margin. */
export function worstOf(findings: readonly Finding[], rules: readonly string[]): Finding | undefined {
  return findings
    .filter(({ rule }) => rules.includes(rule))
    .sort(
      (a, b) => worstFirst(a, b) || rules.indexOf(a.rule) - rules.indexOf(b.rule) || margin(a) - margin(b),
    )[0];
}
