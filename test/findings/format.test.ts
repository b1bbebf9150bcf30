import { expect, test } from 'vitest';
import { limitText, measuredText } from '../../src/findings/figures.ts';
import { verdictOf } from '../../src/findings/finding.ts';
import { metres, millimetres } from '../../src/findings/format.ts';
import { lessThan, within } from '../../src/findings/limits.ts';

test('a value that misses its limit never prints as that limit', () => {
  expect(millimetres(0.15004, { max: 0.15 })).toBe('150.04 mm');
  expect(millimetres(0.15 + 1e-12, { max: 0.15 })).toBe('150 mm');
  expect([1 + 1e-7, 1 - 1e-7].map((value) => metres(value, { min: 1 }))).toEqual(['1 m', '0.9999999 m']);
  expect(metres(139.996, { min: 140 })).toBe('139.996 m');
  const finding = { unit: 'm', measured: 182.2, min: 182.224 };
  expect([measuredText(finding), limitText(finding)]).toEqual(['182.2 m', 'minimum 182.22 m']);
});

test('floating point does not round a half down', () => {
  expect(millimetres(0.1724999999999992)).toBe('173 mm');
});

test('a value on a limit is within it but not less than it, and NaN is neither', () => {
  expect([within(0.1 + 0.05, { max: 0.15 }), within(0.150001, { max: 0.15 }), within(NaN, {})]).toEqual([
    true,
    false,
    false,
  ]);
  expect([lessThan(0.115, 0.115), lessThan(0.1149, 0.115), lessThan(NaN, 1)]).toEqual([false, true, false]);
});

test.each([
  [['pass', 'review', 'incomplete', 'fail'], 'fail'],
  [['review', 'incomplete'], 'incomplete'],
  [['info', 'review', 'pass'], 'review'],
  [['info', 'pass'], 'pass'],
])('the verdict of %j is %s', (statuses, verdict) => {
  expect(verdictOf(statuses.map((status) => ({ status })))).toBe(verdict);
});
