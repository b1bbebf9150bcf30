import { expect, test } from 'vitest';
import { evaluateQuantity } from '../../viewer/ui/quantity.ts';

test.each([
  ['2*3.05', 'length', 6.1],
  ['28 ft', 'length', 8.5344],
  [`4' 8.5"`, 'length', 1.4351],
  ['4ft 8.5in', 'length', 1.4351],
  ['3 + 450mm', 'length', 3.45],
  ['-(2 + 1) m / 2', 'length', -1.5],
  ['12 mi 40 ch', 'length', 20_116.8],
  ['12m 880yd', 'length', 20_116.8],
  ['6 in', 'millimetres', 0.1524],
  ['150', 'millimetres', 0.15],
  ['60 mph', 'km/h', 26.8224],
  ['90 km/h', 'mph', 25],
  ['60', 'mph', 26.8224],
  ['1 in 8', 'gradient', 0.125],
  ['-1:40', 'gradient', -0.025],
  ['2.5%', 'gradient', 0.025],
  [`59°30'36"`, 'angle', 59.51],
  ['100 gon', 'angle', 90],
  ['2 min', 'time', 120],
])('%s as %s is %d', async (text, quantity, value) => {
  expect(await evaluateQuantity(text, quantity)).toBeCloseTo(value, 9);
});

test.each([
  '',
  'm',
  '60 mph',
  '1/0',
  '1,5',
  '1 200',
  '1O.2',
  'a = 3',
  'sqrt(4)',
  'f(x) = x',
  '[1, 2]',
  '1:9',
  '"5"',
  '5; 6',
  '5 # 6',
  '(2).constructor',
  '9^9^9',
  '(-1)^0.5',
])('%j is refused as a length', async (text) => {
  await expect(evaluateQuantity(text, 'length')).rejects.toThrow(/cannot be used here/);
});
