import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Alignment } from '../../../geometry/alignment/alignment.ts';
import { endOf } from '../../../geometry/alignment/element.ts';
import { elementsFromPoints } from '../../../geometry/alignment/from-points.ts';
import { intersections, meetsLine } from '../../../geometry/alignment/intersect.ts';
import { TRANSITION_SHAPES } from '../../../geometry/alignment/transition.ts';
import { add, advance, distance, distanceToSegment, lineCrossing } from '../../../geometry/vector.ts';
import { anyAlignment, between, GRID, samples } from './support.ts';

const through = (...points) =>
  new Alignment(elementsFromPoints(points.map(([x, y, rest]) => ({ ...add(GRID, { x, y }), ...rest }))));
const segments = (points) => points.slice(1).map((point, i) => [points[i], point]);

describe('bends at intersection points', () => {
  test('a quarter circle has its closed-form length and middle', () => {
    const alignment = through([0, 0], [300, 0, { radius: 100 }], [300, 300]);
    expect(alignment.length).toBeCloseTo(400 + 50 * Math.PI, 7);
    const middle = alignment.poseAt(200 + 25 * Math.PI);
    expect(
      distance(middle, add(GRID, { x: 200 + 100 * Math.SQRT1_2, y: 100 - 100 * Math.SQRT1_2 })),
    ).toBeLessThan(1e-7);
    expect(middle.curvature).toBeCloseTo(0.01, 12);
  });

  test('clothoids give the textbook tangent length', () => {
    const [R, L] = [500, 80];
    const shift = L ** 2 / (24 * R) - L ** 4 / (2688 * R ** 3);
    const tangent = R + shift + L / 2 - L ** 3 / (240 * R ** 2);
    const alignment = through([0, 0], [1000, 0, { radius: R, transition: L }], [1000, -1000]);
    expect(alignment.joints[1]).toBeCloseTo(1000 - tangent, 5);
  });

  test.each(TRANSITION_SHAPES)(
    '%s transitions join the straights and the arc smoothly',
    (transitionShape) => {
      const { elements } = through(
        [0, 0],
        [900, 0, { radius: 200, transition: 70, transitionShape }],
        [1500, -700],
      );
      expect(elements).toHaveLength(5);
      for (const [before, after] of segments(elements)) {
        expect(distance(endOf(before), after.start)).toBeLessThan(1e-6);
        expect(endOf(before).heading).toBeCloseTo(after.heading, 9);
      }
    },
  );

  test('what cannot be built is refused, not shrunk', () => {
    expect(() => through([0, 0], [50, 0, { radius: 100 }], [50, 300])).toThrow(/needs 100.000 m/);
    expect(() => through([0, 0], [500, 0, { radius: 100, transition: 160 }], [500, 500])).toThrow(
      /turn further/,
    );
    expect(() => through([0, 0], [0, 0], [5, 5])).toThrow(/repeats/);
    expect(() => through([0, 0], [100, 0, { radius: 10 }], [50, 0])).toThrow(/does not fit/);
  });
});

describe('projection', () => {
  test('finds the nearest place, as brute force does', () => {
    fc.assert(
      fc.property(anyAlignment, between(-300, 300), between(-300, 300), (alignment, x, y) => {
        const point = add(GRID, { x, y });
        const least = Math.min(
          ...segments(samples(alignment, 0.25)).map(([a, b]) => distanceToSegment(point, a, b)),
        );
        const found = alignment.project(point);
        expect(Math.abs(found.distance - least)).toBeLessThan(2e-4);
        expect(distance(point, alignment.pointAt(found.chainage))).toBeCloseTo(found.distance, 6);
      }),
    );
  });

  test('gives back a chainage and an offset', () => {
    const alignment = through([0, 0], [900, 0, { radius: 300, transition: 90 }], [1500, 900]);
    fc.assert(
      fc.property(between(1, alignment.end - 1), between(-100, 100), (chainage, offset) => {
        const found = alignment.project(alignment.pointAt(chainage, offset));
        expect(found.chainage).toBeCloseTo(chainage, 7);
        expect(found.offset).toBeCloseTo(offset, 7);
      }),
    );
  });

  test.each([
    [3, 4],
    [5, 0],
    [0, -5],
  ])('outside a sharp left turn, (%d, %d) from the corner is on the right', (x, y) => {
    const found = through([-100, 0], [0, 0], [-100, 20]).project(add(GRID, { x, y }));
    expect(found.offset).toBeCloseTo(-5, 7);
  });
});

