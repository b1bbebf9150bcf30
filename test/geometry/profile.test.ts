import { expect, test } from 'vitest';
import { Profile } from '../../geometry/profile.ts';

const crest = (curve) =>
  new Profile([
    { chainage: 0, level: 10 },
    { chainage: 100, level: 18, ...curve },
    { chainage: 200, level: 14 },
  ]);

test('a parabola passes AL/8 under its point, and is level where the textbook says', () => {
  const profile = crest({ curveLength: 60 });
  expect(profile.levelAt(100)).toBeCloseTo(18 - (0.12 * 60) / 8, 10);
  expect(profile.gradeAt(70 + (0.08 * 60) / 0.12)).toBeCloseTo(0, 10);
  expect(profile.levelAt(50)).toBeCloseTo(14, 10);
});

test('a circular curve keeps its radius from the point that is that far under both grades', () => {
  const profile = crest({ radius: 500 });
  const [dropIn, dropOut] = [500 * Math.hypot(1, 0.08), 500 * Math.hypot(1, 0.04)];
  const along = (dropIn - dropOut) / 0.12;
  const centre = { chainage: 100 + along, level: 18 + 0.08 * along - dropIn };
  for (const at of [72, 90, 110, 128])
    expect(Math.hypot(at - centre.chainage, profile.levelAt(at) - centre.level)).toBeCloseTo(500, 9);
});

test('there is no level outside the points', () => {
  expect([-0.01, 200.01].map((at) => crest({}).levelAt(at))).toEqual([undefined, undefined]);
});

test.each([{ curveLength: 60 }, { radius: 500 }])('it is straight between its breaks (%o)', (curve) => {
  const profile = crest(curve);
  const breaks = profile.breaks(20, 180, 1e-4);
  expect([breaks[0], breaks.at(-1)]).toEqual([20, 180]);
  breaks.slice(1).forEach((to, i) => {
    const mean = (profile.levelAt(breaks[i]) + profile.levelAt(to)) / 2;
    expect(Math.abs(profile.levelAt((breaks[i] + to) / 2) - mean)).toBeLessThanOrEqual(1e-4);
  });
});

test('a curve that does not fit is refused', () => {
  expect(() => crest({ curveLength: 210 })).toThrow(/5.000 m too long/);
  expect(() => crest({ chainage: 0 })).toThrow(/does not rise/);
  expect(() => crest({ radius: 9, curveLength: 9 })).toThrow(/both/);
});
