import { expect, test } from 'vitest';
import { findingKey } from '../../../src/findings/finding.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { layoutFindings } from '../../site/layout/random-sites.ts';
import { straightProject } from '../../support/sites.ts';

/** The findings of one rule on a made-up straight site that match `pick`. */
export const found = (site, rule, pick = {}) =>
  layoutFindings(straightProject(site)).filter(
    (finding) =>
      finding.rule === rule && Object.entries(pick).every(([key, value]) => finding[key] === value),
  );

export const statuses = (...args) => found(...args).map(({ status }) => status);

/** A site with one item changed. */
export const changed = (id, values, site = {}) => ({
  ...site,
  equipment: { ...site.equipment, [id]: values },
});

/**
 * Tests on, inside and outside a limit. `site(value)` makes the measurement equal that value, by a closed
 * form. Outside the limit, a fix must be offered if `fixed`, and any fix must cure it.
 */
export function threshold(
  rule,
  title,
  {
    site,
    pick = {},
    min = undefined,
    max = undefined,
    outside = 'fail',
    inside = 'pass',
    fixed = true,
    step = 1e-4,
  },
) {
  const steps = [
    ...(min === undefined
      ? []
      : [
          [min, inside],
          [min + step, inside],
          [min - step, outside],
        ]),
    ...(max === undefined
      ? []
      : [
          [max, inside],
          [max - step, inside],
          [max + step, outside],
        ]),
  ];
  test.each(steps)(`${rule}, ${title}: %f is a %s`, (value, status) => {
    const findings = found(site(value), rule, pick);
    expect(findings.map((finding) => finding.status)).toEqual([status]);
    const [finding] = findings;
    expect(finding.measured).toBeCloseTo(value, 8);
    if (status === inside) return;
    expect(finding.cure).toMatch(/\.$/);
    expect(finding.fix !== undefined).toBe(fixed);
    if (!fixed) return;
    const cured = layoutFindings(parseProject(applyEdits(straightProject(site(value)), finding.fix.edits)));
    expect(cured.find((other) => findingKey(other) === findingKey(finding))?.status ?? 'pass').toBe('pass');
  });
}
