import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hogAlong, stretchesOver } from '../../../geometry/chord/hog-along.ts';
import { thinned } from '../../../geometry/chord/levels.ts';
import { chordOver, worstChord } from '../../../geometry/chord/worst-chord.ts';
import { bruteHog, heightAbove, lineOf, roads } from './brute-force.ts';

const apex = lineOf([
  [0, 10],
  [50, 11.5],
  [100, 10],
]);
const wheelbases = fc.constantFrom(0.3, 4, 6.5, 8.5, 9.75, 11.5, 15.3);

describe('the worst chord', () => {
  test('straddles an apex, with neither wheel on a point', () => {
    const { hog, at, rear, front } = worstChord(apex, 11.5);
    expect(hog).toBeCloseTo((0.06 * 11.5) / 4, 12);
    expect([at, rear, front]).toEqual([50, expect.closeTo(44.25, 9), expect.closeTo(55.75, 9)]);
  });

  test('on a dense parabola is wheelbase squared over eight times the radius', () => {
    const line = lineOf(Array.from({ length: 100_001 }, (_, i) => [i / 1000, -((i / 1000 - 50) ** 2) / 400]));
    expect(worstChord(line, 11.5).hog).toBeCloseTo(11.5 ** 2 / 1600, 8);
  });

  test('needs a line as long as the wheelbase, that reaches the window', () => {
    expect(worstChord(apex, 100).hog).toBeCloseTo(1.5, 12);
    expect(worstChord(apex, 100.001)).toBeUndefined();
    expect(worstChord(apex, 10, { from: 101, to: 120 })).toBeUndefined();
  });

  test('is within 0.01 mm of brute force, and is a chord that exists', () => {
    const windows = fc.option(fc.tuple(fc.integer({ min: 0, max: 160 }), fc.integer({ min: 0, max: 300 })));
    fc.assert(
      fc.property(roads, wheelbases, windows, (line, wheelbase, part) => {
        const from = line.chainages[0] + (part?.[0] ?? 0) / 10;
        const window = part ? { from, to: from + part[1] / 10 } : undefined;
        const { hog, rear, at } = worstChord(line, wheelbase, window);
        const brute = bruteHog(line, wheelbase, window);
        expect(hog).toBeGreaterThan(brute - 1e-9);
        expect(hog).toBeLessThan(brute + 1e-5);
        if (hog > 0) expect(heightAbove(line, rear, wheelbase, at)).toBeCloseTo(hog, 8);
        expect(chordOver(line, wheelbase, hog - 1e-6, window).hog).toBeCloseTo(hog, 9);
        expect(chordOver(line, wheelbase, hog + 1e-6, window)).toBeUndefined();
      }),
    );
  });

  test('is the same when thousands of points are put on the straights between the others', () => {
    fc.assert(
      fc.property(roads, wheelbases, fc.integer({ min: 0, max: 16 }), (line, wheelbase, skip) => {
        const { chainages: x, levels: z } = line;
        const between = (i) =>
          Array.from({ length: 200 }, (_, k) => [
            x[i] + ((x[i + 1] - x[i]) * k) / 200,
            z[i] + ((z[i + 1] - z[i]) * k) / 200,
          ]);
        const dense = lineOf([...[...x.keys()].slice(0, -1).flatMap(between), [x.at(-1), z.at(-1)]]);
        const window = { from: x[0] + skip, to: x[0] + skip + 9 };
        expect(worstChord(dense, wheelbase, window).hog).toBeCloseTo(
          worstChord(line, wheelbase, window).hog,
          7,
        );
      }),
    );
  });

  test('is the same walked backwards, tilted and raised', () => {
    fc.assert(
      fc.property(roads, wheelbases, (line, wheelbase) => {
        const points = Array.from(line.chainages, (x, i) => [
          -x,
          line.levels[i] + 0.04 * (x - line.chainages[0]) + 300,
        ]);
        expect(worstChord(lineOf(points.reverse()), wheelbase).hog).toBeCloseTo(
          worstChord(line, wheelbase).hog,
          8,
        );
      }),
    );
  });
});

describe('hog against chainage', () => {
  // At d from an apex the best chord gives 0.06 (L - d)^2 / 4L.
  const expected = (chainage) => (0.06 * Math.max(0, 11.5 - Math.abs(chainage - 50)) ** 2) / 46;

  test('follows the closed form and holds the peak', () => {
    const { chainages, levels } = hogAlong(apex, 11.5, undefined, 77);
    chainages.forEach((chainage, i) => expect(levels[i]).toBeCloseTo(expected(chainage), 9));
    expect(Math.max(...levels)).toBeCloseTo(0.1725, 12);
  });

  test('gives the stretch over a limit, erring outward', () => {
    const half = 11.5 - Math.sqrt((0.075 * 46) / 0.06);
    const [stretch, ...others] = stretchesOver(apex, 11.5, 0.075);
    expect(others).toEqual([]);
    for (const reach of [50 - stretch.from, stretch.to - 50]) {
      expect(reach).toBeGreaterThanOrEqual(half);
      expect(reach).toBeLessThan(half + 0.011);
    }
  });

  test('leaves no point that is over the limit outside a stretch', () => {
    fc.assert(
      fc.property(roads, (line) => {
        const stretches = stretchesOver(line, 8.5, 0.075);
        const outside = line.chainages.filter(
          (at) => !stretches.some(({ from, to }) => at >= from && at <= to),
        );
        for (const at of outside)
          expect(worstChord(line, 8.5, { from: at, to: at }).hog).toBeLessThanOrEqual(0.075);
      }),
    );
  });
});

test('thinning keeps a lone spike and the ends', () => {
  const thin = thinned(lineOf(Array.from({ length: 10_000 }, (_, i) => [i, i === 4321 ? 1 : 0])), 100);
  expect(thin.levels.length).toBeLessThan(105);
  expect([...thin.chainages]).toEqual(expect.arrayContaining([0, 4321, 9999]));
});
