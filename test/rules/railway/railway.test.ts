import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/project/edit.ts';
import { compareTypes } from '../../../src/rules/railway/compare-types.ts';
import { buildSite } from '../../../src/site/build.ts';
import { BUSY, findingOf, findingsOn, siteWith } from '../../support/roads.ts';

const at = (speed) => ({ track: { speed } });

describe('type-suitability', () => {
  const open = {
    type: 'open',
    ...at('10 mph'),
    road: { speed85: '30 mph' },
    traffic: { vehiclesPerDay: 200, trainsPerDay: 10 },
  };
  const both = (kind) =>
    Object.fromEntries(['start', 'end'].map((side) => [`${kind}.${side}.left`, { present: true }]));

  test.each([
    [at('100 mph'), 'pass'],
    [at('100.1 mph'), 'fail'],
    [at(undefined), 'incomplete'],
    [{ tracks: 2 }, 'pass'],
    [{ tracks: 3, ...at(undefined) }, 'fail'],
    [{ traffic: { peakHourPedestrians: 200, peakHourTrains: 12 } }, 'pass'],
    [{ traffic: { peakHourPedestrians: 201, peakHourTrains: 12 } }, 'review'],
    [{ track: { speed: '110 mph', crossingSpeed: '50 mph' } }, 'fail'],
    [{ type: 'aoc' }, 'fail'],
    [{ type: 'abcl', standard: 'ie' }, 'fail'],
    [{ type: 'mcb', tracks: 4, ...at('125 mph') }, 'pass'],
    [{ type: 'mcb-od', ...at('126 mph') }, 'fail'],
    [{ type: 'mcg', traffic: BUSY }, 'review'],
    [{ type: 'abcl', track: { speed: '70 mph', crossingSpeed: '55 mph' } }, 'pass'],
    [{ type: 'afbcl', ...at('56 mph') }, 'fail'],
    [{ type: 'aocl', ...at('20 mph'), traffic: { vehiclesPerDay: 2000, trainsPerDay: 15 } }, 'fail'],
    [open, 'pass'],
    [{ ...open, tracks: 2 }, 'fail'],
    [{ ...open, road: { speed85: '35 mph' } }, 'fail'],
    [{ ...open, road: {} }, 'incomplete'],
    [{ ...open, traffic: { vehiclesPerDay: 201, trainsPerDay: 1 } }, 'fail'],
    [{ ...open, traffic: { vehiclesPerDay: 200, trainsPerDay: 11 } }, 'review'],
    [{ ...open, traffic: { ...open.traffic, peakHourVehicles: 30, peakHourTrains: 1 } }, 'pass'],
    [{ ...open, traffic: { ...open.traffic, peakHourVehicles: 31, peakHourTrains: 1 } }, 'review'],
    [{ type: 'uwc', ...at('100 mph') }, 'pass'],
    [{ type: 'uwc', tracks: 3 }, 'review'],
    [{ type: 'footpath', ...at('101 mph'), equipment: { 'light.start.left': { present: false } } }, 'fail'],
    [{ type: 'footpath', ...at('125 mph'), equipment: both('light') }, 'pass'],
    [{ type: 'footpath', ...at('126 mph'), equipment: both('light') }, 'fail'],
    [{ type: 'station', ...at('101 mph') }, 'fail'],
    [{ standard: 'ie', ...at('130 km/h') }, 'pass'],
    [{ standard: 'ie', ...at('131 km/h') }, 'review'],
    [{ standard: 'ie', type: 'barrow', ...at('131 km/h') }, 'fail'],
    [{ standard: 'ie', type: 'mcg', traffic: { vehiclesPerDay: 600, trainsPerDay: 41 } }, 'pass'],
    [{ standard: 'ie', type: 'mcg', traffic: { vehiclesPerDay: 601, trainsPerDay: 1 } }, 'fail'],
  ])('%j is %s', (options, status) => {
    expect(findingOf('type-suitability', options).status).toBe(status);
  });
});

