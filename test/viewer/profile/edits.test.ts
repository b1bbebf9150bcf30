import { expect, test } from 'vitest';
import { Profile } from '../../../geometry/profile.ts';
import { chartIn } from '../../../src/drawing/section/chart.ts';
import {
  withCurve,
  withGrade,
  withoutPoint,
  withPlace,
  withPointAfter,
} from '../../../viewer/profile/edits.ts';
import { handlesOf } from '../../../viewer/profile/handles.ts';

const points = [
  { chainage: 0, level: 10 },
  { chainage: 40, level: 11, curveLength: 20 },
  { chainage: 100, level: 10 },
];

test('a grade turns about its first point', () => {
  expect(withGrade(points, 1, -0.02).map(({ level }) => level)).toEqual([10, 11, 9.8]);
});

test('an added point leaves the road as it is', () => {
  for (const index of [0, 1, 2]) {
    const [before, after] = [new Profile(points), new Profile(withPointAfter(points, index))];
    expect(after.points).toHaveLength(4);
    for (const at of [5, 33, 47, 90]) expect(after.levelAt(at)).toBeCloseTo(before.levelAt(at), 3);
  }
});

test('a point that becomes an end loses its curve, and one point is no profile', () => {
  expect(withoutPoint(points, 0)[0]).toEqual({ chainage: 40, level: 11 });
  expect(withoutPoint(withoutPoint(points, 0), 0)).toBeUndefined();
});

test('what cannot be built is explained, never shrunk', () => {
  expect(() => withCurve(points, 1, 90)).toThrow(/5.000 m too long/);
  expect(() => withPlace(points, 1, { chainage: 100 })).toThrow(/does not rise/);
});

test('handles turn pixels into metres', () => {
  // 0.1 m a pixel along, and 10 mm up.
  const chart = chartIn(
    { minX: 0, minY: 0, maxX: 1000, maxY: 300 },
    { from: 0, to: 100 },
    { from: 9, to: 12 },
  );
  const handle = (kind) => handlesOf(chart, points, 1).find((each) => each.kind === kind && each.index === 1);
  expect(handle('point').dragged({ x: 3, y: -20 })[1]).toEqual({
    chainage: 40,
    level: 10.8,
    curveLength: 20,
  });
  expect(handle('point').dragged({ x: 50, y: 0 })[1].chainage).toBe(45);
  expect(handle('curve').dragged({ x: 25, y: 0 })[1].curveLength).toBe(25);
  expect(handle('grade').dragged({ x: 0, y: 10 })[2].level).toBeCloseTo(10.4, 2);
});
