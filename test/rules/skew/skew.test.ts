import { expect, test } from 'vitest';
import { changed, found, statuses, threshold } from '../equipment/thresholds.ts';

const reversed = (x, y) => ({
  alignment: {
    points: [
      { x, y },
      { x: -x, y: -y },
    ],
  },
});

test('skew does not depend on the way that road or track was drawn', () => {
  for (const way of [1, -1]) {
    for (const other of [1, -1]) {
      const site = { road: reversed(-100 * way, 100 * way), track: reversed(900 * other, 0) };
      expect(found(site, 'skew')).toMatchObject([
        { status: 'info', measured: expect.closeTo(45, 9), unit: 'deg' },
      ]);
    }
  }
});

const exceptional = { outside: 'review', fixed: false };
threshold('surface-conditions', 'acute', { site: (skew) => ({ skew }), min: 60, ...exceptional });
threshold('surface-conditions', 'obtuse', {
  site: (angle) => ({ skew: 180 - angle }),
  min: 60,
  ...exceptional,
});

test.each([
  [400.001, 'pass'],
  [400, 'review'],
  [399, 'review'],
])('a radius of %f m is a %s', (radius, status) => {
  const points = [
    { x: -900, y: 200 },
    { x: 0, y: 0, radius },
    { x: 900, y: 200 },
  ];
  expect(statuses({ track: { alignment: { points } } }, 'surface-conditions')).toEqual([status]);
});

const length = (site) => found(site, 'crossing-length')[0].measured;
const [sin, tan] = [Math.sin, Math.tan].map((f) => (degrees) => f((degrees * Math.PI) / 180));

test.each([90, 50, 130])(
  'an open crossing at %i° runs from the give way line until the carriageway is clear',
  (skew) => {
    const expected = (2 + 1.435 + 3.4 + 1.624) / sin(skew) + 6.5 / Math.abs(tan(skew));
    expect(length({ type: 'open', skew, tracks: 2 })).toBeCloseTo(expected, 5);
  },
);

test('half barriers: from the stop line to the far barrier, in the longer direction', () => {
  const equipment = {
    'stop-line.start': { setback: 4 },
    'barrier.start.left': { setback: 2.5 },
    'stop-line.end': { setback: 7 },
    'barrier.end.left': { setback: 5 },
  };
  expect(length({ equipment })).toBeCloseTo(7 + 1.435 + 2.5, 9);
});

test.each([
  ['mcb', 'barrier'],
  ['mcg', 'gate'],
  ['footpath', 'wicket'],
])('%s: between the %ss', (type, kind) => {
  const site = changed(
    `${kind}.start.left`,
    { setback: 6 },
    changed(`${kind}.end.left`, { setback: 9 }, { type, skew: 60 }),
  );
  expect(length(site)).toBeCloseTo(15 + 1.435 / sin(60), 9);
});

test('a station crossing runs between its decision points', () => {
  expect(length({ type: 'station' })).toBeCloseTo(5.435, 6);
});

threshold('panel-cant', 'either rail high', {
  site: (value) => ({ track: { cant: -value } }),
  max: 0.075,
  outside: 'review',
  fixed: false,
});

test('cant is taken at its greatest under the surface, and none gives no finding', () => {
  const cant = [1490, 1502, 1514].map((chainage, i) => ({ chainage, cant: i === 1 ? 0.08 : 0 }));
  expect(found({ track: { cant } }, 'panel-cant')).toMatchObject([{ measured: 0.08, status: 'review' }]);
  expect(found({}, 'panel-cant')).toEqual([]);
});

test('a vast radius is called nearly straight', () => {
  const points = [
    { x: -900, y: 0 },
    { x: 0, y: 0, radius: 380_000 },
    { x: 900, y: 1 },
  ];
  expect(found({ track: { alignment: { points } } }, 'surface-conditions')[0].message).toContain(
    'is nearly straight;',
  );
});
