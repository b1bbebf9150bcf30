import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crestAlong } from '../../../geometry/terrain/crest.ts';
import { asGrid } from '../../../geometry/terrain/relief.ts';
import { UNPACKERS } from '../../../src/formats/terrain/tiff-blocks.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { GRID, landXml, load, POINTS, surface, tiff } from './files.ts';

async function expectTerrainOrRefusal(content) {
  const terrain = await load({ fuzzed: content }).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^fuzzed[,:]/);
  });
  if (!terrain) return;
  const { minX, minY, maxX, maxY } = terrain.bounds;
  expect([minX, minY, maxX, maxY, terrain.spacing].every(Number.isFinite)).toBe(true);
  expect(
    crestAlong(terrain, { x: minX, y: minY, z: 0 }, { x: maxX, y: maxY, z: 0 }).excess,
  ).toBeLessThanOrEqual(9000);
  expect(asGrid(terrain).levels.length).toBeLessThan(7e6);
}

const words = fc.constantFrom(
  '',
  ' ',
  '\n',
  ',',
  '-',
  '.',
  '"',
  '0',
  '9',
  '99999999',
  '1e308',
  '-1e308',
  'NaN',
  'Infinity',
  'ncols ',
  '\0',
  '<',
  'é',
);
const changes = (piece) =>
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), piece), { minLength: 1, maxLength: 4 });

test.each([
  ['an ASCII grid', GRID],
  ['a point list', POINTS],
  ['a list with no header', POINTS.slice(POINTS.indexOf('\n') + 1)],
  ['a LandXML surface', landXml(surface('Ground', 5))],
])('%s with text changed gives terrain or a clear refusal', async (_, sample) => {
  const changed = (text, [at, cut, word]) =>
    text.slice(0, at % sample.length) + word + text.slice((at % sample.length) + cut);
  await fc.assert(
    fc.asyncProperty(changes(words), (edits) => expectTerrainOrRefusal(edits.reduce(changed, sample))),
  );
});

test('a GeoTIFF with bytes changed gives terrain or a clear refusal', async () => {
  await fc.assert(
    fc.asyncProperty(changes(fc.noBias(fc.nat(255))), (edits) => {
      const bytes = tiff();
      // The tags are in the first few hundred bytes.
      for (const [at, , value] of edits) bytes[at % 400] = value;
      return expectTerrainOrRefusal(bytes);
    }),
  );
});

test.each([5, 32_773])('compression %i stays within its block on any bytes', (compression) => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), (input) => {
      try {
        expect(UNPACKERS[compression](input, new Uint8Array(64))).toBeLessThanOrEqual(64);
      } catch (error) {
        expect(error.message).toBe('LZW code out of range');
      }
    }),
  );
});
