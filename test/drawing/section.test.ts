import { expect, test } from 'vitest';
import { longSection } from '../../src/drawing/section/long-section.ts';
import { sectionOf } from '../../src/drawing/section/survey-section.ts';
import { recordSheet } from '../../src/drawing/survey-record.ts';
import { checkSurvey } from '../../src/survey/check-survey.ts';
import { plainLevel } from '../geometry/chord/brute-force.ts';
import { apex, road, steps } from '../survey/roads.ts';

const size = { width: 390, height: 360 };
const pointsOf = ({ shapes }) => shapes.flatMap((shape) => shape.points ?? [shape.at ?? shape.centre]);
const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);
const outside = (drawing) =>
  pointsOf(drawing).filter(
    ({ x, y }) => !(x >= 0 && x <= drawing.box.maxX && y >= 0 && y <= drawing.box.maxY),
  );

function checked(lines) {
  const report = checkSurvey({ lines });
  return { report, sections: lines.map((line, i) => sectionOf(line, report.lines[i], 11.5, 'maintenance')) };
}

test('a long section draws the chord where it was measured, and names the limits', () => {
  const drawing = longSection(checked([road(apex(0.04))]).sections[0], size);
  const wheels = drawing.shapes
    .filter(({ radius }) => radius === 3)
    .map(({ centre }) => drawing.profile.toValues(centre));
  expect(wheels).toEqual(
    [44.25, 55.75].map((chainage) => ({
      chainage: expect.closeTo(chainage, 6),
      level: expect.closeTo(11.77, 6),
    })),
  );
  expect(textsOf(drawing)).toEqual(
    expect.arrayContaining(['230 mm over 11.5 m', '75', '115', '150', 'Rails']),
  );
});

test('it keeps to its frame, and to the exaggeration asked for', () => {
  const drawing = longSection(checked([road(apex())]).sections[0], {
    ...size,
    chainages: { from: 47, to: 70 },
    exaggeration: 100,
  });
  const [a, b] = [drawing.profile.toPoint(0, 0), drawing.profile.toPoint(1, 1)];
  expect((b.y - a.y) / (b.x - a.x)).toBeCloseTo(100, 6);
  expect(outside(drawing)).toEqual([]);
});

test('on a long survey the hog is still charted closely round the hump', () => {
  const { hogs } = checked([road(apex(), { chainages: [-5000, 50, 5000], rails: [] })]).sections[0];
  expect(plainLevel(hogs, 55)).toBeCloseTo((0.06 * 6.5 ** 2) / 46, 4);
});

test('a dense survey is drawn with few points', () => {
  const line = road(apex(), { chainages: steps(0, 100, 0.001) });
  expect(
    pointsOf(longSection({ line, before: road(apex(0.02), { chainages: steps(0, 100, 0.001) }) }, size))
      .length,
  ).toBeLessThan(8000);
});

test('the record keeps to one page however much there is, and says what it left off', () => {
  const lines = steps(1, 9).map((i) => road(apex(0.01 * i), { name: `Line ${i}` }));
  const sheet = recordSheet({
    ...checked(lines),
    file: 'site.csv',
    limit: 'maintenance',
    notes: 'A long note. '.repeat(900),
  });
  expect(outside(sheet)).toEqual([]);
  expect(textsOf(sheet)).toEqual(
    expect.arrayContaining(['The worst 6 of 9 lines are charted.', 'There is more than fits on this page.']),
  );
});
