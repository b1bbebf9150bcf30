import { describe, expect, test } from 'vitest';
import { signedArea } from '../../../geometry/polygon/ring.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { rectangle, terrainFrom } from '../../support/ground.ts';
import { straightProject } from '../../support/sites.ts';
import { findingsOf, MPH } from './findings.ts';

describe('viewing-zone', () => {
  const zones = (options, which = {}, terrain = undefined) =>
    findingsOf(
      'viewing-zone',
      straightProject({ type: 'open', ...options }),
      { side: 'start', from: 'end', track: 'Up', ...which },
      terrain,
    );

  test.each([
    [0, [140, 40, 25, 20], 'pass'],
    [3.5, [155, 42.5, 27.5, 22.5], 'pass'],
    [7, [170, 45, 30, 25], 'pass'],
    [10.5, [185, 50, 32.5, 27.5], 'pass'],
    [14, [200, 55, 35, 30], 'pass'],
    [14.01, [200, 55, 35, 30], 'review'],
  ])('a second track %f m away asks for %j: %s', (spacing, lengths, status) => {
    expect(zones(spacing ? { tracks: 2, spacing } : {})).toMatchObject(
      lengths.map((y) => ({ min: expect.closeTo(y, 6), status })),
    );
  });

  test.each([
    [undefined, 4],
    ['15 mph', 4],
    ['14.9 mph', 3],
  ])('a road speed of %s has %i rows', (speed85, rows) =>
    expect(zones({ road: { speed85 } })).toHaveLength(rows),
  );

  /** The eye is 10 m behind a line 2.7175 m from the track; the barn's corner is half way in. */
  const barn = (view, height = 5) => ({ outline: rectangle(view / 2, -12, 40, -12.7175 / 2), height });

  test.each([
    [39.999, 'fail'],
    [40, 'pass'],
    [40.001, 'pass'],
  ])('a view of %f m from 10 m back: %s', (view, status) => {
    expect(zones({ obstacles: [barn(view)] }, { x: 10 })).toMatchObject([
      { status, measured: expect.closeTo(view, 6) },
    ]);
  });

  test('the zone is the triangle that the lines sweep', () => {
    const [{ evidence }] = zones({}, { x: 10 });
    const [zone] = evidence.filter(({ kind }) => kind === 'zone');
    expect(Math.abs(signedArea(zone.outline))).toBeCloseTo((40 * 12.7175) / 2, 4);
  });

  test('a road that climbs does not lift the eye over a barn on the same hill', () => {
    const profile = [
      { chainage: 0, level: 135 },
      { chainage: 700, level: 65 },
    ];
    const measured = (height) =>
      zones({ road: { profile }, obstacles: [barn(30, height)] }, { x: 10 })[0].measured;
    expect(measured(1.2)).toBeCloseTo(30, 4);
    expect(measured(1)).toBeGreaterThan(1000);
  });

  test('a bank blocks it, and the fix cuts the bank; a hump in the road itself cannot be cut', () => {
    const project = straightProject({ type: 'open', terrain: { file: 'made-up.asc' } });
    const over = (draft, level) =>
      findingsOf(
        'viewing-zone',
        draft,
        { side: 'start', from: 'end', x: 20 },
        terrainFrom(level, [-210, -60, 210, 60]),
      )[0];
    const bank = (x, y) => (x > 7 && y < -5 ? 12 : 10);
    const { status, fix } = over(project, bank);
    expect(status).toBe('fail');
    expect(over(applyEdits(project, fix.edits), bank).status).toBe('pass');
    const humped = over(project, (_, y) => (y === -12 ? 12 : 10));
    expect([humped.status, humped.fix]).toEqual(['fail', undefined]);
  });

  test('a blocked zone is for review where trains stop', () => {
    const track = { equipment: { 'stop-board.end': { present: true } } };
    expect(zones({ track, obstacles: [barn(30)] }, { x: 10 })[0].status).toBe('review');
  });
});

