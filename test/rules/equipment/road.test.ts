import { describe, expect, test } from 'vitest';
import { changed, found, statuses, threshold } from './thresholds.ts';

const traffic = (vehiclesPerDay, rest = {}) => ({ vehiclesPerDay, trainsPerDay: 10, ...rest });
const footways = { left: 1.8, right: 1.8 };

describe('widths', () => {
  const width = (site) => (value) => ({ ...site, road: { width: value } });
  const rule = (title, site, limits) =>
    threshold('carriageway-width', title, { site: width(site), fixed: false, ...limits });
  rule('busy AHB', { traffic: traffic(4000) }, { min: 6.1 });
  rule('quiet AHB', { traffic: traffic(3999) }, { min: 5, inside: 'review' });
  rule('AHB, traffic unknown', {}, { min: 6.1, outside: 'incomplete' });
  rule('narrow AHB, traffic unknown', {}, { min: 5, inside: 'incomplete' });
  rule('busy Irish AHB', { standard: 'ie', traffic: traffic(4000) }, { min: 6 });
  rule('quiet Irish AHB', { standard: 'ie', traffic: traffic(3999) }, { min: 5 });
  rule('ABCL', { type: 'abcl' }, { min: 5, outside: 'review' });
  rule('AOCL', { type: 'aocl', traffic: traffic(601) }, { min: 5 });
  rule(
    'AOC',
    { type: 'aoc', standard: 'ie', traffic: traffic(600, { peakHourVehicles: 121, peakHourTrains: 1 }) },
    { min: 5 },
  );
  rule('AOCL, peak unknown', { type: 'aocl', traffic: traffic(600) }, { min: 5, outside: 'incomplete' });
  rule('UWC', { type: 'uwc' }, { max: 5 });
  rule('Irish UWC', { type: 'uwc', standard: 'ie' }, { max: 5, outside: 'review' });
  rule('footpath', { type: 'footpath' }, { min: 1 });
  rule('bridleway', { type: 'bridleway' }, { min: 3 });

  test('a quiet AOCL may be narrow', () => {
    const site = {
      type: 'aocl',
      road: { width: 4 },
      traffic: traffic(600, { peakHourVehicles: 60, peakHourTrains: 2 }),
    };
    expect(statuses(site, 'carriageway-width')).toEqual(['pass']);
  });

  const narrowing = (site) => (value) =>
    changed('stop-line.start', { setback: 4 }, { ...site, road: { narrows: { start: 4 + value } } });
  const held = (title, site, limits) =>
    threshold('approach-width', title, {
      site: narrowing(site),
      pick: { side: 'start' },
      fixed: false,
      ...limits,
    });
  held('over 2,000', { traffic: traffic(2001) }, { min: 21 });
  held('2,000', { traffic: traffic(2000) }, { min: 14 });
  held('quiet AHB', { traffic: traffic(600) }, { min: 14 });
  held('AOCL', { type: 'aocl', traffic: traffic(601) }, { min: 14 });
  held('quiet AOCL', { type: 'aocl', traffic: traffic(600) }, { min: 7 });
  held('traffic unknown', {}, { min: 21, outside: 'incomplete' });
  held('too short for any traffic', {}, { min: 14, inside: 'incomplete' });

  test('a road that is not drawn far enough is incomplete', () => {
    const alignment = {
      points: [
        { x: 0, y: -15 },
        { x: 0, y: 100 },
      ],
    };
    expect(statuses({ road: { alignment }, traffic: traffic(3000) }, 'approach-width')).toEqual([
      'incomplete',
      'pass',
    ]);
  });

  // Three quarters of the hour's pedestrians, times one train.
  const walked = (value, rest = {}) => ({ peakHourPedestrians: value / 0.75, peakHourTrains: 1, ...rest });
  const footway = (title, counts, limits) =>
    threshold('footway-width', title, {
      site: (left) => ({ road: { footways: { left } }, traffic: counts }),
      fixed: false,
      ...limits,
    });
  footway('over 450', walked(453), { min: 2 });
  footway('450', walked(450), { min: 1.8 });
  footway('over 150', walked(153), { min: 1.8 });
  footway('150', walked(150), { min: 1.5 });
  footway('not counted', {}, { min: 2, outside: 'incomplete' });
  footway('too narrow for any count', {}, { min: 1.5, inside: 'incomplete' });
  footway('under 25 a day', walked(3, { pedestriansPerDay: 24 }), { min: 1, inside: 'review' });
  footway('25 a day', walked(3, { pedestriansPerDay: 25 }), { min: 1.5 });

  test('a missing footway is queried in Ireland only', () => {
    expect(statuses({}, 'footway-width')).toEqual([]);
    expect(statuses({ standard: 'ie' }, 'footway-width')).toEqual(['review', 'review']);
  });

  threshold('path-square', 'footpath', {
    site: (skew) => ({ type: 'footpath', skew }),
    min: 89.5,
    max: 90.5,
    outside: 'review',
    fixed: false,
  });
  threshold('path-fences', 'bridleway', {
    site: (value) =>
      changed('fence.start.left', { offset: value - 2.5 }, { type: 'bridleway', road: { width: 2 } }),
    pick: { side: 'start' },
    min: 3,
  });
});

