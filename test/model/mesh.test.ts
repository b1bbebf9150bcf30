import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lettering } from '../../src/model/equipment/lettering.ts';
import { MeshBuilder } from '../../src/model/mesh/builder.ts';
import { colour, COLOURS } from '../../src/model/mesh/colour.ts';
import { drapeArea } from '../../src/model/mesh/drape.ts';
import { dashes } from '../../src/model/mesh/lines.ts';
import { aimed, lengthBetween, placer } from '../../src/model/mesh/placement.ts';
import { heightsAt } from './probes.ts';

const ring = (...figures) =>
  Array.from({ length: figures.length / 2 }, (_, i) => ({ x: figures[2 * i], y: figures[2 * i + 1] }));

test('a part that is aimed at a point reaches it', () => {
  const metres = fc.integer({ min: -100, max: 100 });
  const point = fc.tuple(metres, metres, metres);
  fc.assert(
    fc.property(point, point, (from, to) => {
      expect(lengthBetween(placer(aimed(from, to))([lengthBetween(from, to), 0, 0]), to)).toBeLessThan(1e-9);
    }),
  );
});

test('roll lifts the left side, before the part is turned', () => {
  const left = placer({ at: [0, 0, 0], heading: Math.PI / 2, roll: Math.PI / 6 })([0, 2, 0]);
  expect(lengthBetween(left, [-Math.sqrt(3), 0, 1])).toBeLessThan(1e-9);
});

test('a broken line keeps its rhythm round a corner', () => {
  expect(dashes(ring(0, 0, 4, 0, 4, 4), [2, 1])).toEqual([
    ring(0, 0, 2, 0),
    ring(3, 0, 4, 0, 4, 1),
    ring(4, 2, 4, 4),
  ]);
});

test('an area follows its surface, and leaves its bays and holes empty', () => {
  const builder = new MeshBuilder();
  const lift = ({ x, y }) => [x, y, (x * x) / 10];
  drapeArea(builder, ring(0, 0, 10, 0, 10, 4, 4, 4, 4, 10, 0, 10), lift, COLOURS.white, 0.5, [
    ring(1, 1, 3, 1, 3, 3, 1, 3),
  ]);
  const mesh = builder.build();
  expect(heightsAt(mesh, 7.1, 2.03)[0]).toBeCloseTo(5.041, 1);
  expect(heightsAt(mesh, 6, 6)).toEqual([]);
  expect(heightsAt(mesh, 2, 2)).toEqual([]);
});

test('colours are linear', () => {
  expect(colour('#ff8000').map((value) => value.toFixed(3))).toEqual(['1.000', '0.216', '0.000']);
});

test('every letter and figure has its own strokes, and accents fall back to the plain letter', () => {
  const drawn = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789'].map((letter) =>
    JSON.stringify(lettering(letter).strokes),
  );
  expect(new Set([...drawn, '[]']).size).toBe(36);
  expect(lettering('Tŷ')).toEqual(lettering('TY'));
});
