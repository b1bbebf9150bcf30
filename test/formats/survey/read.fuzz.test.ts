import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSurvey } from '../../../src/formats/survey/read.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { checkSurvey } from '../../../src/survey/check-survey.ts';
import { fixture } from '../../support/paths.ts';
import { apex, fileOf, steps, workbook } from '../../survey/roads.ts';

const HUMPED = readFileSync(fixture('humped-survey.csv'), 'utf8');
const BOOK = 'BS,IS,FS,RL,Ch\n1.5,,,50,\n,1.4,,,0\n,1.2,,,6\n0.4,,0.9,,12\n,0.55,,,18\n,,1.0,,24';
const POINTS = steps(0, 40)
  .map((i) => `${i + 1},${487_000 + i}.5,305000.2,${apex()(i + 30)}`)
  .join('\n');
const PIECES = [
  ...',;\t\n "-+.O0',
  '',
  '\n\n',
  '1e308',
  '1e-320',
  'nan',
  '99999999',
  'Level',
  'Chainage',
  'mm',
  'Rail',
  '=1+1',
  '\0',
  '__proto__',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...PIECES)), {
  minLength: 1,
  maxLength: 4,
});
const edited = (text, changes) =>
  changes.reduce(
    (now, [at, cut, piece]) => now.slice(0, at % now.length) + piece + now.slice((at % now.length) + cut),
    text,
  );

/** Either a sound report that is no pass, or a clear refusal. */
async function expectNoPass(content, options = {}) {
  try {
    const report = checkSurvey(await readSurvey(fileOf(content)), options);
    JSON.stringify(report, (key, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
      if (key === 'message') expect(value).not.toMatch(/NaN|Infinity|undefined/);
      return value;
    });
    expect(report.verdict).not.toBe('pass');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test('a damaged survey of a humped road never passes', async () => {
  await fc.assert(fc.asyncProperty(edits, (changes) => expectNoPass(edited(HUMPED, changes))));
});

test('a road that fails by one level does not pass when the file is damaged elsewhere', async () => {
  const [before, after] = [steps(0, 49), steps(51, 100)].map((part) =>
    part.map((x) => `${x},10.000,`).join('\n'),
  );
  const property = fc.asyncProperty(edits, edits, async (a, b) => {
    const text = `${edited(`Chainage,Level,Code\n${before}`, a)}\n50,10.200,\n${edited(after, b)}`;
    await expectNoPass(text);
  });
  await fc.assert(property);
});

test('damaged level books, point lists and workbooks give a report or a refusal', async () => {
  const sheets = { Levels: [['Chainage', 'Level'], ...steps(0, 20).map((x) => [x, apex()(x + 40)])] };
  const property = fc.asyncProperty(edits, fc.nat(), async (changes, at) => {
    const zipped = workbook(sheets);
    const files = [
      edited(BOOK, changes),
      edited(POINTS, changes),
      workbook(sheets, (xml) => edited(xml, changes)),
      zipped.with(at % zipped.length, at % 256),
    ];
    for (const content of files) await expectNoPass(content, { category: 'uwc-a' });
  });
  await fc.assert(property);
});

test('so do any bytes, and any table', async () => {
  const cells = fc.oneof(
    fc.constantFrom(...PIECES, 'E', 'N', 'BS', 'IS', 'Offset', 'Line'),
    fc.integer({ min: -9, max: 60 }),
    fc.double(),
  );
  const tables = fc
    .array(fc.array(cells, { maxLength: 5 }))
    .map((rows) => rows.map((row) => row.join()).join('\n'));
  await fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array(), tables), (content) => expectNoPass(content)));
});
