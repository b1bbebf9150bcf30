import { describe, expect, test } from 'vitest';
import { meshOf } from '../../../geometry/terrain/mesh.ts';
import { terrainOf } from '../../../geometry/terrain/terrain.ts';
import {
  apex,
  BUSY,
  findingOf,
  findingsOn,
  groundOf,
  LEVEL_ROAD,
  roadProfile,
  siteWith,
  trackProfile,
} from '../../support/roads.ts';

const design = (profile, rest = {}) => findingOf('hog-design', { road: { profile }, traffic: BUSY, ...rest });

describe('a road profile alone', () => {
  test.each([
    ['hog-design', 15.3, 0.075, ['pass', 'pass', 'fail']],
    ['hog-order', 11.5, 0.115, ['pass', 'fail', 'fail']],
    ['hog-maintenance', 11.5, 0.15, ['pass', 'pass', 'fail']],
  ])('%s: under, on and over its limit', (rule, wheelbase, limit, statuses) => {
    [-1e-5, 0, 1e-5].forEach((excess, i) => {
      const found = findingOf(rule, {
        skew: 50,
        road: { profile: apex((2 * (limit + excess)) / wheelbase) },
        traffic: BUSY,
      });
      expect(found.measured).toBeCloseTo(limit + excess, 9);
      expect(found.status).toBe(statuses[i]);
    });
  });

  test('a parabolic crest has a hog of A x W squared / 8L', () => {
    const { measured } = design(roadProfile([-100, 6], [0, 10, 40], [100, 7]));
    expect(Math.abs(measured - (0.07 * 15.3 ** 2) / (8 * 40))).toBeLessThan(1e-5);
  });

  test.each([
    [2001, 1, 15.3],
    [2000, 40, 9.75],
    [2000, 41, 15.3],
    [601, 1, 9.75],
    [600, 41, 8.5],
    [500, 50, 8.5],
    [500, 51, 9.75],
  ])('%d vehicles and %d trains set a wheelbase of %d m', (vehiclesPerDay, trainsPerDay, wheelbase) => {
    expect(design(apex(0.01), { traffic: { vehiclesPerDay, trainsPerDay } }).measured).toBeCloseTo(
      0.005 * wheelbase,
      9,
    );
  });

  test.each([
    ['cat1', 11.5],
    ['cat2', 9.75],
    ['cat3', 8.5],
    ['uwc-a', 8.5],
    ['uwc-b', 6.5],
    ['uwc-c', 4],
  ])('maintenance category %s', (category, wheelbase) => {
    const options = { road: { profile: apex(0.02) }, hog: { category } };
    expect(findingOf('hog-maintenance', { ...options, type: 'uwc' }).measured).toBeCloseTo(
      0.01 * wheelbase,
      9,
    );
    expect(findingOf('hog-maintenance', options).measured).toBeCloseTo(
      0.01 * (category.startsWith('uwc') ? 11.5 : wheelbase),
      9,
    );
  });

  test('a failure names the first lower category to pass', () => {
    expect(findingOf('hog-maintenance', { road: { profile: apex(0.03) } }).message).toContain(
      'Category 2 is the first',
    );
    expect(findingOf('hog-maintenance', { road: { profile: apex(0.05) } }).message).toContain('fails all');
  });

  test('a crest counts only within the distance', () => {
    expect(design(apex(0.02, 30.7)).measured).toBeCloseTo(0.153, 9);
    expect(design(apex(0.02, 47)).measured).toBeCloseTo(0, 9);
  });

  test('the inside of a bend is shorter, and so more humped', () => {
    const elements = [{ kind: 'arc', start: { x: -50, y: -50 }, bearing: 90, length: 150, radius: 50 }];
    const found = findingOf('hog-design', {
      traffic: BUSY,
      road: { alignment: { elements, startChainage: 350 - 25 * Math.PI }, profile: apex(0.01) },
    });
    expect(found.measured).toBeCloseTo((0.005 * 15.3) / (1 - 3.25 / 50), 6);
  });

  test('rules that do not apply give nothing', () => {
    expect(findingOf('hog-design', { type: 'footpath' })).toBeUndefined();
    expect(findingOf('hog-maintenance', { standard: 'ie' })).toBeUndefined();
    expect(findingOf('hog-order', { hog: { order: false } })).toBeUndefined();
  });
});

