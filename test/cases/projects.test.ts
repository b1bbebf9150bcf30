import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { levelcross } from '../support/cli.ts';

const path = (name) => fileURLToPath(new URL(`files/${name}`, import.meta.url));
const { projects } = JSON.parse(readFileSync(path('expected.json'), 'utf8'));

test.each(projects)('$file: $why', ({ file, findings: wanted }) => {
  const [{ findings }] = levelcross('check', path(file), '--json').json();
  for (const want of wanted) {
    const picked = findings.filter((finding) =>
      ['rule', 'side', 'track', 'from', 'x'].every((key) => !(key in want) || finding[key] === want[key]),
    );
    const label = JSON.stringify(want);
    expect(picked, label).toHaveLength(1);
    const [{ status, measured, min }] = picked;
    if ('status' in want) expect(status, label).toBe(want.status);
    if ('measured' in want)
      expect(Math.abs(measured - want.measured), label).toBeLessThanOrEqual(want.within ?? 0.001);
    if ('min' in want) expect(Math.abs(min - want.min), label).toBeLessThanOrEqual(0.01);
  }
});
