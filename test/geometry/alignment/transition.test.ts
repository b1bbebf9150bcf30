import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { curveOf } from '../../../geometry/alignment/element.ts';
import { transitionReaching } from '../../../geometry/alignment/transition.ts';
import { advance, distance, headingOf } from '../../../geometry/vector.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { hasRealFiles, realFile } from '../../support/paths.ts';
import { anyAlignment, between, GRID } from './support.ts';

const transition = (shape, length, startCurvature, endCurvature) =>
  curveOf({ kind: 'transition', shape, start: GRID, heading: 0, length, startCurvature, endCurvature });

test.each([
  ['clothoid', (t) => t],
  ['bloss', (t) => 3 * t ** 2 - 2 * t ** 3],
  ['biquadratic', (t) => (t < 0.5 ? 2 * t ** 2 : 4 * t - 2 * t ** 2 - 1)],
  ['sine', (t) => t - Math.sin(2 * Math.PI * t) / (2 * Math.PI)],
  ['cosine', (t) => Math.sin((Math.PI * t) / 2) ** 2],
])('a %s ends where a walk in millimetre steps does', (shape, share) => {
  let [point, heading] = [{ x: 0, y: 0 }, 0];
  for (let step = 0; step < 120_000; step++) {
    const turn = 0.001 * (-1 / 900 + (1 / 150 + 1 / 900) * share((step + 0.5) / 120_000));
    point = advance(point, heading + turn / 2, 0.001);
    heading += turn;
  }
  const end = transition(shape, 120, -1 / 900, 1 / 150)(120);
  expect(distance(end, advance(GRID, 0, point.x, point.y))).toBeLessThan(1e-6);
  expect(end.heading).toBeCloseTo(heading, 8);
});

test.each([
  ['cubic-parabola', (x) => x ** 3 / (6 * 200 * 80)],
  [
    'sine-half-wave',
    (x) => x ** 2 / (4 * 200) - (80 ** 2 * (1 - Math.cos((Math.PI * x) / 80))) / (2 * Math.PI ** 2 * 200),
  ],
])('a %s of radius 200 m on an 80 m tangent lies on its graph', (shape, offsetAt) => {
  const { length, curvature } = transitionReaching(shape, 80, offsetAt(80));
  expect(1 / curvature).toBeCloseTo(200, 8);
  const curve = transition(shape, length, 0, curvature);
  expect(curve(length).x - GRID.x).toBeCloseTo(80, 7);
  for (const along of [10, 33, 71])
    expect(curve(along).y - GRID.y).toBeCloseTo(offsetAt(curve(along).x - GRID.x), 7);
});

test('on every element, distance, heading and curvature agree with the points', () => {
  fc.assert(
    fc.property(anyAlignment, between(0.1, 0.9), ({ elements }, share) => {
      for (const element of elements) {
        const [a, b, c] = [-0.01, 0, 0.01].map((step) => curveOf(element)(share * element.length + step));
        expect(distance(a, c)).toBeCloseTo(0.02, 6);
        expect(turnBetween(headingOf(a, c), b.heading)).toBeCloseTo(0, 5);
        expect((c.heading - a.heading) / 0.02).toBeCloseTo(b.curvature, 6);
      }
    }),
  );
});

describe.skipIf(!hasRealFiles)("buildingSMART's reference tables", () => {
  test.each(['clothoid', 'bloss'])('every %s is within 0.1 mm', (shape) => {
    const files = readdirSync(realFile(`reference/${shape}`));
    expect(files).toHaveLength(8);
    for (const file of files) {
      const [length, from, to] = file.replace('.txt', '').split('_').slice(1).map(Number);
      const curve = transition(shape, length, 1 / from || 0, 1 / to || 0);
      for (const row of readFileSync(realFile(`reference/${shape}/${file}`), 'utf8')
        .trim()
        .split('\n')) {
        const [along, x, y] = row.trim().split(/\s+/).map(Number);
        expect(distance(curve(along), advance(GRID, 0, x, y)), `${file} at ${along}`).toBeLessThan(1e-4);
      }
    }
  });
});
