import { expect, test } from 'vitest';
import { decodeText } from '../../../src/formats/text/decode.ts';

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  const bytes = Buffer.concat([Buffer.from('Croes Môn '), Buffer.of(0xb0)]);
  expect(decodeText(bytes)).toBe('Croes Môn \ufffd');
});

test('Windows-1252 is still read as itself', () => {
  expect(decodeText(Buffer.from('Croes Môn, ±2 mm, 60°', 'latin1'))).toBe('Croes Môn, ±2 mm, 60°');
});