describe('crossing-speed', () => {
  // 500 vehicles are 425 effective ones.
  const aocl = (moment, speed) => ({
    type: 'aocl',
    ...at(speed),
    traffic: { vehiclesPerDay: 500, trainsPerDay: moment / 425 },
  });

  test.each([
    [{ type: 'abcl', ...at('55 mph') }, 'pass'],
    [{ type: 'abcl', ...at('56 mph') }, 'fail'],
    [{ type: 'abcl', ...at(undefined) }, 'incomplete'],
    [{ type: 'open', ...at('10 mph') }, 'pass'],
    [{ type: 'open', ...at('10.1 mph') }, 'fail'],
    [{ type: 'aoc', standard: 'ie', ...at('90 km/h') }, 'pass'],
    [{ type: 'aoc', standard: 'ie', ...at('91 km/h') }, 'fail'],
    [{ type: 'aocl', ...at('20 mph') }, 'incomplete'],
    [{ type: 'aocl', ...at('60 mph') }, 'fail'],
    [aocl(15_000, '24 mph'), 'pass'],
    [aocl(15_001, '5 mph'), 'fail'],
    [{ type: 'ahb' }, undefined],
  ])('%j is %s', (options, status) => {
    expect(findingOf('crossing-speed', options)?.status).toBe(status);
  });

  test.each([
    [4000, 55],
    [4600, 50],
    [5400, 45],
    [6500, 40],
    [8200, 35],
    [10_130, 30],
    [13_100, 25],
  ])('an effective moment of %d allows %d mph, and one more does not', (moment, mph) => {
    expect(findingOf('crossing-speed', aocl(moment, `${mph} mph`)).status).toBe('pass');
    expect(findingOf('crossing-speed', aocl(moment, `${mph}.1 mph`)).status).toBe('fail');
    const site = siteWith(aocl(moment + 1, `${mph} mph`));
    const [{ status, fix }] = findingsOn(site, 'crossing-speed');
    expect(status).toBe('fail');
    expect(findingsOn(buildSite(applyEdits(site.project, fix.edits)), 'crossing-speed')[0].status).toBe(
      'pass',
    );
  });
});

test('the strike-in follows the crossing length, for each track and direction', () => {
  const site = siteWith({ tracks: 2, spacing: 14 });
  const time = 27 + Math.ceil((findingsOn(site, 'crossing-length')[0].measured - 15) / 3);
  expect(time).toBeGreaterThan(28);
  expect(findingsOn(site, 'strike-in-time')[0].measured).toBe(time);
  expect(findingsOn(site, 'strike-in-distance').map(({ measured }) => measured)).toEqual(
    Array(4).fill(expect.closeTo(time * 26.8224, 6)),
  );
  expect(findingOf('strike-in-distance', at(undefined)).status).toBe('incomplete');
  expect(findingOf('strike-in-distance', { type: 'abcl', track: { crossingSpeed: '10 m/s' } }).measured).toBe(
    270,
  );
  expect(findingOf('strike-in-time', { type: 'mcb' })).toBeUndefined();
});

test.each([
  [5.9, 'review'],
  [6, 'pass'],
  [10, 'pass'],
  [10.1, 'review'],
])('barriers that lower in %d s', (lowering, status) => {
  expect(findingOf('closure-timing', { closure: { lowering } }).status).toBe(status);
});

test('types are compared as each would be at the site', () => {
  const options = Object.fromEntries(
    compareTypes(siteWith({ tracks: 2, traffic: BUSY })).map((option) => [option.type, option]),
  );
  const verdicts = Object.fromEntries(Object.entries(options).map(([type, { verdict }]) => [type, verdict]));
  expect(verdicts).toMatchObject({
    ahb: 'pass',
    'mcb-od': 'pass',
    mcg: 'review',
    abcl: 'fail',
    aoc: 'fail',
    open: 'fail',
  });
  expect(options.abcl.reasons[0].message).toContain('55 mph');
  expect(options.ahb.closedPerDay).toBeCloseTo(60 * (27 + 106.5 / 26.8224 + 7), 6);
  expect(options.mcb.crossingLength).toBe(findingOf('crossing-length', { type: 'mcb', tracks: 2 }).measured);
  expect(options.open.closedPerTrain).toBeUndefined();
});

describe('what the strike-in time rests on', () => {
  test('full barriers at their slowest normal times take 3 + 6 + 10 + 10 s, and the train waits for them', () => {
    const site = { type: 'afbcl', ...at('40 mph'), closure: { red: 6, lowering: 10 } };
    expect(findingOf('strike-in-time', site).measured).toBe(29);
  });

  test('a stand-in width settles nothing', () => {
    for (const rule of ['strike-in-time', 'strike-in-distance'])
      expect(findingOf(rule, { road: { width: undefined } }).status).toBe('incomplete');
  });
});

test('a condition of the type that could not be judged is listed as an assumption', () => {
  expect(findingOf('type-suitability', {}).assumptions).toMatchObject([
    { label: 'Train pedestrian value', value: 'not given, and taken to be at most 450' },
  ]);
});