describe('signal-visibility', () => {
  const signals = (options) =>
    findingsOf('signal-visibility', straightProject(options), { side: 'start' })[0];

  test.each([
    ['gb', '20 mph', 70, 'pass'],
    ['gb', '30 mph', 70, 'pass'],
    ['gb', '30.1 mph', 90, 'pass'],
    ['gb', '50 km/h', 70, 'pass'],
    ['gb', '50 mph', 150, 'pass'],
    ['gb', '60 mph', 220, 'pass'],
    ['gb', '70 mph', 300, 'pass'],
    ['gb', '70.1 mph', 300, 'review'],
    ['ie', '40 km/h', 40, 'pass'],
    ['ie', '41 km/h', 80, 'pass'],
    ['ie', '80 km/h', 130, 'pass'],
    ['ie', '100 km/h', 190, 'pass'],
    ['ie', '120 km/h', 270, 'pass'],
    ['gb', undefined, undefined, 'incomplete'],
  ])('%s at %s needs %s m: %s', (standard, speed85, min, status) => {
    expect(signals({ standard, road: { speed85 } })).toMatchObject({ min, status });
  });

  test.each([
    [69.999, 'review'],
    [70.001, 'pass'],
  ])('a view that ends %f m from the signal: %s', (view, status) => {
    const road = { speed85: '30 mph' };
    const { reached, eye } = signals({ road }).evidence[0];
    // A northbound driver keeps to the west half.
    expect(eye.x).toBeCloseTo(-6.5 / 4, 6);
    const obstacles = [{ outline: rectangle(-10, -200, 10, reached.y - view) }];
    expect(signals({ road, obstacles })).toMatchObject({ status, measured: expect.closeTo(view, 5) });
  });

  test('a crest in the road hides the signals', () => {
    const profile = [
      { chainage: 0, level: 70 },
      { chainage: 300, level: 100 },
      { chainage: 700, level: 100 },
    ];
    expect(signals({ road: { speed85: '40 mph', profile } })).toMatchObject({
      status: 'review',
      message: expect.stringContaining('the road itself'),
    });
  });

  test('gates have no signals to see', () => expect(signals({ type: 'mcg' })).toBeUndefined());
});

describe('driver-view', () => {
  const driver = (track, options = {}) =>
    findingsOf(
      'driver-view',
      straightProject({ type: 'abcl', track: { speed: '40 mph', ...track }, ...options }),
      { from: 'end' },
    );
  const boardAt = (distance, brakingRate = 0.5) => ({
    brakingRate,
    equipment: { 'speed-board.end': { distance }, 'indicator.end': { distance: 9 } },
  });
  const stopping = (40 * MPH) ** 2 + 9;

  test.each([
    [stopping - 0.001, 'fail'],
    [stopping, 'pass'],
    [600, 'pass'],
    [600.001, 'fail'],
  ])('a speed board %f m out: %s', (distance, status) => {
    expect(driver(boardAt(distance))[1]).toMatchObject({
      item: 'speed-board',
      status,
      min: expect.closeTo(stopping, 6),
    });
  });

  test('without a braking rate nothing passes on a guess', () => {
    expect(driver({}).map(({ status }) => status)).toEqual(['incomplete']);
    expect(driver({ equipment: boardAt(300).equipment }).map(({ status }) => status)).toEqual([
      'pass',
      'incomplete',
    ]);
    expect(driver({ brakingRate: 0.5 }).map(({ status }) => status)).toEqual(['pass', 'pass']);
  });

  test('hidden from the board fails, and hidden only after it is for review', () => {
    const across = (distance) => ({
      obstacles: [{ outline: rectangle(distance, -9, distance + 1, 9), height: 6 }],
    });
    expect(driver(boardAt(400), across(399.99))[0]).toMatchObject({
      status: 'fail',
      measured: expect.closeTo(399.99, 5),
    });
    expect(driver(boardAt(400), across(400.01))[0].status).toBe('pass');
    const post = { obstacles: [{ outline: rectangle(50, -1.3, 50.2, -1.1), height: 6 }] };
    expect(driver(boardAt(400), post)[0].status).toBe('review');
  });

  test('Ireland has no greatest distance', () => {
    expect(driver(boardAt(700), { standard: 'ie', type: 'aoc' })[1].status).toBe('pass');
  });
});
