import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { levelcross } from '../support/cli.ts';

const { surveys } = JSON.parse(readFileSync(new URL('files/expected.json', import.meta.url), 'utf8'));

test.each(surveys)('$file $options: $why', ({ file, options, hog, verdict }) => {
  const { status, json } = levelcross('hog', `test/cases/files/${file}`, ...options.split(' '), '--json');
  const [report] = json();
  expect(Math.abs(report.hog - hog)).toBeLessThanOrEqual(0.00001);
  expect(report.verdict).toBe(verdict);
  expect(status).toBe(verdict === 'fail' || verdict === 'incomplete' ? 1 : 0);
});
