import { expect, test } from 'vitest';
import { buildSite } from '../../../src/site/build.ts';
import { lowSun } from '../../../src/site/sight/low-sun.ts';
import { straightProject } from '../../support/sites.ts';

const glare = (what, longitude = 0, north = Math.PI / 2) =>
  lowSun(buildSite(straightProject()), { latitude: 55, longitude, north }).find((each) =>
    each.what.includes(what),
  );

test('a driver heading south at 55°N meets the sun round midwinter noon, and one heading north never does', () => {
  // 20° from the meridian the sun is 15° high at a declination of -18.1°: from 14 November to 28 January.
  const { bearing, periods } = glare('driver from the north');
  expect(bearing).toBeCloseTo(180, 6);
  expect(periods).toHaveLength(1);
  const [{ firstDay, lastDay, earliest, latest }] = periods;
  expect(Math.abs(firstDay - 317)).toBeLessThanOrEqual(3);
  expect(Math.abs(lastDay - 27)).toBeLessThanOrEqual(3);
  expect(Math.abs((earliest + latest) / 2 - 720)).toBeLessThan(10);
  expect(glare('driver from the south').periods).toEqual([]);
  expect(glare('signals of the south').periods).toHaveLength(1);
  expect(glare('signals of the north').periods).toEqual([]);
});

test('the sun rises behind a train from the east at both equinoxes, later further west', () => {
  const { periods } = glare('Up from the east');
  expect(
    periods.map(({ firstDay, lastDay }) => [78, 265].filter((day) => day >= firstDay && day <= lastDay)),
  ).toEqual([[78], [265]]);
  expect(periods[0].earliest).toBeLessThan(6 * 60);
  expect(
    Math.abs(glare('Up from the east', -8).periods[0].earliest - periods[0].earliest - 32),
  ).toBeLessThanOrEqual(4);
});

test('bearings are from true north', () => {
  expect(glare('Up from the east', 0, Math.PI / 2 + 0.05).bearing).toBeCloseTo(90 + 2.8648, 3);
});
