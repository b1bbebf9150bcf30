import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extentOf } from '../../geometry/chord/levels.ts';
import { checkSurvey } from '../../src/survey/check-survey.ts';
import { clearanceAt, EXAMPLE_VEHICLES, leastClearance } from '../../src/survey/vehicle.ts';
import { heightAbove, roads } from '../geometry/chord/brute-force.ts';
import { apex, road } from './roads.ts';

const coach = EXAMPLE_VEHICLES.coach;

test('a rear overhang strikes in a sag, by its length times the change of gradient', () => {
  const report = checkSurvey({ lines: [road(apex(-0.06))] }, { vehicle: coach });
  expect(report.vehicle).toMatchObject({
    part: 'rear overhang',
    clearance: expect.closeTo(0.33 - 3.3 * 0.12, 9),
  });
  expect(report).toMatchObject({ verdict: 'review', hog: expect.closeTo(0, 9) });
});

test('on a crest the underside is nearest, by the hog', () => {
  const line = road(apex());
  const run = leastClearance(line, coach, extentOf(line));
  expect(run).toMatchObject({ part: 'underside', at: 50, clearance: expect.closeTo(0.22 - 0.015 * 6.1, 9) });
  expect(clearanceAt(line, coach, run).clearance).toBeCloseTo(run.clearance, 9);
});

test('an overhang is within 0.01 mm of brute force, driven both ways', () => {
  const vehicle = { ...coach, clearance: 50, frontOverhang: 0 };
  fc.assert(
    fc.property(roads, (line) => {
      const { from, to } = extentOf(line);
      const points = [...line.chainages];
      let worst = -Infinity;
      for (const [root, tip] of [
        [0, -3.3],
        [6.1, 9.4],
      ]) {
        const [first, last] = [from - Math.min(0, tip), to - Math.max(6.1, tip)];
        const stepped = Array.from({ length: Math.floor((last - first) / 0.01) }, (_, i) => first + i * 0.01);
        const stands = [...stepped, last, ...points.flatMap((x) => [x, x - 6.1, x - tip])].filter(
          (rear) => rear >= first && rear <= last,
        );
        for (const rear of stands) {
          const under = points.filter((x) => (x - rear - root) * (x - rear - tip) <= 0);
          for (const at of [...under, rear + tip, rear + root])
            worst = Math.max(worst, heightAbove(line, rear, 6.1, at));
        }
      }
      expect(Math.abs(leastClearance(line, vehicle, { from, to }).clearance - (0.33 - worst))).toBeLessThan(
        1e-5,
      );
    }),
  );
});
