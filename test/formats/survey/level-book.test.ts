import { expect, test } from 'vitest';
import { readSurvey } from '../../../src/formats/survey/read.ts';
import { fileOf } from '../../survey/roads.ts';

// Collimation 51.500, then 50.600 + 0.400 = 51.000.
const BOOK = [
  ['BS', 'IS', 'FS', 'RL', 'Chainage', 'Remarks'],
  ['1.500', '', '', '50.000', '', 'TBM'],
  ['', '1.400', '', '50.100', '0', ''],
  ['', '1.200', '', '50.300', '1', 'Rail'],
  ['0.400', '', '0.900', '50.600', '2', 'CP'],
  ['', '0.550', '', '50.450', '3', 'Rail'],
  ['', '', '1.002', '49.998', '', 'TBM'],
  ['1.900', '', '1.902', '', '', 'Totals'],
];
const csv = (rows) => rows.map((row) => row.join()).join('\n');
const changed = (row, column, cell) => csv(BOOK.with(row, BOOK[row].with(column, cell)));
const read = (text) => readSurvey(fileOf(text));

test.each([
  ['CSV', csv(BOOK)],
  ['printed columns', BOOK.map((row) => row.map((cell) => cell.padEnd(10)).join('')).join('\n')],
])('is reduced from its benchmark: %s', async (_, text) => {
  const { lines, findings } = await read(text);
  expect([...lines[0].levels]).toEqual([50.1, 50.3, 50.6, 50.45]);
  expect(lines[0].rails).toEqual([1, 3]);
  expect(findings).toMatchObject([
    {
      status: 'info',
      message: expect.stringMatching(/1.9 m less foresights 1.902 m is -0.002 m.*within 2 mm/),
    },
  ]);
});

test('takes an assumed datum where there is no benchmark', async () => {
  const { lines, findings } = await read(csv(BOOK.map((row) => row.toSpliced(3, 1))));
  expect([...lines[0].levels]).toEqual([100.1, 100.3, 100.6, 100.45]);
  expect(findings[0].message).toContain('assumed datum of 100 m');
});

test('staff readings alone are turned the right way up', async () => {
  const { lines } = await read('Chainage,Staff reading (mm)\n0,1500\n1,1300\n2,1500');
  expect([...lines[0].levels]).toEqual([100, 100.2, 100]);
});

test.each([
  ['a level booked wrongly', changed(3, 3, '50.200'), /row 4 is booked at 50.200 m but reduces to 50.300 m/],
  ['a misclosure', changed(6, 2, '1.050'), /misses its benchmark by 50 mm/],
  ['totals that do not add up', changed(7, 0, '1.800'), /row 8.*1.8 m.*1.9 m/],
])('%s calls for review', async (_, text, message) => {
  expect((await read(text)).findings).toMatchObject([
    { status: 'review', message: expect.stringMatching(message) },
  ]);
});

test.each([
  [changed(4, 0, ''), /row 6: this sight has no backsight/],
  [changed(4, 2, ''), /row 5: this backsight has no foresight/],
  [changed(2, 4, ''), /row 3, column E: there is no chainage/],
  [changed(4, 4, '2.O'), /row 5, column E/],
])('refuses a broken book: %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
