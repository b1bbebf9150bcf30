import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { censusOf, readCensus } from '../../../src/formats/census/read.ts';
import { momentOf } from '../../../src/formats/census/times.ts';
import { fixture } from '../../support/paths.ts';

const read = async (text) =>
  (await readCensus({ name: 'counts.csv', bytes: new TextEncoder().encode(text) })).census;
const vehicles = async (text) => (await read(text)).counts.map((count) => count.vehicles);

test('the example', async () => {
  const { minutes, counts } = await read(readFileSync(fixture('made-up-census.csv'), 'utf8'));
  expect([minutes, counts.length]).toEqual([60, 36]);
  expect(counts[18]).toEqual({ day: 2, start: 360, vehicles: 82, trains: 2, pedestrians: 8, vulnerable: 1 });
});

test.each([
  ['06:15', 375],
  ['0615', 375],
  ['615', 375],
  ['6.15', 375],
  ['6:15 PM', 1095],
  ['12:15 am', 15],
  ['06:15:00', 375],
  ['06:15 – 06:30', 375],
  ['6', 360],
  ['2026-03-02T06:15:00', 375],
  ['02/03/2026 06:15', 375],
  ['02/03/2026 06:15-06:30', 375],
  ['46083.2604166667', 375],
  ['25:00', undefined],
  ['06:75', undefined],
  ['noon', undefined],
])('the time %s', (cell, start) => {
  expect(momentOf(cell, false)?.start).toBe(start);
});

test('a workbook’s times are parts of a day', () => {
  const rows = [
    ['Time', 'Vehicles'],
    ['0.25', '1'],
    ['0.260416666666667', '2'],
  ];
  expect(censusOf({ rows, sheet: 'Counts' }).census).toMatchObject({
    minutes: 15,
    counts: [{ start: 360 }, { start: 375 }],
  });
});

test.each([
  [
    'titles, footers and blanks',
    'Mill Lane vehicles\n\nTime;Cars;Vans;Notes\n06:00;5;;wet\n07:00;6;1;\nTotal;11;1;\n',
    [5, 7],
  ],
  ['a named total', 'Time,Cars,Total vehicles\n06:00,5,6\n07:00,6,8', [6, 8]],
  ['an unnamed total', 'Time,Cars,Vans,Vehicles\n06:00,5,1,6\n07:00,6,2,8', [6, 8]],
  [
    'a total of one direction',
    'Time,Total vehicles north,Total vehicles south\n06:00,5,1\n07:00,6,2',
    [6, 8],
  ],
  ['directions one below another', 'Time,Direction,Cars\n06:00,N,5\n07:00,,6\n06:00,S,1\n07:00,,2', [6, 8]],
  ['daily totals in thousands', 'Day;Vehicles\nMon;2.000\nTue;2,345\nWed;987', [2000, 2345, 987]],
  ['a repeated heading', 'Time,Cars\n06:00,5\nTime,Cars\n07:00,6', [5, 6]],
])('%s', async (_, text, expected) => {
  expect(await vehicles(text)).toEqual(expected);
});

test('children are pedestrians, and vulnerable', async () => {
  expect((await read('Date,Adults,Children\nMon,5,2')).counts[0]).toMatchObject({
    pedestrians: 7,
    vulnerable: 2,
  });
});

test('periods are not taken for longer than they are', async () => {
  expect((await read('Time,Cars\n06:00-06:15,5\n07:00-07:15,6')).minutes).toBe(15);
  expect((await read('Date,Cars\n2/3/26 06:00,5\n2/3/26 06:15,6')).minutes).toBe(15);
});

test.each([
  ['Time,Cars\n06:00,1O\n07:00,2', /counts.csv, row 2, column B: "1O" is not a count/],
  ['Time,Cars\n06:00,-1\n07:00,2', /not a count/],
  ['Time,Cars\n06:00,1.5\n07:00,2', /not a count/],
  ['Time,Cars,Other\n06:00,1,4\n07:00,2,4', /not clear what "Other" counts/],
  ['Time,Cars,Total\n06:00,1,4\n07:00,2,4', /"Total" is more than/],
  ['Time,Cars\n06:00,1\n06:00,1\n07:00,2', /row 3: it counts the same period as row 2/],
  ['Time,Cars\n06:00,1\n06:20,2', /periods are not all/],
  ['Time,Cars\n06:00,1\n,2', /row 3: "" is not a time/],
  ['Date,Cars,Trains\nMon,1,4\nTue,,4', /day 2: no vehicles are entered/],
  ['Date,Pedestrians,Vulnerable\nMon,1,4', /more vulnerable users than pedestrians/],
  ['Time,Direction,Cars\n06:00,N,5\n07:00,N,6\n06:00,S,1', /every direction/],
  ['Cars,Trains\n1,4\n2,4', /neither a time nor a date/],
  ['Chainage,Level\n0,1', /no row of headings/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('one blank in a full column is a missed count', async () => {
  const text = readFileSync(fixture('made-up-census.csv'), 'utf8').replace(',74,', ',,');
  await expect(read(text)).rejects.toThrow(/row 2: "Cars" is empty/);
});
