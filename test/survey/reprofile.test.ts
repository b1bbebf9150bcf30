import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { worstChord } from '../../geometry/chord/worst-chord.ts';
import { criteriaFor } from '../../src/survey/criteria.ts';
import { earthworkOf } from '../../src/survey/reprofile/earthwork.ts';
import { reprofile } from '../../src/survey/reprofile/reprofile.ts';
import { reprofileSurvey } from '../../src/survey/reprofile/survey.ts';
import { bruteHog, lineOf, plainLevel } from '../geometry/chord/brute-force.ts';
import { apex, road, steps } from './roads.ts';

const DESIGN = criteriaFor('cat1', 'design');
const WHEELBASES = [11.5, 9.75, 8.5, 6.5, 4];
const table = (x) => 10 - 0.04 * Math.min(14, Math.max(0, Math.abs(x - 50) - 1));
const changes = ({ line, before }) => Array.from(line.levels, (level, i) => level - before.levels[i]);
const area = ({ cutArea, fillArea }) => cutArea + fillArea;

function expectCured(old, result, held = [0, 49, 51, 100]) {
  for (const wheelbase of WHEELBASES)
    expect(bruteHog(result.line, wheelbase, { from: 19, to: 81 })).toBeLessThanOrEqual(0.075 + 1e-9);
  for (const at of held) expect(plainLevel(result.line, at)).toBeCloseTo(plainLevel(old, at), 6);
}

/** The whole program written out, with a chord every 0.25 m. It has fewer constraints, so it bounds the least from below. */
async function lowerBound(line) {
  const constraints = WHEELBASES.flatMap((wheelbase) =>
    steps(30, 60, 0.25).flatMap((rear) =>
      steps(Math.ceil(rear), Math.floor(rear + wheelbase)).map((at) => {
        const weights = new Map();
        const share = (at - rear) / wheelbase;
        for (const [x, weight] of [
          [at, 1],
          [rear, share - 1],
          [rear + wheelbase, -share],
        ]) {
          for (const [i, part] of [
            [Math.floor(x), 1 - (x % 1)],
            [Math.floor(x) + 1, x % 1],
          ])
            weights.set(i, (weights.get(i) ?? 0) + weight * part);
        }
        const signed = (value) => `${value < 0 ? '-' : '+'} ${Math.abs(value).toFixed(9)}`;
        const old = [...weights].reduce((sum, [i, weight]) => sum + weight * line.levels[i], 0);
        return `${[...weights].map(([i, weight]) => `${signed(weight)} f${i} ${signed(-weight)} c${i}`).join(' ')} <= ${(0.075 - old).toFixed(9)}`;
      }),
    ),
  );
  const objective = steps(0, 100)
    .map((i) => `f${i} + c${i}`)
    .join(' + ');
  const fixed = [0, 49, 51, 100].map((i) => `f${i} + c${i} = 0`);
  return (await loadHighs()).solve(
    `Minimize\n${objective}\nSubject To\n${[...constraints, ...fixed].join('\n')}\nEnd`,
    { output_flag: false },
  ).ObjectiveValue;
}