describe('signals', () => {
  const id = 'signal.start.left';
  const signal = (values, site = {}) => changed(id, values, site);
  const before = (standard) => (value) =>
    signal({ setback: 3 + value }, changed('barrier.start.left', { setback: 3 }, { standard }));
  threshold('signal-position', 'before the barrier', { site: before('gb'), pick: { item: id }, max: 1 });
  threshold('signal-position', 'Ireland', { site: before('ie'), pick: { item: id }, max: 2 });
  threshold('signal-position', 'duplicate', {
    site: (value) =>
      changed('signal.start.right', { setback: 4 - value }, changed('stop-line.start', { setback: 4 })),
    pick: { item: 'signal.start.right:stop-line' },
    min: 0,
  });
  test('a missing duplicate fails', () => {
    expect(
      statuses(changed('signal.end.right', { present: false }), 'signal-position', {
        item: 'signal.end.right',
      }),
    ).toEqual(['fail']);
  });

  threshold('signal-clearance', 'edge', {
    site: (value) => signal({ offset: value + 0.66 }),
    pick: { item: `${id}:edge` },
    min: 0.45,
  });
  threshold('signal-clearance', 'lens', {
    site: (value) => signal({ offset: value + 0.3 }),
    pick: { item: `${id}:lens` },
    min: 0.81,
    max: 1.5,
  });
  const headroom = { item: `${id}:headroom` };
  threshold('signal-clearance', 'footway', {
    site: (value) => signal({ height: value + 0.43 }, { road: { footways } }),
    pick: headroom,
    min: 2.1,
  });
  threshold('signal-clearance', 'gantry', {
    site: (value) => signal({ height: value + 0.43, offset: -2 }),
    pick: headroom,
    min: 5.5,
  });
});

describe('lines across the road', () => {
  const line = (site) => (value) =>
    changed(
      'stop-line.start',
      { setback: 2.5 + value },
      changed('signal.start.left', { setback: 2.5 }, site),
    );
  const pick = { item: 'stop-line.start' };
  threshold('stop-line', 'about 1 m', { site: line({}), pick, min: 0.75, max: 1.25, outside: 'review' });
  threshold('stop-line', 'AOCL', {
    site: line({ type: 'aocl' }),
    pick,
    min: 1.75,
    max: 2.25,
    outside: 'review',
  });
  threshold('stop-line', 'AOC', {
    site: line({ type: 'aoc', standard: 'ie' }),
    pick,
    min: 0.75,
    max: 2.25,
    outside: 'review',
  });
  threshold('stop-line', 'furthest', { site: line({}), pick, min: 0, max: 2.5, inside: 'review' });

  threshold('give-way-line', 'vehicles', {
    site: (setback) => changed('give-way-line.start', { setback }, { type: 'open' }),
    pick: { item: 'give-way-line.start' },
    min: 2,
  });
  threshold('give-way-line', 'the far end of a footway at 30°', {
    site: (value) =>
      changed(
        'pedestrian-line.start.right',
        { setback: 2 * (value + 5.05 * Math.sqrt(0.75)) },
        { skew: 30, road: { footways } },
      ),
    pick: { item: 'pedestrian-line.start.right' },
    min: 2,
  });
  threshold('tactile-threshold', 'paving', {
    site: (value) =>
      changed(
        'tactile.start.left',
        { setback: 5 + value },
        changed('pedestrian-line.start.left', { setback: 5 }, { road: { footways } }),
      ),
    pick: { item: 'tactile.start.left' },
    min: 0,
  });
});

