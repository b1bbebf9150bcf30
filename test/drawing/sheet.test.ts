import { createRequire } from 'node:module';
import fc from 'fast-check';
import PDFDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { gridReference } from '../../src/drawing/pack/grid-reference.ts';
import { table } from '../../src/drawing/sheet/chapter.ts';
import { sheetsOf } from '../../src/drawing/sheet/flow.ts';
import { textWidth, wrapped } from '../../src/drawing/text.ts';

test.each([
  ['400Regular', false],
  ['700Bold', true],
])('letters are measured as the %s font has them', (face, bold) => {
  const font = createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`);
  const pdf = new PDFDocument({ font }).fontSize(1000);
  const letters = [...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)), ...'ŵŷÁéíóú°×≤≥·–'];
  expect(
    letters.filter((letter) => Math.abs(textWidth(letter, 1000, bold) - pdf.widthOfString(letter)) > 1),
  ).toEqual([]);
});

test('wrapping loses nothing and fits its width', () => {
  const property = fc.property(
    fc.string({ maxLength: 300, size: 'max' }),
    fc.integer({ min: 15, max: 300 }),
    (text, width) => {
      const lines = wrapped(text, width, 11);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(lines.filter((line) => textWidth(line, 11) > width + 1e-9)).toEqual([]);
    },
  );
  fc.assert(property);
  expect(wrapped('stops 620 mm', textWidth('stops 620 m', 11), 11)).toEqual(['stops', '620 mm']);
});

test('a table runs over pages with its head on each, and a row taller than a page is split', () => {
  const many = Array.from({ length: 200 }, (_, i) => `line${i}`);
  const sheets = sheetsOf({
    title: 'Long',
    blocks: [table({ Head: 1 }, [...many.slice(0, 70).map((text) => [text]), [many.slice(70).join('\n')]])],
  });
  const texts = sheets.map(({ shapes }) => shapes.filter(({ kind }) => kind === 'text'));
  expect(texts.flat().flatMap(({ text }) => (text.startsWith('line') ? text : []))).toEqual(many);
  expect(texts.map((page) => page[1].text)).toEqual(sheets.map(() => 'Head'));
  expect(Math.min(...texts.flat().map(({ at }) => at.y))).toBeGreaterThan(56);
});

test.each([
  // The summit of Ben Nevis, Trafalgar Square, the grid's origin and Lerwick.
  [216_670, 771_280, 'NN 166 712'],
  [530_020, 180_440, 'TQ 300 804'],
  [0, 0, 'SV 000 000'],
  [447_500, 1_141_400, 'HU 475 414'],
  [-1, 5, undefined],
])('the grid reference of %d, %d is %s', (x, y, reference) => {
  expect(gridReference({ x, y })).toBe(reference);
});