describe('what is missing never gives a plain pass', () => {
  const level = (reach) => roadProfile([-100, 10], [0.7175 + reach, 10]);

  test.each([
    [undefined, 'incomplete'],
    [roadProfile([200, 10], [300, 10]), 'incomplete'],
    [roadProfile([-3, 10], [3, 10]), 'incomplete'],
    [level(29.99), 'incomplete'],
    [level(30), 'review'],
    [level(45.29), 'review'],
    [level(45.3), 'pass'],
    [roadProfile([-10, 9.7], [0, 10], [10, 9.7]), 'fail'],
  ])('levels %#', (profile, status) => {
    expect(design(profile).status).toBe(status);
    expect(design(profile, { track: { profile: trackProfile() } }).status).toBe(status);
  });

  test('on a skew the edges need levels further out than the centre', () => {
    expect(design(level(46), { skew: 45 }).status).toBe('review');
  });

  test('a hump in a dip that spares the long vehicle', () => {
    const found = design(roadProfile([-100, 12], [-2, 10], [0, 10.1], [2, 10], [100, 12]));
    expect(found.measured).toBeLessThan(0.075);
    expect(found.status).toBe('review');
  });

  test.each([
    [0.005, undefined, 'pass'],
    [0.012, undefined, 'incomplete'],
    [0.012, { vehiclesPerDay: 100 }, 'incomplete'],
    [0.016, { vehiclesPerDay: 700 }, 'fail'],
    [0.012, { vehiclesPerDay: 2001 }, 'fail'],
    [0.02, undefined, 'fail'],
  ])('slopes of %d with traffic %j', (slope, traffic, status) => {
    const found = design(apex(slope), { traffic });
    expect(found.measured).toBeCloseTo((slope * 15.3) / 2, 9);
    expect(found.status).toBe(status);
  });

  test.each([
    [0.005, undefined, 'pass'],
    [0.015, undefined, 'incomplete'],
    [0.015, 9, 'pass'],
    [0.015, 11, 'fail'],
    [0.02, undefined, 'fail'],
  ])('a user worked crossing with slopes of %d and a longest wheelbase of %s', (slope, wheelbase, status) => {
    expect(design(apex(slope), { type: 'uwc', hog: { wheelbase } }).status).toBe(status);
  });

  test('a wheelbase of the user can lengthen a public road’s, but not shorten it', () => {
    expect(design(apex(0.01), { hog: { wheelbase: 5 } }).measured).toBeCloseTo(0.0765, 9);
    expect(design(apex(0.01), { hog: { wheelbase: 20 } }).measured).toBeCloseTo(0.1, 9);
  });

  test('the width', () => {
    const found = findingOf('hog-design', {
      road: { profile: LEVEL_ROAD, width: undefined },
      track: { profile: trackProfile(10, 0.04) },
    });
    expect(found.status).toBe('incomplete');
  });
});

describe('across the width', () => {
  /** The hog of a plateau `top` long between ramps of two slopes, at the corner beside the steeper. */
  const plateau = (steep, gentle, top, wheelbase = 15.3) =>
    ((steep + gentle) * ((wheelbase - (gentle * top) / (steep + gentle)) / 2) ** 2) / wheelbase;
  const PLANE = 1.435 + 2 * (0.07 + 0.1);

  test('skew and cant make an edge fail where the centre passes', () => {
    // The road climbs straight up the plane of the rails, so its centre line has no hog at all.
    const [slope, sin] = [0.1 / 1.505, Math.SQRT1_2];
    const profile = roadProfile([-100, 10.05 + 100 * slope * sin], [100, 10.05 - 100 * slope * sin]);
    const options = { skew: 45, track: { profile: trackProfile(), cant: 0.1 }, traffic: BUSY };
    expect(findingOf('surface-meets-rails', { ...options, road: { profile } }).status).toBe('pass');
    expect(findingOf('hog-design', { ...options, road: { profile, width: undefined } }).measured).toBeCloseTo(
      0,
      8,
    );

    const found = findingOf('hog-design', { ...options, road: { profile } });
    const lift = slope * 3.25 * sin;
    expect(found.status).toBe('fail');
    expect(found.measured).toBeCloseTo(plateau(lift / 10, lift / 16.5, PLANE / sin), 6);
    expect(Math.abs(found.evidence[0].offset)).toBe(3.25);
  });

  test('a track’s gradient lifts one edge', () => {
    const found = design(LEVEL_ROAD, { track: { profile: trackProfile(10, 0.04) } });
    expect(found.measured).toBeCloseTo(plateau(0.013, 0.013, PLANE), 8);
    expect(found.evidence[0].crest).toMatchObject({ x: expect.closeTo(3.25), z: expect.closeTo(10.13) });
  });

  test('a camber that flattens at the rails humps the edges', () => {
    const road = { profile: LEVEL_ROAD, crossfall: { left: 0.025, right: 0.02 }, blendLength: 8 };
    const slope = (0.025 * 3.25) / 8;
    expect(findingOf('hog-design', { road, traffic: BUSY }).measured).toBeCloseTo(
      plateau(slope, slope, PLANE),
      8,
    );
  });

  test('rails above the profile are a hump', () => {
    expect(design(LEVEL_ROAD, { track: { profile: trackProfile(10.3) } }).measured).toBeCloseTo(
      plateau(0.03, 0.03, PLANE),
      8,
    );
  });

  test('blending never smooths away a hump in the profile', () => {
    for (const level of [9.7, 9.9, 10]) {
      const found = design(apex(0.01), { track: { profile: trackProfile(level) } });
      expect(found.status).toBe('fail');
      expect(found.measured).toBeGreaterThan(0.0765 - 1e-9);
    }
  });
});

