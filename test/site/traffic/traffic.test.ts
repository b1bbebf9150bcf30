import { describe, expect, test } from 'vitest';
import { censusFigures } from '../../../src/site/traffic/census.ts';
import { effectiveUsage, trafficOf } from '../../../src/site/traffic/traffic.ts';

const derived = (traffic, users) => trafficOf({ project: { traffic, users } });

test.each([
  [100, 100],
  [240, 230],
  [250, 230],
  [625, 502.5],
  [3250, 1115],
  [5500, 937.5],
  [10_000, 475],
  [20_000, 475],
])('%d vehicles are %d effective ones', (actual, effective) => {
  expect(effectiveUsage(actual)).toBeCloseTo(effective, 9);
});

test.each([
  [200, 4, 150, 'C'],
  [201, 0, 150.75, 'B'],
  [200, 5, 300, 'B'],
  [200, 12, 450, 'B'],
  [201, 12, 452.25, 'A'],
])(
  '%d pedestrians and %d trains an hour',
  (peakHourPedestrians, peakHourTrains, trainPedestrianValue, pedestrianCategory) => {
    expect(derived({ peakHourPedestrians, peakHourTrains })).toMatchObject({
      trainPedestrianValue,
      pedestrianCategory,
    });
  },
);

test('what is not given is not derived', () => {
  expect(derived({ vehiclesPerDay: 100, peakHourPedestrians: 50 })).toMatchObject({
    moment: undefined,
    profileCategory: undefined,
    pedestrianCategory: undefined,
  });
  expect(derived({ vehiclesPerDay: 2001 }).profileCategory).toBe(1);
});

test.each([
  [20, undefined, false],
  [20, true, true],
  [21, undefined, true],
  [59, false, false],
  [60, false, true],
])('%d in 100 vulnerable, where the user chose %s', (vulnerablePerDay, vulnerable, applied) => {
  expect(derived({ pedestriansPerDay: 100, vulnerablePerDay }, { vulnerable }).vulnerable).toBe(applied);
});

describe('a census', () => {
  const day = (number, at) =>
    Array.from({ length: 96 }, (_, i) => ({
      day: number,
      start: 15 * i,
      vehicles: 10,
      trains: 0,
      pedestrians: 1,
      ...at[i / 4],
    }));
  const counts = [
    ...day(1, { 2: { vehicles: 30, trains: 1 }, 8.5: { vehicles: 100 }, 9.25: { trains: 2 } }),
    ...day(2, { 15: { trains: 3 }, 15.5: { pedestrians: 80 }, 15.75: { trains: 2 }, 20: { trains: 9 } }),
  ];

  test('gives the totals and the peaks', () => {
    expect(derived({ census: { minutes: 15, counts } })).toMatchObject({
      vehiclesPerDay: (2 * 720 + 90) / 2,
      trainsPerDay: 14,
      peakHourVehicles: 130,
      peakHourMoment: 40 * 9,
      // Five trains in the hour round the busiest quarter, and a quarter of five rounds up to two.
      trainPedestrianValue: 80 * 2,
    });
  });

  test('yields to a typed total', () => {
    expect(derived({ census: { minutes: 15, counts }, vehiclesPerDay: 3000 }).moment).toBe(42_000);
  });

  test('never takes part of a day for a whole one', () => {
    expect(censusFigures({ minutes: 15, counts: counts.slice(0, 130) })).toMatchObject({
      vehiclesPerDay: 810,
      fullDays: 1,
    });
    expect(derived({ census: { minutes: 15, counts: counts.slice(0, 95) } })).toMatchObject({
      vehiclesPerDay: undefined,
      trainPedestrianValue: undefined,
    });
  });
});
