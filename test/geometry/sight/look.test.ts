import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Alignment } from '../../../geometry/alignment/alignment.ts';
import { elementsFromPoints } from '../../../geometry/alignment/from-points.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import { lookAlong } from '../../../geometry/sight/look.ts';
import { footprintOf } from '../../../geometry/sight/scene.ts';
import { terrainLevel, terrainOf } from '../../../geometry/terrain/terrain.ts';
import { triangulate } from '../../../geometry/terrain/triangulate.ts';
import { rectangle, roughness, terrainFrom } from '../../support/ground.ts';

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const evenly = (min, max) => fc.noBias(between(min, max));
const solid = (outline, height = Infinity) => ({ ...footprintOf(ringOf(outline)), name: 'solid', height });
const sceneOf = (parts) => ({ base: 0, strips: [], solids: [], cuts: [], ...parts });
const pathOn = (alignment, levelAt = () => 1.2, levelStep = Infinity) => ({
  alignment,
  origin: 0,
  way: 1,
  offset: 0,
  levelAt,
  levelStep,
});
const straight = new Alignment(
  elementsFromPoints([
    { x: 0, y: 0 },
    { x: 300, y: 0 },
  ]),
);
const stateAt = ({ stretches }, at) => stretches.find(({ from, to }) => at >= from && at <= to).state;
const nearChange = ({ stretches }, at, within) =>
  stretches.some(({ from, to }) => Math.min(Math.abs(at - from), Math.abs(at - to)) < within);

/** A straight, a transition and an arc, turning either way. */
const curves = fc
  .tuple(evenly(120, 900), fc.constantFrom(-1, 1), evenly(0, 30))
  .map(([radius, hand, transition]) => {
    const tangent = radius * Math.tan(0.5) + 40;
    const far = { x: tangent + 600 * Math.cos(1), y: hand * 600 * Math.sin(1) };
    return new Alignment(elementsFromPoints([{ x: 0, y: 0 }, { x: tangent, y: 0, radius, transition }, far]));
  });

/** Brute force: every side of every outline, and the target itself. Tops are level. */
function blocked(solids, a, b) {
  return solids.some(({ outline, height }) => {
    let beyond = 0;
    const hit = outline.some((p, i) => {
      const q = outline[(i + 1) % outline.length];
      const area = (b.x - a.x) * (q.y - p.y) - (b.y - a.y) * (q.x - p.x);
      const t = ((p.x - a.x) * (q.y - p.y) - (p.y - a.y) * (q.x - p.x)) / area;
      const u = ((p.x - a.x) * (b.y - a.y) - (p.y - a.y) * (b.x - a.x)) / area;
      if (u < 0 || u >= 1 || t < 0) return false;
      if (t > 1) beyond++;
      return t <= 1 && a.z + (b.z - a.z) * t < height;
    });
    return hit || (beyond % 2 === 1 && b.z < height);
  });
}

