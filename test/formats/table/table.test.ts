import { expect, test } from 'vitest';
import { parseTable } from '../../../src/formats/table/delimited.ts';
import { decimalMarkOf, parseNumber } from '../../../src/formats/table/numbers.ts';
import { readTables } from '../../../src/formats/table/read.ts';
import { MOST_COLUMNS, MOST_ROWS } from '../../../src/formats/table/table.ts';
import { writeCsv } from '../../../src/formats/table/write-csv.ts';
import { fileOf, workbook } from '../../survey/roads.ts';

test.each([
  ['−1.5', '.', -1.5],
  ['1,234.5', '.', 1234.5],
  ['1.234,5', ',', 1234.5],
  ['1\u00a0234,5', ',', 1234.5],
  ["'12", '.', 12],
  ['1.5E-3', '.', 0.0015],
  ...['', '1O.2', '0x10', 'Infinity', '1e999', '1,23', '1.2.3', '1 2'].map((cell) => [cell, '.', undefined]),
])('reads %j with the mark %j as %s', (cell, mark, value) => {
  expect(parseNumber(cell, mark)).toBe(value);
});

test('cells that can be read only one way decide the decimal mark', () => {
  expect(decimalMarkOf(['1,000', '1,001', '10.25'])).toBe('.');
  expect(decimalMarkOf(['1.000', '1.001', '10,25'])).toBe(',');
});

test('rows keep their numbers, and quoted cells their separators', () => {
  expect(parseTable('sep=;\r\na;"b;c"\r\n\r\n1; 2').rows).toEqual([[''], ['a', 'b;c'], [''], ['1', '2']]);
});

test('a workbook gives the values that it shows, and marks a formula that has none', async () => {
  const edit = (xml) =>
    xml.replace(
      '</row>',
      '<c r="E1" t="inlineStr"><is><t>a&lt;b</t></is></c><c r="F1"><f>A1</f><v/></c></row>',
    );
  const tables = await readTables(fileOf(workbook({ One: [[0.1 + 0.2, '', 'R&D']] }, edit)));
  expect(tables).toEqual([{ sheet: 'One', rows: [['0.3', '', 'R&D', '', 'a<b', '#FORMULA']] }]);
});

test.each([
  ['rows', '\n'.repeat(MOST_ROWS + 1), /more than 3000000 rows/],
  ['columns', '1,'.repeat(MOST_COLUMNS + 1), /more than 500 columns/],
  [
    'a far-off cell',
    workbook({ A: [[1]] }, (xml) => xml.replace('row r="1"', 'row r="999999999"')),
    /more than 3000000 rows/,
  ],
  [
    'a sheet cut short',
    workbook({ A: [[1], [2]] }, (xml) => xml.slice(0, -40)),
    /not a workbook that can be read/,
  ],
])('refuses %s', async (_, content, message) => {
  await expect(readTables(fileOf(content))).rejects.toThrow(message);
});

test('written text never runs as a formula', () => {
  expect(writeCsv([['=1+1', '@A1', '-2+3', '-1.500', -2, 'a,b']])).toBe(
    `"'=1+1","'@A1","'-2+3",-1.500,-2,"a,b"\n`,
  );
});