describe('new levels', () => {
  const old = road(table);

  test('pass in whole millimetres, hold the rails and ends, and cost under 1.5 times the least', async () => {
    const [smooth, least, bound] = await Promise.all([
      reprofile(old, DESIGN),
      reprofile(old, DESIGN, { smoothness: 0 }),
      lowerBound(old),
    ]);
    expectCured(old, smooth);
    expectCured(old, least);
    expect(
      changes(smooth).filter((change) => Math.abs(change * 1000 - Math.round(change * 1000)) > 1e-6),
    ).toEqual([]);
    expect(area(smooth)).toBeLessThan(1.5 * bound);
    expect(area(least)).toBeLessThan(1.05 * bound);
    expect(smooth.leastArea / bound).toBeCloseTo(1, 1);
    const sharpest = ({ line: { levels } }) =>
      Math.max(...steps(1, 99).map((i) => Math.abs(levels[i - 1] - 2 * levels[i] + levels[i + 1])));
    expect(sharpest(smooth)).toBeLessThanOrEqual(sharpest(least));
  });

  test('pass on random humps', async () => {
    const noise = fc.array(fc.integer({ min: -8, max: 8 }), { minLength: 101, maxLength: 101 });
    const property = fc.asyncProperty(noise, fc.integer({ min: 10, max: 60 }), async (errors, slope) => {
      const line = road(
        (x) => 10 - (slope * Math.max(0, Math.min(15, Math.abs(x - 50) - 1)) - errors[x]) / 1000,
      );
      const result = await reprofile(line, DESIGN);
      expectCured(line, result);
      expect(area(result)).toBeLessThanOrEqual(1.5 * result.leastArea);
    });
    await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 6) });
  });

  test('leave a road that passes alone', async () => {
    expect(area(await reprofile(road(apex(0.01)), DESIGN))).toBe(0);
  });

  test('keep to fill only, the deepest cut, fixed points and the steepest gradient', async () => {
    const humped = road((x) => 10 + 0.04 * Math.max(0, 6 - Math.abs(x - 65)));
    expect(Math.min(...changes(await reprofile(humped, DESIGN)))).toBeLessThan(-0.05);
    for (const maxCut of [0, 0.02]) {
      const result = await reprofile(humped, DESIGN, { maxCut, fixed: [75.5], maxGradient: 0.03 });
      expectCured(humped, result, [0, 49, 51, 75.5, 100]);
      expect(Math.min(...changes(result))).toBeGreaterThanOrEqual(-maxCut - 1e-9);
      for (const x of steps(19, 80))
        expect(Math.abs(plainLevel(result.line, x + 1) - plainLevel(result.line, x))).toBeLessThanOrEqual(
          0.03 + 1e-9,
        );
    }
  });

  test('make no hump just beyond the assessed road', async () => {
    const { line } = await reprofile(road(apex(0.08)), criteriaFor('uwc-b', 'design'), {
      maxCut: 0,
      smoothness: 0,
    });
    expect(bruteHog(line, 6.5)).toBeLessThan(0.08);
  });

  test('keep the texture of a dense survey', async () => {
    const dense = road((x) => table(x) + 0.002 * Math.sin(x * 91), {
      chainages: steps(0, 5000).map((i) => i / 50),
    });
    const { line } = await reprofile(dense, DESIGN);
    expect(line.chainages).toEqual(dense.chainages);
    expect(worstChord(line, 11.5).hog).toBeLessThanOrEqual(0.075 + 1e-9);
  });
});

test('a rail that is in the way is named, with how far it is out', async () => {
  // The middle rail stands 100 mm above the outer two, which are one wheelbase apart.
  const line = road((x) => 10 + Math.max(0, 0.1 - 0.05 * Math.abs(x - 50)), { rails: [48, 50, 52] });
  const result = await reprofile(line, criteriaFor('uwc-c', 'design'));
  expect(result).toMatchObject({
    possible: false,
    rails: [{ chainage: 50, change: expect.closeTo(-0.025, 2) }],
  });
  expect(result.message).toMatch(/rail at chainage 50 would have to be 26 mm lower/);
});

test('levels that are surely millimetres are not re-profiled', async () => {
  await expect(reprofileSurvey({ lines: [road((x) => 1000 * table(x))] })).rejects.toThrow(/--level-unit mm/);
});

test('limits that cannot be met are blamed', async () => {
  expect((await reprofile(road(table), DESIGN, { maxFill: 0.01 })).message).toContain(
    'if the limits on cut, fill',
  );
});

test('new levels from a sparse survey, or with unknown rails, are no plain pass', async () => {
  for (const line of [road(apex(), { chainages: [0, 50, 100] }), road(apex(), { rails: [] })])
    expect((await reprofileSurvey({ lines: [line] })).report.verdict).toBe('review');
});

test('areas split where the change crosses zero, and volumes take the width', async () => {
  expect(
    earthworkOf(
      lineOf([
        [0, 0.3],
        [4, -0.1],
      ]),
    ),
  ).toMatchObject({ fillArea: expect.closeTo(0.45, 9), cutArea: expect.closeTo(0.05, 9) });
  const works = await reprofileSurvey({ lines: [road(table)] }, { width: 5 });
  expect(works.fillVolume).toBeCloseTo(
    5 * changes(works.lines[0]).reduce((sum, change) => sum + Math.max(0, change), 0),
    1,
  );
});