describe('a turning path', () => {
  const onPath = (path, rest) =>
    findingsOn(siteWith({ traffic: BUSY, turningPaths: [path], ...rest }), 'hog-design')[1];

  test('that crosses the crown has a hog that no line of the road has', () => {
    const road = { profile: LEVEL_ROAD, crossfall: { left: 0.04, right: 0.04 }, blendLength: 1, width: 20 };
    const found = onPath(
      {
        points: [
          [9, -60],
          [9, -15.1],
          [-9, -15.1],
          [0, -5],
          [0, 60],
        ],
      },
      { road },
    );
    expect(found).toMatchObject({
      item: 'turning-path-1',
      status: 'fail',
      measured: expect.closeTo((0.04 * 15.3) / 2, 6),
    });
  });

  test('finds a crest that falls between its samples', () => {
    const found = onPath(
      {
        points: [
          [-2, -60.11],
          [2, 60],
        ],
      },
      { road: { profile: apex(0.01) } },
    );
    expect(found.measured).toBeCloseTo((0.01 * Math.cos(Math.atan(4 / 120.11)) * 15.3) / 2, 8);
  });

  test('has no levels off the road until the side road has a gradient', () => {
    const points = [
      [60, -10],
      [0, -10],
      [0, 60],
    ];
    const road = { profile: LEVEL_ROAD };
    expect(onPath({ points }, { road })).toMatchObject({
      status: 'incomplete',
      cure: expect.stringContaining('side gradient'),
    });
    expect(onPath({ points, sideGradient: 0 }, { road }).status).toBe('pass');
    expect(onPath({ points, sideGradient: -0.04 }, { road })).toMatchObject({
      status: 'fail',
      measured: expect.closeTo(0.153, 8),
    });
  });

  test.each([
    [
      [
        [0, 5],
        [0, 5],
      ],
    ],
    [
      [
        [0, 5],
        [0, 60],
      ],
    ],
    [
      [
        [9e7, 0],
        [9e7, 9e7],
      ],
    ],
    [
      [
        [0, -3],
        [0, 3],
      ],
    ],
  ])('%j is incomplete', (points) => {
    expect(onPath({ points }, { road: { profile: LEVEL_ROAD } }).status).toBe('incomplete');
  });
});

describe('on terrain', () => {
  const onGround = (terrain) => findingOf('hog-design', { terrain, traffic: BUSY });

  test('a ridge at one edge is found exactly', () => {
    const found = onGround(groundOf((x, y) => (x < 3 ? 0 : Math.max(0, 0.1 - Math.abs(y - 7.5) / 5))));
    expect(found).toMatchObject({ status: 'fail', measured: expect.closeTo(0.1, 6) });
  });

  test('so is the ridge of a triangulated surface', () => {
    const points = [-80, 0.13, 80].flatMap((y) => [-9, 9].flatMap((x) => [x, y, -0.02 * Math.abs(y - 0.13)]));
    const mesh = meshOf(Float64Array.from(points), Uint32Array.of(0, 1, 2, 1, 3, 2, 2, 3, 4, 3, 5, 4));
    expect(onGround(terrainOf('made-up', [mesh])).measured).toBeCloseTo(0.153, 8);
  });

  test('level ground passes only if it is fine and whole', () => {
    expect(onGround(groundOf(() => 10)).status).toBe('pass');
    expect(onGround(groundOf(() => 10, 1))).toMatchObject({
      status: 'review',
      message: expect.stringContaining('too coarse'),
    });
    expect(onGround(groundOf((x, y) => (x === 2 && y === 20 ? NaN : 10))).status).toBe('incomplete');
    expect(onGround(groundOf((x) => (x > 3 ? NaN : 10))).status).toBe('incomplete');
    expect(onGround(groundOf(() => NaN)).status).toBe('incomplete');
  });
});

test('on a vertical curve a verdict turns within 0.02 mm of the limit, on whichever line governs', () => {
  // Turning left on a radius of 50 m, the left edge is shorter by 3.25 / 50.
  const elements = [{ kind: 'arc', start: { x: -50, y: -50 }, bearing: 90, length: 150, radius: 50 }];
  const withHog = (hog) => {
    const slope = (hog * 4 * 60 * (1 - 3.25 / 50) ** 2) / 15.3 ** 2;
    const profile = roadProfile([-70, 10 - 70 * slope], [0, 10, 60], [70, 10 - 70 * slope]);
    return findingOf('hog-design', {
      traffic: BUSY,
      road: { alignment: { elements, startChainage: 350 - 25 * Math.PI }, profile },
    });
  };
  expect(withHog(0.07498).status).toBe('pass');
  expect(withHog(0.07502)).toMatchObject({
    status: 'fail',
    message: expect.stringContaining('(3.25 m left)'),
  });
});
