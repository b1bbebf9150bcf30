import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readWorldFile } from '../../src/formats/world-file.ts';
import { InputError } from '../../src/project/input-error.ts';
import { annotationKeys } from '../../src/project/schema/annotations.ts';
import { groundAt } from '../../viewer/plan/editing/pictures.ts';

const LINES = ['0.25', '0', '0', '-0.25', '451000.125', '306999.875'];
const read = (text, encoding = 'utf8') =>
  readWorldFile({ name: 'map.pgw', bytes: Buffer.from(text, encoding) });

it('places the middle of the top left pixel', () => {
  const world = read(LINES.join('\n'));
  expect([groundAt(world, 0, 0), groundAt(world, 400, 200)]).toEqual([
    { x: 451_000, y: 307_000 },
    { x: 451_100, y: 306_950 },
  ]);
});

it('takes the second line as northing across and the third as easting down', () => {
  expect(groundAt(read('0\n2\n3\n0\n0\n0'), 10.5, 100.5)).toEqual({ x: 300, y: 20 });
});

it('reads the file as other systems save it', () => {
  const world = LINES.map(Number);
  expect(read(`\ufeff  ${LINES.join(' \r\n')}\r\n\r\n\u001a`)).toEqual(world);
  expect(read(`\ufeff${LINES.join('\r')}`, 'utf16le')).toEqual(world);
  expect(read(LINES.join('\n').replaceAll('.', ','))).toEqual(world);
  expect(read(LINES.map((line) => Number(line).toExponential().toUpperCase()).join('\n'))).toEqual(world);
});

it.each([
  [LINES.with(4, '451,000.125'), 'map.pgw, line 5: "451,000.125" is not a number'],
  [LINES.slice(1), 'it has 5 numbers'],
  [LINES.with(0, '0'), 'its pixels have no size'],
  [LINES.with(5, '1e999'), 'off any grid'],
  [['0.000002', '0', '0', '-0.000002', '-0.7', '52.6'], 'degrees of latitude'],
  [[' '.repeat(20_000)], 'too long'],
])('refuses a faulty file, case %#', (lines, message) => {
  expect(() => read(lines.join('\n'))).toThrow(message);
});

it('gives a placing that a project can hold, or a clear refusal', () => {
  const line = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...LINES) },
    { weight: 1, arbitrary: fc.double().map(String) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );
  fc.assert(
    fc.property(fc.array(line, { minLength: 5, maxLength: 7 }), (lines) => {
      let world;
      try {
        world = read(lines.join('\n'));
      } catch (error) {
        return error instanceof InputError;
      }
      return annotationKeys.pictures.safeParse([{ file: 'map.png', world }]).success;
    }),
  );
});