describe('markings along the road', () => {
  const road = (speed85, width = 6.5) => ({ road: { speed85, width } });
  const back = (site) => (length) => changed('centre-line.start', { length }, site);
  const pick = { item: 'centre-line.start' };
  threshold('centre-marking', 'double at 5.5 m', { site: back(road('30 mph', 5.5)), pick, min: 12 });
  threshold('centre-marking', 'single under 5.5 m', { site: back(road('30 mph', 5.499)), pick, min: 6 });
  threshold('centre-marking', 'single at 5 m', { site: back(road('30 mph', 5)), pick, min: 6 });
  threshold('centre-marking', 'Irish single', {
    site: back({ ...road('50 km/h', 5.999), standard: 'ie' }),
    pick,
    min: 15,
  });
  threshold('centre-marking', 'studs', {
    site: (spacing) => changed('studs', { spacing }),
    pick: { item: 'studs' },
    min: 3,
    max: 4.5,
  });
  for (const [speed, width, min, max] of [
    ['30 mph', 6.5, undefined, 30],
    ['31 mph', 6.5, 30, 45],
    ['40 mph', 7.3, 30, 45],
    ['41 mph', 7.31, 45, 90],
  ]) {
    const site = (value) => changed('approach-line.start', { length: value - 12 }, road(speed, width));
    threshold('centre-marking', `double lines at ${speed}`, {
      site,
      pick: { side: 'start', item: 'double-lines' },
      min,
      max,
      outside: 'review',
    });
  }

  test.each([
    ['30 mph', 13.75, 43.75],
    ['35 mph', 19.75, 55.75],
    ['50 mph', 21, 66],
    ['60 mph', 30, 84],
  ])('arrows at %s', (speed, ...tips) => {
    const arrows = [1, 2].flatMap((n) => found(road(speed), 'centre-marking', { item: `arrow.end.${n}` }));
    expect(arrows.map(({ measured }) => measured)).toEqual(tips.map((tip) => expect.closeTo(tip, 9)));
  });

  test('double lines need the speed, a narrow road needs no line, and a removed line fails', () => {
    expect(statuses({}, 'centre-marking')).toContain('incomplete');
    expect(statuses(road(undefined, 4.999), 'centre-marking')).toEqual(['pass']);
    expect(
      statuses(changed('centre-line', { present: false }), 'centre-marking', { item: 'centre-line' }),
    ).toEqual(['fail']);
  });

  threshold('yellow-box', 'length', {
    site: (length) => changed('yellow-box', { length }),
    pick: { item: 'yellow-box' },
    max: 30,
  });
  const unboxed = (site) => statuses(changed('yellow-box', { present: false }, site), 'yellow-box');
  test.each([
    [5, 500],
    [5.99, 500],
    [6, 600],
    [7.49, 600],
    [7.5, 750],
  ])('a %f m road needs a box over %i vehicles an hour', (width, flow) => {
    const at = (peakHourVehicles) => unboxed({ road: { width }, traffic: { peakHourVehicles } });
    expect([flow, flow + 1, 2 * flow, 2 * flow + 1].flatMap(at)).toEqual([
      'pass',
      'review',
      'review',
      'fail',
    ]);
  });
  test('without a count the box must stay, and in Ireland it always must', () => {
    expect(unboxed({ traffic: traffic(2500) })).toEqual(['incomplete']);
    expect(unboxed({ standard: 'ie', type: 'mcb', traffic: traffic(10) })).toEqual(['fail']);
  });
});

describe('the ground beside the road', () => {
  threshold('trespass-guards', 'reach', {
    site: (length) => changed('guard.left', { length }),
    pick: { item: 'guard.left' },
    min: 2.6,
  });
  const panel = (values) => ({ track: { equipment: { panel: values } } });
  threshold('crossing-surface', 'verge', {
    site: (value) => panel({ offset: value - 1 }),
    pick: { item: 'panel.track1' },
    min: 1,
  });
  threshold('crossing-surface', 'outer panels', {
    site: (width) => panel({ width }),
    pick: { item: 'panel.track1:rail' },
    min: 0.58,
  });
  threshold('decision-sign', 'footpath', {
    site: (setback) => changed('sign.start.left.instructions', { setback }, { type: 'footpath' }),
    pick: { side: 'start' },
    min: 2,
  });

  test.each([
    [{}, 'review'],
    [{ trespassRisk: true }, 'fail'],
    [{ track: { electrification: 'third-rail' }, type: 'footpath' }, 'fail'],
    [{ standard: 'ie' }, 'fail'],
  ])('a guard removed at %j is a %s', (site, status) => {
    expect(
      statuses(changed('guard.left', { present: false }, site), 'trespass-guards', { item: 'guard.left' }),
    ).toEqual([status]);
  });

  test('a sign may touch the carriageway but not overhang it, and is queried low over a footway', () => {
    const sign = (offset, site = {}) =>
      statuses(changed('sign.start.left.contact', { offset }, site), 'roadside-clearance');
    expect([sign(0.3), sign(0.299), sign(1, { road: { footways } })]).toEqual([
      ['pass'],
      ['fail'],
      ['review'],
    ]);
  });
});
