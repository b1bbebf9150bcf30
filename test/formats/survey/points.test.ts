import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSurvey } from '../../../src/formats/survey/read.ts';
import { checkSurvey } from '../../../src/survey/check-survey.ts';
import { hasRealFiles, realFile } from '../../support/paths.ts';
import { apex, fileOf, steps } from '../../survey/roads.ts';

/** Cross-sections of a road on the National Grid, which turns left on `radius`. */
function points({ heading = 0.7, radius = 1e7, offsets = [-1.8, 0, 1.8], slope = 0.03 } = {}) {
  return steps(0, 100).flatMap((chainage) =>
    offsets.map((offset) => {
      const turn = (chainage - 50) / radius;
      const [u, v] = [(radius - offset) * Math.sin(turn), radius - (radius - offset) * Math.cos(turn)];
      const [east, north] = [
        487_000 + u * Math.cos(heading) - v * Math.sin(heading),
        305_000 + u * Math.sin(heading) + v * Math.cos(heading),
      ];
      return [
        east.toFixed(3),
        north.toFixed(3),
        apex(slope)(chainage).toFixed(3),
        chainage === 49 || chainage === 51 ? 'RAIL' : 'RD',
      ];
    }),
  );
}
const csv = (rows) => fileOf(rows.map((row) => row.join()).join('\n'));

test.each([
  ['a header', (rows) => [['Easting', 'Northing', 'Level', 'Code'], ...rows]],
  ['X, Y, Z', (rows) => [['X', 'Y', 'Z', 'Description'], ...rows]],
  ['no header', (rows) => rows],
  [
    'point numbers and northing first',
    (rows) => rows.map(([east, north, ...rest], i) => [i + 1, north, east, ...rest]),
  ],
  ['any order', (rows) => rows.map((_, i) => rows[(i * 100) % rows.length])],
])('a point list with %s is sorted onto its lines', async (_, arrange) => {
  const report = checkSurvey(await readSurvey(csv(arrange(points({ slope: 0.02 })))));
  expect(report.lines.map(({ hog }) => hog)).toEqual(Array(3).fill(expect.closeTo(0.115, 3)));
  expect(report.verdict).toBe('pass');
});

test('on a curve each line is measured along itself', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 0, max: 628 }),
      fc.constantFrom(60, 120, 500, -90),
      async (heading, radius) => {
        const { lines } = await readSurvey(csv(points({ heading: heading / 100, radius })));
        const lengths = lines.map(({ chainages }) => chainages.at(-1) - chainages[0]).sort((a, b) => a - b);
        expect(lengths).toEqual(
          [-1.8, 0, 1.8].map((offset) => expect.closeTo(100 * (1 + offset / Math.abs(radius)), 1)),
        );
      },
    ),
  );
});

test('a point on no line is reported, never dropped unseen', async () => {
  const { lines, findings } = await readSurvey(
    csv([['495000.000', '305000.000', '80.000', 'BASE'], ...points()]),
  );
  expect(lines).toHaveLength(3);
  expect(findings).toMatchObject([{ status: 'review', message: expect.stringContaining('row 1') }]);
});

test('scattered points are refused', async () => {
  const scattered = steps(0, 300).map((i) => [
    487_000 + ((i * 37) % 101),
    305_000 + ((i * 53) % 199) / 10,
    10.5,
  ]);
  await expect(readSurvey(csv([['E', 'N', 'Z'], ...scattered]))).rejects.toThrow(/do not lie on lines/);
});

test.skipIf(!hasRealFiles)('a real topographic point list is seen to be no road survey', async () => {
  await expect(readSurvey(fileOf(readFileSync(realFile('survey/penz-bom.csv'))))).rejects.toThrow(
    /do not lie on lines/,
  );
});
