import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { worstChord } from '../../geometry/chord/worst-chord.ts';
import { riskOf } from '../../src/survey/actions.ts';
import { assessLines } from '../../src/survey/assess.ts';
import { checkSurvey } from '../../src/survey/check-survey.ts';
import { compareSurveys } from '../../src/survey/compare.ts';
import { criteriaFor } from '../../src/survey/criteria.ts';
import { hogByWheelbase, safeWheelbase } from '../../src/survey/wheelbases.ts';
import { roads } from '../geometry/chord/brute-force.ts';
import { apex, road, steps } from './roads.ts';

const flat = () => 10;
const check = (line, options) => checkSurvey({ lines: [line] }, options);
const finding = (report, rule) => report.findings.find((each) => each.rule === rule);
/** An apex with this hog over 10 m. */
const withHog = (hog) => road(apex(hog / 5));

describe('limits', () => {
  test.each([
    ['maintenance', 0.15, 'pass'],
    ['maintenance', 0.150001, 'fail'],
    ['order', 0.114999, 'pass'],
    ['order', 0.115, 'fail'],
    ['design', 0.075, 'pass'],
    ['design', 0.075001, 'fail'],
  ])('%s at %s m is a %s, with a warning', (limit, hog, verdict) => {
    const report = check(withHog(hog), { limit, wheelbase: 10 });
    expect(report.verdict).toBe(verdict);
    expect(finding(report, 'survey-accuracy').message).toContain('Warning');
  });

  test('a failing hog never prints as its limit', () => {
    expect(check(withHog(0.15002), { wheelbase: 10 }).findings[0].message).toContain('150.02 mm');
  });

  test.each([
    ['cat1', 11.5, 30],
    ['cat2', 9.75, 20],
    ['cat3', 8.5, 20],
    ['uwc-a', 8.5, 12],
    ['uwc-b', 6.5, 9],
    ['uwc-c', 4, 6],
  ])('%s takes %s m to %s m from the rails', (category, wheelbase, distance) => {
    expect(check(road(apex(0.01)), { category }).hog).toBeCloseTo(0.005 * wheelbase, 9);
    const reaching = (reach) =>
      check(road(flat, { chainages: [...steps(0, Math.ceil(51 + reach) - 1), 51 + reach] }), { category })
        .verdict;
    const reaches = [distance - 0.01, distance, distance + wheelbase - 0.01, distance + wheelbase];
    expect(reaches.map(reaching)).toEqual(['incomplete', 'review', 'review', 'pass']);
  });
});

describe('never a false pass', () => {
  test('no lines, a line shorter than the wheelbase, or a level that is not a number', () => {
    expect(checkSurvey({ lines: [] }).verdict).toBe('incomplete');
    expect(check(road(flat, { chainages: steps(48, 52) }))).toMatchObject({
      verdict: 'incomplete',
      hog: null,
    });
    const holed = road((x) => (x === 50 ? NaN : 10));
    expect(assessLines([holed], criteriaFor('cat1', 'design')).status).toBe('incomplete');
    for (const line of [holed, road(flat, { chainages: steps(100, 0, -1) })])
      expect(() => check(line)).toThrow(/cannot be used/);
  });

  test('what is there already fails, though it is short', () => {
    expect(check(road(apex(), { chainages: steps(40, 60) })).verdict).toBe('fail');
  });

  test('an odd rail leaves room for its fellow', () => {
    expect(check(road(flat, { rails: [50] })).lines[0].assessed).toEqual({
      from: expect.closeTo(18.565, 9),
      to: expect.closeTo(81.435, 9),
    });
  });

  test('one short line is enough', () => {
    expect(checkSurvey({ lines: [road(flat), road(flat, { chainages: steps(30, 70) })] }).verdict).toBe(
      'incomplete',
    );
  });

  test('a hump beyond the distance counts only where the rails are unknown', () => {
    const far = (x) => apex()(x - 35);
    expect(check(road(far), { category: 'cat3', limit: 'design' }).hog).toBeCloseTo(0, 9);
    const report = check(road(far, { rails: [] }), { category: 'cat3', limit: 'design' });
    expect(report.verdict).toBe('fail');
    expect(finding(report, 'survey-rails').message).toContain('whole survey');
  });

  test.each([
    [[66], 'review'],
    [[68, 70], 'pass'],
    [[68, 69], 'review'],
    [[72, 73, 74, 75], 'pass'],
    [[72, 73, 74, 75, 76], 'review'],
  ])('spacing without the levels at %j is a %s', (missing, verdict) => {
    expect(check(road(flat, { chainages: steps(0, 100).filter((x) => !missing.includes(x)) })).verdict).toBe(
      verdict,
    );
  });

  test('blunders are flagged and still used', () => {
    const spiked = check(road((x) => (x === 40 ? 9.9 : 10)));
    expect(spiked.verdict).toBe('review');
    expect(finding(spiked, 'survey-blunder').message).toContain('100 mm low at chainage 40');
    expect(spiked.lines[0].sag.hog).toBeCloseTo(0.1, 9);
    expect(finding(check(road((x) => 1000 * apex()(x))), 'survey-blunder').message).toContain('millimetres');
    expect(finding(check(road(apex(0.12))), 'survey-blunder')).toBeUndefined();
  });
});

