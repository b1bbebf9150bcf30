import { perObject } from '../../project/cache.ts';
import type { Census, Count } from '../../project/schema/traffic.ts';
import { CENSUS_DAYS, COUNTING_DAY, QUARTER_HOUR_SHARE } from '../../standards/traffic.ts';

export const COUNTED = ['vehicles', 'trains', 'pedestrians', 'vulnerable'] as const;
export type Counted = (typeof COUNTED)[number];

/** Each figure is left out where the census cannot give it. */
export interface CensusFigures {
  vehiclesPerDay?: number;
  trainsPerDay?: number;
  pedestriansPerDay?: number;
  vulnerablePerDay?: number;
  peakHourVehicles?: number;
  peakHourTrains?: number;
  peakHourPedestrians?: number;
  peakHourMoment?: number;
  /** The most pedestrians counted in 15 minutes, and the trains in the busiest hour that holds those minutes. */
  peakQuarter?: { pedestrians: number; trainsInHour?: number };
  /** Days counted from 06:00 to 24:00 without a gap. Only these give daily figures. */
  fullDays: number;
  cautions: string[];
}

const DAY = 1440;
const timeOf = ({ day, start }: Count): number => (day - 1) * DAY + start;
const total = (counts: readonly Count[], kind: Counted): number =>
  counts.reduce((sum, count) => sum + (count[kind] ?? 0), 0);
const greatest = (values: number[]): number | undefined =>
  values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : undefined;

/** Every unbroken run of counts that lasts `span` minutes. */
function runsOf(counts: readonly Count[], minutes: number, span: number): Count[][] {
  const size = span / minutes;
  if (size < 1) return [];
  return counts
    .map((_, i) => counts.slice(i, i + size))
    .filter((run) => run.length === size && timeOf(run.at(-1)!) - timeOf(run[0]!) === span - minutes);
}

function fullDaysOf(counts: readonly Count[], minutes: number): Count[][] {
  const days = new Map<number, Count[]>();
  for (const count of counts) (days.get(count.day) ?? days.set(count.day, []).get(count.day)!).push(count);
  const periods = (day: Count[]): number =>
    new Set(day.map(({ start }) => start).filter((start) => start >= COUNTING_DAY.from)).size;
  return [...days.values()].filter(
    (day) => minutes === DAY || periods(day) * minutes >= COUNTING_DAY.to - COUNTING_DAY.from,
  );
}

function peakQuarterOf(quarters: Count[][], hours: Count[][], trains: boolean): CensusFigures['peakQuarter'] {
  const pedestrians = greatest(quarters.map((run) => total(run, 'pedestrians')));
  if (pedestrians === undefined) return undefined;
  const peaks = new Map(
    quarters.filter((run) => total(run, 'pedestrians') === pedestrians).map((run) => [run[0], run.at(-1)!]),
  );
  const around = hours.filter((hour) => hour.some((count) => hour.includes(peaks.get(count)!)));
  return {
    pedestrians,
    trainsInHour: trains ? greatest(around.map((hour) => total(hour, 'trains'))) : undefined,
  };
}

function cautionsOf(days: number, fullDays: number, { minutes }: Census, pedestrians: boolean): string[] {
  const share = QUARTER_HOUR_SHARE.pedestrians * 100;
  return [
    fullDays === 0 && 'No day is counted from 06:00 to 24:00, so the census gives no daily figures or peaks.',
    fullDays > 0 &&
      fullDays < days &&
      `Daily figures leave out the ${days - fullDays} of ${days} days that have gaps.`,
    fullDays > 0 &&
      fullDays < CENSUS_DAYS &&
      `A census should cover ${CENSUS_DAYS} days; this covers ${fullDays}.`,
    pedestrians &&
      (minutes === 30 || minutes === 60) &&
      `Pedestrians were not counted by the quarter hour, so ${share}% of the busiest hour stands for it.`,
  ].filter((caution) => typeof caution === 'string');
}

/** ORR 2011 appendices A and D; LCG 02 5.6. */
export const censusFigures = perObject((census: Census): CensusFigures => {
  const { minutes } = census;
  const counts = census.counts.toSorted((a, b) => timeOf(a) - timeOf(b));
  const has = (kind: Counted): boolean => counts.every((count) => count[kind] !== undefined);
  const days = fullDaysOf(counts, minutes);
  const cautions = cautionsOf(
    new Set(counts.map(({ day }) => day)).size,
    days.length,
    census,
    has('pedestrians'),
  );
  // A part of a day may miss the peak, and a peak that is too low would pick a lenient limit.
  if (days.length === 0) return { fullDays: 0, cautions };

  const whole = days.flat();
  const daytime = whole.filter(({ start }) => minutes === DAY || start >= COUNTING_DAY.from);
  const daily = (kind: Counted, from = whole): number | undefined =>
    has(kind) ? total(from, kind) / days.length : undefined;
  const hours = runsOf(counts, minutes, 60);
  const peak = (...kinds: Counted[]): number | undefined =>
    kinds.every(has)
      ? greatest(hours.map((hour) => kinds.reduce((product, kind) => product * total(hour, kind), 1)))
      : undefined;
  return {
    vehiclesPerDay: daily('vehicles', daytime),
    // The busiest day: RSC table 4 asks for it, and quiet Sundays must not dilute a traffic moment.
    trainsPerDay: has('trains') ? greatest(days.map((day) => total(day, 'trains'))) : undefined,
    pedestriansPerDay: daily('pedestrians'),
    vulnerablePerDay: daily('vulnerable'),
    peakHourVehicles: peak('vehicles'),
    peakHourTrains: peak('trains'),
    peakHourPedestrians: peak('pedestrians'),
    peakHourMoment: peak('vehicles', 'trains'),
    peakQuarter: has('pedestrians')
      ? peakQuarterOf(runsOf(counts, minutes, 15), hours, has('trains'))
      : undefined,
    fullDays: days.length,
    cautions,
  };
});
