import { expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { gridAt, gridOf, trueNorthAt } from '../../../src/formats/crs/crs.ts';

test.each([
  ['Oakham', 52.67, -0.73, 27700],
  ['Campbeltown', 55.42, -5.6, 27700],
  ['Dover', 51.13, 1.31, 27700],
  ['Larne', 54.85, -5.82, 2157],
  ['Tralee', 52.27, -9.7, 2157],
  ['Boulogne', 50.73, 1.61, 32631],
  ['Sydney', -33.87, 151.2, 32756],
])('%s has its own grid', (_, latitude, longitude, code) =>
  expect(gridAt({ latitude, longitude }).crs).toBe(`EPSG:${code}`),
);

test("Caister water tower, the Ordnance Survey's worked example, lands within the Helmert shift's 5 m", () => {
  const place = { latitude: 52 + 39 / 60 + 28.8282 / 3600, longitude: 1 + 42 / 60 + 57.8663 / 3600 };
  expect(distance(gridOf('EPSG:27700').toGrid(place), { x: 651_409.8, y: 313_177.45 })).toBeLessThan(5);
});

test('the origin of Irish Transverse Mercator is where it is defined', () => {
  expect(
    distance(gridOf('epsg:2157').toGrid({ latitude: 53.5, longitude: -8 }), { x: 600_000, y: 750_000 }),
  ).toBeLessThan(1e-3);
});

test('true north leans by the difference of longitude times the sine of the latitude', () => {
  const grid = gridOf('EPSG:2157');
  const lean = trueNorthAt(grid, grid.toGrid({ latitude: 53, longitude: -6 })) - Math.PI / 2;
  expect(lean).toBeCloseTo(((2 * Math.PI) / 180) * Math.sin((53 * Math.PI) / 180), 4);
});

test('an unknown system is not guessed at', () =>
  expect(['EPSG:3944', 'OSGB', undefined].map(gridOf)).toEqual([undefined, undefined, undefined]));