describe('past obstacles', () => {
  const obstacle = fc.record({
    along: evenly(25, 220),
    offset: evenly(-18, 18),
    size: fc.constantFrom(0.1, 0.1, 1, 4, 12),
    height: fc.oneof(evenly(0.8, 2.2), fc.constant(5)),
    turn: evenly(0, 6),
    sides: fc.integer({ min: 3, max: 7 }),
  });

  test('every stretch on a curve is within 50 mm of brute force', () => {
    let hiddenSites = 0;
    const sites = fc.tuple(
      curves,
      fc.array(obstacle, { minLength: 2, maxLength: 6 }),
      evenly(-12, 12),
      evenly(-0.006, 0.006),
    );
    fc.assert(
      fc.property(sites, ([alignment, specs, back, grade]) => {
        const solids = specs.map(({ along, offset, size, height, turn, sides }) => {
          const { x, y } = alignment.pointAt(along, offset);
          const corner = (_, k) => {
            const [angle, reach] = [turn + (2 * Math.PI * k) / sides, size * (k % 2 ? 0.5 : 1)];
            return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
          };
          return solid(Array.from({ length: sides }, corner), height);
        });
        const eye = { x: 0, y: back, z: 1.5 };
        const path = pathOn(alignment, (at) => 1.2 + grade * at, 2);
        const look = lookAlong(sceneOf({ solids }), eye, path, 250, 250);
        let first = 250;
        for (let at = 0.025; at < 250; at += 0.05) {
          const hidden = blocked(solids, eye, { ...alignment.pointAt(at), z: path.levelAt(at) });
          if (hidden) first = Math.min(first, at);
          if (hidden !== (stateAt(look, at) === 'hidden'))
            expect(nearChange(look, at, 0.001), `at ${at}`).toBe(true);
        }
        expect(Math.abs(look.clear - first)).toBeLessThan(0.051);
        if (first < 250) hiddenSites++;
      }),
    );
    expect(hiddenSites).toBeGreaterThan(15);
  });

  test('a 1 mm wire casts the shadow that similar triangles give', () => {
    const solids = [solid(rectangle(50, -5, 50.001, -4.999))];
    const { stretches } = lookAlong(sceneOf({ solids }), { x: 0, y: -10, z: 1.5 }, pathOn(straight), 300);
    expect(stretches.map(({ state }) => state)).toEqual(['visible', 'hidden', 'visible']);
    expect(stretches[1].from).toBeCloseTo((50 * 10) / 5.001, 6);
    expect(stretches[1].to).toBeCloseTo((50.001 * 10) / 5, 3);
  });

  test('a wall with no thickness hides, and one that the line only touches does not', () => {
    const wall = (height) => [
      solid(
        [
          [20, -5],
          [60, -5],
          [40, -5],
        ],
        height,
      ),
    ];
    const clear = (height) =>
      lookAlong(sceneOf({ solids: wall(height) }), { x: 0, y: -10, z: 1.6 }, pathOn(straight), 300).clear;
    expect(clear(1.401)).toBeCloseTo(40, 6);
    expect(clear(1.4)).toBe(300);
  });

  test('a cut opens only the part of a solid that it covers', () => {
    const solids = [solid(rectangle(20, -5.001, 60, -5), 3)];
    const cuts = [{ ...footprintOf(ringOf(rectangle(10, -6, 45, -4))), level: 1 }];
    const eye = { x: 0, y: -10, z: 1.5 };
    expect(lookAlong(sceneOf({ solids, cuts }), eye, pathOn(straight), 300).clear).toBeCloseTo(90, 6);
    const grown = [{ ...solids[0], regrowth: 0.5 }];
    expect(lookAlong(sceneOf({ solids: grown, cuts }), eye, pathOn(straight), 300).clear).toBeCloseTo(40, 6);
  });
});

