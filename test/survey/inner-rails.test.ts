import { expect, test } from 'vitest';
import { levelAt } from '../../geometry/chord/levels.ts';
import { readSurvey } from '../../src/formats/survey/read.ts';
import { reprofileSurvey } from '../../src/survey/reprofile/survey.ts';
import { apex, fileOf, steps } from './roads.ts';

const level = apex();
const text = `Chainage,Level\n${steps(0, 100)
  .map((x) => `${x},${level(x).toFixed(3)}`)
  .join('\n')}`;
const works = async (rails) => reprofileSurvey(await readSurvey(fileOf(text), { rails }));

test('between two far rails the surface stays, since other rails may be there', async () => {
  const { lines, report } = await works([48, 52]);
  expect(levelAt(lines[0].line, 50)).toBeCloseTo(level(50), 6);
  expect(report.verdict).toBe('pass');
});

test('where that surface is itself the hump it is cut, for review', async () => {
  // Under an 8.5 m chord that lies wholly between the rails, the apex stands 0.03 x 8.5 / 2 = 128 mm.
  const { lines, report } = await works([45, 55]);
  expect([45, 55].map((at) => levelAt(lines[0].line, at))).toEqual(
    [45, 55].map((at) => expect.closeTo(level(at), 6)),
  );
  expect(report.hog).toBeLessThanOrEqual(0.075 + 1e-9);
  expect(report.findings[0]).toMatchObject({ rule: 'survey-rails', status: 'review' });
});
