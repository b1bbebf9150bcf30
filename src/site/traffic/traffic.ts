import { recent } from '../../project/cache.ts';
import type { Draft } from '../../project/schema/project.ts';
import {
  EFFECTIVE_USAGE,
  PEDESTRIAN_CATEGORIES,
  PROFILE_CATEGORIES,
  QUARTER_HOUR_SHARE,
  VULNERABLE_SHARE,
} from '../../standards/traffic.ts';
import { censusFigures, type CensusFigures } from './census.ts';

export type ProfileCategory = 1 | 2 | 3;

/** A figure is undefined where the project does not give enough to work it out. */
export interface Traffic extends Omit<CensusFigures, 'fullDays' | 'cautions'> {
  /** Vehicles times trains, in a day. */
  moment?: number;
  peakHourMoment?: number;
  effectiveVehicles?: number;
  effectiveMoment?: number;
  trainPedestrianValue?: number;
  pedestrianCategory?: 'A' | 'B' | 'C';
  vulnerableShare?: number;
  /** Whether the time to cross on foot takes the 50% safeguard: from `users.vulnerable` and from the counts. */
  vulnerable: boolean;
  profileCategory?: ProfileCategory;
  /** The least demanding category that the figures given leave possible. */
  lowestCategory: ProfileCategory;
}

const times = (a?: number, b?: number): number | undefined => {
  if (a === 0 || b === 0) return 0;
  return a === undefined || b === undefined ? undefined : a * b;
};

/** Straight between the table's rows. Off the table it errs high: the actual usage below it, the last row above. */
export function effectiveUsage(actual: number): number {
  const next = EFFECTIVE_USAGE.findIndex(([row]) => row >= actual);
  if (next < 0) return EFFECTIVE_USAGE.at(-1)![1];
  const [to, high] = EFFECTIVE_USAGE[next]!;
  if (next === 0) return Math.min(actual, high);
  const [from, low] = EFFECTIVE_USAGE[next - 1]!;
  return low + ((high - low) * (actual - from)) / (to - from);
}

function trainPedestrianValue(
  given: NonNullable<Draft['traffic']>,
  census?: CensusFigures,
): number | undefined {
  const counted = given.peakHourPedestrians === undefined ? census?.peakQuarter : undefined;
  const hourly = given.peakHourPedestrians ?? census?.peakHourPedestrians;
  const pedestrians = counted?.pedestrians ?? times(hourly, QUARTER_HOUR_SHARE.pedestrians);
  const trains = given.peakHourTrains ?? counted?.trainsInHour ?? census?.peakHourTrains;
  const inQuarter =
    trains === undefined ? undefined : Math.max(1, Math.ceil(trains * QUARTER_HOUR_SHARE.trains));
  return times(pedestrians, inQuarter);
}

function needsSafeguard(share = 0, chosen?: boolean): boolean {
  return share >= VULNERABLE_SHARE.always - 1e-9 || (chosen ?? share > VULNERABLE_SHARE.decide + 1e-9);
}

const derive = recent((given: Draft['traffic'] = {}, vulnerable?: boolean): Traffic => {
  const census = given.census && censusFigures(given.census);
  const vehiclesPerDay = given.vehiclesPerDay ?? census?.vehiclesPerDay;
  const trainsPerDay = given.trainsPerDay ?? census?.trainsPerDay;
  const pedestriansPerDay = given.pedestriansPerDay ?? census?.pedestriansPerDay;
  const vulnerablePerDay = given.vulnerablePerDay ?? census?.vulnerablePerDay;
  const peakHourVehicles = given.peakHourVehicles ?? census?.peakHourVehicles;
  const peakHourTrains = given.peakHourTrains ?? census?.peakHourTrains;
  const countedPeak = given.peakHourVehicles === undefined && given.peakHourTrains === undefined;

  const moment = times(vehiclesPerDay, trainsPerDay);
  const effectiveVehicles = vehiclesPerDay === undefined ? undefined : effectiveUsage(vehiclesPerDay);
  const value = trainPedestrianValue(given, census);
  const vulnerableShare =
    vulnerablePerDay === undefined || pedestriansPerDay === undefined
      ? undefined
      : vulnerablePerDay && vulnerablePerDay / Math.max(vulnerablePerDay, pedestriansPerDay);
  const lowestCategory =
    PROFILE_CATEGORIES.find((row) => (vehiclesPerDay ?? 0) > row.vehicles || (moment ?? 0) > row.moment)
      ?.category ?? 3;
  const settled = lowestCategory === 1 || (vehiclesPerDay !== undefined && moment !== undefined);
  return {
    vehiclesPerDay,
    trainsPerDay,
    pedestriansPerDay,
    vulnerablePerDay,
    peakHourVehicles,
    peakHourTrains,
    peakHourPedestrians: given.peakHourPedestrians ?? census?.peakHourPedestrians,
    moment,
    peakHourMoment: countedPeak ? census?.peakHourMoment : times(peakHourVehicles, peakHourTrains),
    effectiveVehicles,
    effectiveMoment: times(effectiveVehicles, trainsPerDay),
    trainPedestrianValue: value,
    pedestrianCategory:
      value === undefined
        ? undefined
        : (PEDESTRIAN_CATEGORIES.find(({ above }) => value > above)?.category ?? 'C'),
    vulnerableShare,
    vulnerable: needsSafeguard(vulnerableShare, vulnerable),
    profileCategory: settled ? lowestCategory : undefined,
    lowestCategory,
  };
});

/** The totals, given or counted, and all that follows from them. ORR 2011 appendices A, B and D; LCG 02. */
export const trafficOf = ({ project }: { project: Draft }): Traffic =>
  derive(project.traffic, project.users?.vulnerable);
