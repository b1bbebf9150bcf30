import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '../../src/model/model.ts';
import { buildSite } from '../../src/site/build.ts';
import { straightProject } from '../support/sites.ts';
import { heightsAt, levelProfile, named, terrainFrom, topAt, verticesOf } from './probes.ts';

function groundOf(level, rest = {}) {
  const project = straightProject({
    type: 'footpath',
    road: { width: 1.5 },
    track: { profile: levelProfile(0, 3000) },
    ...rest,
  });
  return named(modelOf(buildSite(project, { terrain: terrainFrom(level) })), 'Ground').mesh;
}

test('beside the track the ground is true to 20 mm and 1 in 5,000 of the distance', () => {
  const level = (x, y) => 3 + Math.sin(x / 9) * Math.cos(y / 7) * 2;
  const mesh = groundOf(level);
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 280 }), fc.integer({ min: -18, max: 18 }), (x, y) => {
      expect(Math.abs(topAt(mesh, x, y) - level(x, y))).toBeLessThan(0.02 + x / 5000);
    }),
  );
});

test('a mound one cell wide is kept where views are judged', () => {
  expect(
    topAt(
      groundOf((x, y) => (x === 237 && y === 13 ? 1.5 : -1)),
      237,
      13,
    ),
  ).toBeCloseTo(1.5);
});

test('detail falls off with distance', () => {
  const points = verticesOf(groundOf((x, y) => Math.sin(x / 3) * Math.sin(y / 3) * 0.4 - 2));
  const around = (at) => points.filter(([x, y]) => Math.abs(x - at) < 10 && Math.abs(y - at) < 10).length;
  expect(around(20)).toBeGreaterThan(10 * around(200));
});

test('ground at rail level is lowered under the sleepers, but ground that blocks the view is not', () => {
  const mesh = groundOf((x) => (x > 100 ? 1 : 0));
  for (const x of [-280, -100, 20]) expect(topAt(mesh, x, 1.2)).toBeLessThan(-0.3);
  expect(topAt(mesh, 150, 0)).toBeCloseTo(1);
});

test('unknown ground is left out', () => {
  const mesh = groundOf((x, y) => (Math.hypot(x - 60, y - 40) < 12 ? NaN : 0));
  expect(heightsAt(mesh, 60, 40)).toEqual([]);
  expect(heightsAt(mesh, 320, 40)).toEqual([]);
  expect(topAt(mesh, 60, 70)).toBe(0);
});

test('a clearance has an upright face in its true place', () => {
  const outline = [
    [30.3, 8.4],
    [70.3, 8.4],
    [70.3, 15.4],
    [30.3, 15.4],
  ];
  const mesh = groundOf(() => 3, { clearances: [{ outline, level: 1.5 }] });
  expect(topAt(mesh, 50.1, 15.3)).toBeCloseTo(1.5);
  expect(topAt(mesh, 50.1, 15.5)).toBeCloseTo(3);
});
