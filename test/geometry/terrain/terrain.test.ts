import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crestAlong } from '../../../geometry/terrain/crest.ts';
import { joinTiles } from '../../../geometry/terrain/grid.ts';
import { asGrid, contoursAt, hillshade, thinned } from '../../../geometry/terrain/relief.ts';
import { terrainLevel, terrainOf, terrainSpacing } from '../../../geometry/terrain/terrain.ts';
import { triangulate } from '../../../geometry/terrain/triangulate.ts';
import { gridFrom, roughness, terrainFrom } from '../../support/ground.ts';

const plane = (x, y) => 10 + x / 4 - y / 8;

test('a grid is bilinear between centres, and unknown beyond them and beside an empty cell', () => {
  const terrain = terrainFrom((x, y) => (x === 8 && y === 8 ? NaN : x * y), [0, 0, 10, 10], 2);
  expect(terrainLevel(terrain, { x: 1.5, y: 3.25 })).toBeCloseTo(1.5 * 3.25, 9);
  expect(terrainLevel(terrain, { x: 10, y: 0 })).toBe(0);
  for (const [x, y] of [
    [-0.01, 5],
    [5, 10.01],
    [6.1, 6.1],
    [NaN, 1],
  ])
    expect(terrainLevel(terrain, { x, y })).toBeUndefined();
});

test('tiles are joined across their seam, and the finest part gives the level', () => {
  const tiles = joinTiles(
    [
      gridFrom(plane, [0, 0, 9, 9]),
      gridFrom(plane, [10, 0, 19, 9]),
      gridFrom(() => 3, [-20, -20, 40, 40], 5),
    ],
    1e6,
  );
  const terrain = terrainOf('tiles', tiles);
  expect(tiles).toHaveLength(2);
  expect(terrainLevel(terrain, { x: 9.5, y: 4 })).toBeCloseTo(plane(9.5, 4), 9);
  expect(terrainLevel(terrain, { x: 30, y: 4 })).toBe(3);
  expect([4, 30, 50].map((x) => terrainSpacing(terrain, { x, y: 4 }))).toEqual([1, 5, undefined]);
  const { excess, gaps } = crestAlong(terrain, { x: -10, y: 4, z: 0 }, { x: 90, y: 4, z: 0 });
  expect(excess).toBeCloseTo(plane(19, 4), 9);
  expect(gaps).toEqual([[0.5, 1]]);
});

test('the crest along any line is that of brute force, and so is the unknown part', () => {
  const terrain = terrainFrom((x, y) => (roughness(x, y, 5) > 0.97 ? NaN : roughness(x, y)), [0, 0, 20, 20]);
  const coordinate = fc.integer({ min: -400, max: 2400 }).map((n) => n / 100 + 0.003);
  const end = fc.record({ x: coordinate, y: coordinate, z: fc.constantFrom(0, 0.4, 1) });
  fc.assert(
    fc.property(end, end, (a, b) => {
      let [most, unknown] = [-9, 0];
      for (let i = 0; i <= 20_000; i++) {
        const t = i / 20_000;
        const level = terrainLevel(terrain, { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
        if (level === undefined) unknown += 1 / 20_001;
        else most = Math.max(most, level - a.z - (b.z - a.z) * t);
      }
      const { excess, gaps } = crestAlong(terrain, a, b);
      expect(Math.max(-9, excess)).toBeGreaterThanOrEqual(most - 1e-9);
      expect(Math.max(-9, excess)).toBeLessThan(most + 0.003);
      expect(gaps.reduce((sum, [from, to]) => sum + to - from, 0)).toBeCloseTo(unknown, 2);
    }),
  );
});

test('points are joined at national grid coordinates, but not across a gap, and the higher of twins is kept', () => {
  const [east, north] = [486_000, 309_000];
  const points = [east + 5, north + 5, 99];
  for (let x = 0; x <= 80; x++)
    for (let y = 0; y <= 30; y++) if (x <= 30 || x >= 50) points.push(east + x, north + y, plane(x, y));
  const terrain = terrainOf('points', [triangulate(Float64Array.from(points))]);
  expect(terrainLevel(terrain, { x: east + 20.3, y: north + 7.9 })).toBeCloseTo(plane(20.3, 7.9), 6);
  expect(terrainLevel(terrain, { x: east + 40, y: north + 15 })).toBeUndefined();
  expect(terrainLevel(terrain, { x: east + 5, y: north + 5 })).toBeCloseTo(99, 6);
  expect(terrainSpacing(terrain, { x: east + 20.3, y: north + 7.9 })).toBeCloseTo(Math.SQRT2, 6);
  expect(asGrid(terrain).levels[0]).toBeCloseTo(10, 5);
  expect(triangulate(Float64Array.of(0, 0, 1, 1, 1, 1, 2, 2, 1))).toBeUndefined();
});

test('the contour of a cone is one closed circle, also on a thinned grid', () => {
  const cone = gridFrom((x, y) => 50 - Math.hypot(x, y), [-40, -40, 40, 40]);
  for (const grid of [cone, thinned(cone, { minX: -31, minY: -31, maxX: 99, maxY: 31 }, 2)]) {
    const [line, ...others] = contoursAt(grid, 29.5);
    expect(others).toEqual([]);
    expect(line.at(-1)).toEqual(line[0]);
    for (const { x, y } of line) expect(Math.abs(Math.hypot(x, y) - 20.5)).toBeLessThan(0.03);
  }
});

test('hillshade lights a slope that faces north-west, shades its opposite, and leaves unknown ground clear', () => {
  const middle = (level) => [...hillshade(gridFrom(level, [0, 0, 2, 2])).subarray(16, 20)];
  expect(middle((x, y) => (x - y) / 4)[0]).toBe(255);
  expect(middle((x, y) => (y - x) / 4)[0]).toBe(0);
  expect(middle((x, y) => (y - x) / 4)[3]).toBeGreaterThan(middle(() => 0)[3]);
  expect(middle(() => NaN)[3]).toBe(0);
});