describe('intersection', () => {
  test('finds every crossing that brute force does', () => {
    fc.assert(
      fc.property(anyAlignment, anyAlignment, (a, b) => {
        fc.pre(distance(a.pointAt(a.start), b.pointAt(b.start)) > 1);
        const others = segments(samples(b, 1));
        const expected = segments(samples(a, 1)).flatMap(([p, q]) =>
          others.filter(
            ([r, s]) => distance(p, r) < 3 && lineCrossing(p, q, r, s)?.every((t) => t >= 0 && t < 1),
          ),
        );
        const found = intersections(a, b);
        expect(found).toHaveLength(expected.length);
        for (const { first, second } of found)
          expect(distance(a.pointAt(first), b.pointAt(second))).toBeLessThan(1e-6);
      }),
    );
  });

  test('a chord 10 mm inside an arc cuts it twice, where Pythagoras says', () => {
    const arc = new Alignment([{ kind: 'arc', start: GRID, heading: 0, length: 1000, curvature: 1 / 500 }]);
    const half = Math.sqrt(500 ** 2 - 499.99 ** 2);
    const found = intersections(through([499.99, 0], [499.99, 900]), arc);
    expect(found.map(({ first }) => first)).toEqual([
      expect.closeTo(500 - half, 5),
      expect.closeTo(500 + half, 5),
    ]);
  });

  test('a shared vertex is one crossing, and an alignment on top of another is none', () => {
    const road = through([0, -50], [0, 0], [10, 50]);
    expect(intersections(road, through([-50, 1], [0, 0], [50, 3]))).toHaveLength(1);
    expect(intersections(through([0, 0], [9, 9]), through([3, 3], [20, 20]))).toEqual([]);
  });

  test('nothing slips through a gap between elements', () => {
    const line = (x) => ({ kind: 'line', start: add(GRID, { x, y: 0 }), heading: 0, length: 100 });
    const track = new Alignment([line(-100.02), line(0.02)]);
    expect(intersections(through([0, -50], [0, 50]), track)).toHaveLength(1);
    expect(meetsLine(track, GRID, Math.PI / 2)).toEqual([100]);
  });

  test('an offset meets an endless line wherever it changes side', () => {
    fc.assert(
      fc.property(anyAlignment, between(0, 7), between(-5, 5), (alignment, heading, offset) => {
        const side = (chainage) =>
          lineCrossing(
            alignment.pointAt(chainage, offset),
            advance(alignment.pointAt(chainage, offset), heading, 0, 1),
            GRID,
            advance(GRID, heading, 100),
          )[0];
        const found = meetsLine(alignment, GRID, heading, offset);
        for (const [a, b] of segments(samples(alignment, 1).map(({ chainage }) => chainage))) {
          if (side(a) * side(b) < 0)
            expect(found.some((at) => at >= a - 0.002 && at <= b + 0.002)).toBe(true);
        }
      }),
    );
  });
});

test('a tessellation keeps within its tolerance', () => {
  fc.assert(
    fc.property(anyAlignment, (alignment) => {
      for (const [a, b] of segments(alignment.tessellate({ tolerance: 0.01 })))
        expect(distanceToSegment(alignment.pointAt((a.chainage + b.chainage) / 2), a, b)).toBeLessThan(0.01);
    }),
  );
});