describe('over terrain', () => {
  /** Brute force: the greatest height of the ground above a line, every 50 mm. */
  function excess(terrain, a, b) {
    const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 0.05);
    let most = -Infinity;
    for (let i = 0; i <= steps; i++) {
      const t = i / steps;
      const ground = terrainLevel(terrain, { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
      most = Math.max(most, ground - a.z - (b.z - a.z) * t);
    }
    return most;
  }

  const rough = (seed) => (x, y) =>
    0.5 * Math.sin(x / 17 + seed) * Math.cos(y / 11) +
    0.2 * roughness(x, y, seed) +
    (roughness(y, x, seed) > 0.98 ? 1.6 : 0);
  const asMesh = (level) => {
    const points = [];
    for (let x = -12; x <= 130; x += 3) {
      for (let y = -60; y <= 60; y += 3)
        points.push(x + 2 * roughness(x, y, 1), y + 2 * roughness(x, y, 2), level(x, y));
    }
    return terrainOf('mesh', [triangulate(Float64Array.from(points))]);
  };

  test.each([
    ['a grid', (level) => terrainFrom(level, [-10, -60, 130, 60], 2), 14, 0.25],
    ['a mesh', asMesh, 5, 1],
  ])(
    'on %s, a target that follows rough ground is seen wherever brute force sees it',
    (_, build, numRuns, step) => {
      let hiddenSites = 0;
      fc.assert(
        fc.property(curves, evenly(0, 100), evenly(-20, 20), (alignment, seed, back) => {
          const terrain = build(rough(seed));
          const eye = { x: 0, y: back, z: terrainLevel(terrain, { x: 0, y: back }) + 1.5 };
          const path = pathOn(alignment, (at) => terrainLevel(terrain, alignment.pointAt(at)) + 1.2, 1);
          const look = lookAlong(sceneOf({ terrain }), eye, path, 110, 110);
          const above = (at) => excess(terrain, eye, { ...alignment.pointAt(at), z: path.levelAt(at) });
          for (let at = 0.1; at < 110; at += step) {
            if (stateAt(look, at) === 'visible') expect(above(at), `at ${at}`).toBeLessThan(0.01);
          }
          // Every hidden stretch starts where the line touches the ground.
          for (const { from } of look.stretches.filter((each) => each.state === 'hidden' && each.from > 0)) {
            expect(Math.abs(above(from))).toBeLessThan(0.04);
          }
          if (look.clear < 110) hiddenSites++;
        }),
        { numRuns },
      );
      expect(hiddenSites).toBeGreaterThan(1);
    },
  );

  const eye = { x: 0, y: -20, z: 1.2 };
  const lookOver = (level) =>
    lookAlong(sceneOf({ terrain: terrainFrom(level, [-5, -30, 320, 10]) }), eye, pathOn(straight), 300);

  test('one cell that stands 12 mm into the line of sight is found', () => {
    // Its tip is above 1.2 m within about 10 mm of the node, which the line to 122 m passes over.
    const look = lookOver((x, y) => (x === 61 && y === -10 ? 1.212 : 0));
    expect(look.clear).toBeGreaterThan(121.8);
    expect(look.clear).toBeLessThan(122);
    expect(lookOver((x, y) => (x === 61 && y === -10 ? 1.199 : 0)).clear).toBe(300);
  });

  test('one empty cell makes unknown every line over the four squares round it', () => {
    const { stretches } = lookOver((x, y) => (x === 31 && y === -10 ? NaN : 0));
    expect(stretches.map(({ state }) => state)).toEqual(['visible', 'unknown', 'visible']);
    expect(stretches[1].from).toBeCloseTo((30 * 20) / 11, 2);
    expect(stretches[1].to).toBeCloseTo((32 * 20) / 9, 2);
  });

  test('a hole in a mesh is unknown, though it lies between two lines that are clear', () => {
    const points = [];
    for (let x = -2; x <= 70; x++)
      for (let y = -22; y <= 2; y++) points.push(x, y, x === 11 && y === -10 ? NaN : 0);
    const terrain = terrainOf('mesh', [triangulate(Float64Array.from(points))]);
    const look = lookAlong(sceneOf({ terrain }), eye, pathOn(straight), 50, 50);
    expect([10, 22, 40].map((at) => stateAt(look, at))).toEqual(['visible', 'unknown', 'visible']);
  });

  test("an obstacle's top follows the ground under it", () => {
    const solids = [solid(rectangle(10, -15, 100, -5), 1)];
    const clear = (mound) => {
      const terrain = terrainFrom((x, y) => (x === 40 && y === -10 ? mound : 0), [-5, -30, 320, 10]);
      return lookAlong(sceneOf({ terrain, solids }), eye, pathOn(straight), 300).clear;
    };
    expect(clear(0.19)).toBe(300);
    expect(clear(0.5)).toBeLessThan(80);
    expect(clear(0.5)).toBeGreaterThan(75);
  });
});
