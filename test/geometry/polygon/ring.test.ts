import { expect, test } from 'vitest';
import { difference, intersection, tidy } from '../../../geometry/polygon/overlay.ts';
import {
  convexHull,
  ringContains,
  ringOf,
  selfCrossing,
  signedArea,
  spread,
} from '../../../geometry/polygon/ring.ts';
import { distanceToSegment } from '../../../geometry/vector.ts';
import { rectangle } from '../../support/ground.ts';

const bowTie = ringOf([
  [0, 0],
  [2, 2],
  [2, 0],
  [0, 2],
]);
const areaOf = (polygons) => polygons.reduce((sum, { outline }) => sum + Math.abs(signedArea(outline)), 0);

test('a ring that crosses itself is found, and is solid in both lobes and where it winds twice', () => {
  expect(selfCrossing(bowTie)).toEqual({ x: 1, y: 1 });
  expect([0.2, 1.8, 2.2].map((x) => ringContains(bowTie, { x, y: 1.1 }))).toEqual([true, true, false]);
  const star = (count, skip) =>
    Array.from({ length: count }, (_, k) => ({
      x: Math.cos((2 * Math.PI * skip * k) / count),
      y: Math.sin((2 * Math.PI * skip * k) / count),
    }));
  expect(ringContains(star(5, 2), { x: 0, y: 0.01 })).toBe(true);
  expect(selfCrossing(star(101, 1))).toBeUndefined();
  expect(selfCrossing(star(101, 2))).toBeDefined();
  expect(areaOf(tidy(bowTie))).toBeCloseTo(2, 1);
});

test.each([1, -1])(
  'a spread ring holds all within the margin and little more, drawn either way round (%i)',
  (way) => {
    const shape = ringOf([
      [0, 0],
      [6, 0],
      [6, 1],
      [1, 1],
      [1, 2],
      [6, 2],
      [6, 3],
      [0, 3],
    ]);
    const grown = spread(way > 0 ? shape : shape.toReversed(), 0.7);
    const wrong = [];
    for (let x = -1.03; x < 7; x += 0.11) {
      for (let y = -1.03; y < 4; y += 0.11) {
        const gap = Math.min(...shape.map((a, i) => distanceToSegment({ x, y }, a, shape[(i + 1) % 8])));
        const inside = gap < 0.7 || ringContains(shape, { x, y });
        if ((gap < 0.7 || gap > 0.77) && ringContains(grown, { x, y }) !== inside) wrong.push([x, y]);
      }
    }
    expect(wrong).toEqual([]);
  },
);

test('hull and overlays have the areas of their figures', () => {
  expect(signedArea(convexHull([...bowTie, { x: 1, y: 0.5 }]))).toBe(4);
  const [a, b] = [rectangle(0, 0, 4, 4), rectangle(3, 2, 9, 9)].map((pairs) => [
    { outline: ringOf(pairs), holes: [] },
  ]);
  expect([areaOf(intersection(a, b)), areaOf(difference(a, b))]).toEqual([2, 14]);
});