describe('after a failure', () => {
  test.each([
    [0.03, 'cat1', 'cat2'],
    [0.034, 'cat1', 'cat3'],
    [0.04, 'cat1', undefined],
    [0.05, 'uwc-a', 'uwc-c'],
  ])('slopes of %s in %s step down to %s', (slope, category, lowerCategory) => {
    expect(check(road(apex(slope)), { category })).toMatchObject({
      verdict: 'fail',
      lowerCategory,
      riskLevel: 1,
    });
  });

  test.each([
    [[], false, 'High'],
    [['sighting'], false, 'Medium'],
    [['signs'], false, 'Medium'],
    [['telephone'], true, 'High'],
    [['signs', 'telephone'], false, 'Low'],
    [['signs', 'telephone', 'sighting'], true, 'Medium'],
  ])('with %j and misuse %s the risk is %s', (mitigation, misuse, name) => {
    expect(riskOf({ mitigation, misuse }).name).toBe(name);
  });

  test('every stretch over the limit is listed', () => {
    const twoHumps = (x) => 10 + 0.04 * Math.max(0, 8 - Math.abs(x - 35), 8 - Math.abs(x - 65));
    expect(check(road(twoHumps)).lines[0].over.map(({ from, to }) => Math.round((from + to) / 2))).toEqual([
      35, 65,
    ]);
  });
});

test('the results of table 16', () => {
  const ramp = (gradient) => (x) => 10 + gradient * x;
  const result = (line, options) => check(line, options).result;
  expect(result(road(flat), { surface: 'sound' })).toBe('Passed maximum permissible hog');
  expect(check(road(flat), { surface: 'defective' })).toMatchObject({
    verdict: 'fail',
    result: 'Failed due to surface condition',
  });
  expect(result(road(apex()), { surface: 'defective' })).toBe('Failed maximum permissible hog');
  expect(result(road(ramp(0.125)), { category: 'uwc-a' })).toBe('Passed maximum permissible hog');
  expect(result(road(ramp(0.126)), { category: 'uwc-a' })).toBe('Gradient survey required');
  expect(result(road(apex(-0.02)), { category: 'uwc-a' })).toBe('Gradient survey required');
  expect(result(road(ramp(0.126)), { category: 'cat3' })).toBe('Passed maximum permissible hog');
});

test('category 1 shows the hog over its other wheelbase', () => {
  const report = check(road(apex(0.012)), { limit: 'design' });
  expect(report.verdict).toBe('pass');
  expect(finding(report, 'other-wheelbase')).toMatchObject({
    measured: expect.closeTo(0.006 * 15.3, 9),
    cure: expect.stringContaining('15.3'),
  });
});

describe('against wheelbase', () => {
  const criteria = criteriaFor('cat1', 'maintenance');

  test('an apex is safe up to twice the limit over its slope', () => {
    expect(safeWheelbase([road(apex(0.033))], criteria)).toBeCloseTo(0.3 / 0.033, 1);
  });

  test('the hog of a hump in a dip falls again, and only the first limit counts', () => {
    const line = road((x) => 10 + 0.08 * Math.abs(Math.abs(x - 50) - 2));
    const { chainages, levels } = hogByWheelbase([line], criteria);
    expect([4, 11.5].map((wheelbase) => levels[chainages.indexOf(wheelbase)] > 0.15)).toEqual([true, false]);
    expect(safeWheelbase([line], criteria)).toBeCloseTo(3.75, 1);
  });

  test('no shorter wheelbase is over the limit', () => {
    fc.assert(
      fc.property(roads, (line) => {
        const safe = safeWheelbase([line], criteria);
        for (let wheelbase = 0.05; wheelbase <= safe; wheelbase += 0.037)
          expect(worstChord(line, wheelbase).hog).toBeLessThanOrEqual(0.15 + 1e-9);
      }),
    );
  });
});

test('two surveys are lined up by their rails and datums, and what moved is found', () => {
  const earlier = road((x) => apex()(x - 200) + 90, { chainages: steps(200, 300), rails: [249, 251] });
  const later = road((x) => apex()(x) + (x >= 49 && x <= 51 ? 0.02 : 0));
  const [change] = compareSurveys([earlier], [later], criteriaFor('cat1', 'maintenance')).lines;
  expect(change).toMatchObject({
    shift: { chainage: -200, level: expect.closeTo(-90, 9) },
    hogBefore: expect.closeTo(0.1725, 9),
    hogAfter: expect.closeTo(0.1925, 9),
    moved: [{ from: 49, to: 51, change: expect.closeTo(0.02, 9) }],
  });
});
