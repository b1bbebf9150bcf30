// A road with a 172.5 mm hog, saved in ways that could hide it.
import { expect, test } from 'vitest';
import { readSurvey } from '../../../src/formats/survey/read.ts';
import { checkSurvey } from '../../../src/survey/check-survey.ts';
import { fileOf, steps } from '../../survey/roads.ts';

const z = (x) => (20 - 0.03 * Math.abs(x)).toFixed(3);
const rows = (row, from = -100, to = 100) => steps(from, to).map(row).join('\n');
const check = async (text) => checkSurvey(await readSurvey(fileOf(text)));

/** A point each metre along a road whose heading at each chainage is given. */
function walked(headingAt, from = -50) {
  let [east, north] = [487_000, 305_000];
  const point = (x) => {
    [east, north] = [east + Math.cos(headingAt(x - 0.5)), north + Math.sin(headingAt(x - 0.5))];
    return `${east.toFixed(4)},${north.toFixed(4)},${z(x)}`;
  };
  return `Easting,Northing,Level\n${rows(point, from, -from)}`;
}

test.each([
  ['lines named East and North', `Chainage,Centre,East,North\n${rows((x) => `${x},19,${z(x)},19`)}`],
  ['the height of the staff', `Chainage,Level,Staff height\n${rows((x) => `${x},${z(x)},1.800`)}`],
  ['the names of the staff', `Chainage,Level,Staff\n${rows((x) => `${x},${z(x)},AB`)}`],
  [
    'a column for the side of the railway',
    `Side,Chainage,Level\n${rows((x) => `${x < 0 ? 'S' : 'N'},${x},${z(x)}`)}`,
  ],
  [
    'lines named under any heading',
    `Wheel track,Chainage,Level\n${rows((x) => `Left,${x},19\nRight,${x},${z(x)}`)}`,
  ],
  [
    'one path whose offset wanders',
    `Chainage,Offset,Level\n${rows((x) => `${x},${Math.sin(x / 9).toFixed(3)},${z(x)}`)}`,
  ],
  [
    'points on a local grid',
    rows((x) => `${x + 101},${(1000 + 0.6 * x).toFixed(3)},${(1000 + 0.8 * x).toFixed(3)},${z(x)}`),
  ],
  ['a first point named like a heading', rows((x) => `STN${x + 101},400000.000,${300_000 + x}.000,${z(x)}`)],
  [
    'feet and inches',
    `Chainage,Level\n${rows((x) => `${x},${Math.floor(z(x) / 0.3048)}' ${((z(x) / 0.0254) % 12).toFixed(3)}"`)}`,
  ],
  ['points round a sharp bend', walked((x) => x / 40)],
  ['points along a reverse curve', walked((x) => 0.6 * Math.cos(x / 16))],
])('the hog is found with %s', async (_, text) => {
  expect(await check(text)).toMatchObject({ verdict: 'fail', hog: expect.closeTo(0.1725, 3) });
});

test.each([
  ['side by side', `Distance from nearest rail,Up,Down\n${rows((x) => `${x},${z(x)},${z(x)}`, 0)}`],
  [
    'one below the other',
    ['North', 'South']
      .map((side) => `${side} approach\nDistance,Level\n${rows((x) => `${x},${z(x)}`, 0)}`)
      .join('\n'),
  ],
  [
    'with a column for the side',
    `Side,Distance,Level\n${rows((x) => `${x < 0 ? 'South' : 'North'},${Math.abs(x)},${z(x)}`)}`,
  ],
  ['in a column each', `Chainage,Left,Right\n${rows((x) => (x < 0 ? `${x},${z(x)},` : `${x},,${z(x)}`))}`],
])('approaches that are booked apart, %s, do not pass', async (_, text) => {
  const { verdict, findings } = await check(text);
  expect(verdict).toBe('review');
  expect(findings[0]).toMatchObject({ rule: 'survey-reading', item: 'parts' });
});

test.each(['Depth', 'Dip (m)', 'Height below string'])('%s is not taken for a level', async (heading) => {
  const text = `Chainage,${heading}\n${rows((x) => `${x},${(21 - z(x)).toFixed(3)}`)}`;
  await expect(check(text)).rejects.toThrow(/measured down to the road/);
});

test('a decimal comma in one row does not slip into its code', async () => {
  const text = `Chainage,Level,Code\n${rows((x) => (x === 3 ? '3,10,2,' : `${x},10.000,`))}`;
  await expect(check(text)).rejects.toThrow(/row 105.*comma/);
});

test('levels a metre apart are close enough when written in feet, but not a millimetre more in metres', async () => {
  const feet = `Chainage (ft),Level (ft)\n${rows((x) => `${(x / 0.3048).toFixed(2)},30`)}`;
  expect((await check(feet)).verdict).toBe('pass');
  expect((await check(`Chainage,Level\n${rows((x) => `${(x * 1.001).toFixed(3)},10`)}`)).verdict).toBe(
    'review',
  );
});

test('signs are not taken for rails, which would move the stretch that is assessed', async () => {
  const code = (x) => (x === 50 || x === 52 ? 'Rail sign' : '');
  expect((await check(`Chainage,Level,Code\n${rows((x) => `${x},${z(x)},${code(x)}`)}`)).verdict).toBe(
    'fail',
  );
});
