import { getPosition } from 'suncalc';
import { modulo, toDegrees, toRadians, turnBetween } from '../../../geometry/angle.ts';
import { headingOf } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import { recent } from '../../project/cache.ts';
import { outward, SIDES } from '../../project/terms.ts';
import { GLARE } from '../../standards/sighting.ts';
import { fromName, sideName } from '../names.ts';
import type { Site } from '../site.ts';

/** Degrees, and the heading of true north on the grid. */
export interface Whereabouts {
  latitude: number;
  longitude: number;
  north: number;
}

/** Days of the year from 0, and minutes of the day in GMT. A period may run over the new year. */
export interface SunPeriod {
  firstDay: number;
  lastDay: number;
  earliest: number;
  latest: number;
}

export interface Glare {
  kind: keyof typeof GLARE;
  what: string;
  /** Degrees clockwise from true north, of the sun that troubles. */
  bearing: number;
  periods: SunPeriod[];
}

const [DAYS, MINUTES, STEP] = [365, 1440, 4];

/** The sun keeps to its dates within a day from year to year, so any common year serves. */
export const dateOf = (day: number, minute = 0): Date => new Date(Date.UTC(2026, 0, 1 + day, 0, minute));

interface LowSun {
  minute: number;
  azimuth: number;
  altitude: number;
}

const HIGHEST = Math.max(...Object.values(GLARE).map(({ highest }) => highest));

/** For each day, the sun every few minutes while it is up and low. Minutes run on from local midnight. */
const lowSuns = recent((latitude: number, longitude: number): LowSun[][] =>
  Array.from({ length: DAYS }, (_, day) => {
    const suns: LowSun[] = [];
    const midnight = -Math.round(longitude) * STEP;
    for (let minute = midnight; minute < midnight + MINUTES; minute += STEP) {
      const { azimuth, altitude } = getPosition(dateOf(day, minute), latitude, longitude);
      if (altitude >= 0 && altitude <= HIGHEST) suns.push({ minute, azimuth, altitude });
      // The sun climbs or sinks at most a degree in a step.
      minute += STEP * Math.floor(Math.max(0, -altitude - 1, altitude - HIGHEST - 1));
    }
    return suns;
  }),
);

function periodsOf(days: LowSun[][], bearing: number, kind: Glare['kind']): SunPeriod[] {
  const { within, highest } = GLARE[kind];
  const troubles = ({ azimuth, altitude }: LowSun): boolean =>
    altitude <= highest && Math.abs(turnBetween(toRadians(azimuth), toRadians(bearing))) <= toRadians(within);
  const periods: SunPeriod[] = [];
  const join = (period: SunPeriod, next: SunPeriod): SunPeriod => ({
    firstDay: period.firstDay,
    lastDay: next.lastDay,
    earliest: Math.min(period.earliest, next.earliest),
    latest: Math.max(period.latest, next.latest),
  });
  for (const [day, suns] of days.entries()) {
    const minutes = suns.filter(troubles).map(({ minute }) => minute);
    if (minutes.length === 0) continue;
    const today = { firstDay: day, lastDay: day, earliest: minutes[0]!, latest: minutes.at(-1)! };
    periods.push(periods.at(-1)?.lastDay === day - 1 ? join(periods.pop()!, today) : today);
  }
  if (periods.length > 1 && periods[0]!.firstDay === 0 && periods.at(-1)!.lastDay === DAYS - 1) {
    const january = periods.shift()!;
    periods.push(join(periods.pop()!, january));
  }
  return periods;
}

/** When a low sun is in a driver's eyes, straight on the signals, or behind a train (NR/L2/XNG/001 appendix B, 8). */
export function lowSun(site: Site, { latitude, longitude, north }: Whereabouts): Glare[] {
  const days = lowSuns(latitude, longitude);
  const glare = (kind: Glare['kind'], what: string, heading: number): Glare => {
    const bearing = modulo(toDegrees(north - heading), 360);
    return { kind, what: capitalised(what), bearing, periods: periodsOf(days, bearing, kind) };
  };
  const onRoad = SIDES.flatMap((side) => {
    const { alignment } = site.road;
    const driver = alignment.pointAt(site.rails[side] + outward(side) * GLARE.eyes.from);
    const ahead = headingOf(driver, alignment.pointAt(site.rails[side]));
    const name = sideName(site, side);
    const who = site.traits.way === 'path' ? 'user' : 'driver';
    const eyes = glare('eyes', `in the eyes of a ${who} from the ${name}`, ahead);
    return site.traits.roadSignals
      ? [eyes, glare('signals', `on the signals of the ${name} side`, ahead + Math.PI)]
      : [eyes];
  });
  const onTracks = site.tracks.flatMap((track) =>
    SIDES.map((from) => {
      const train = track.alignment.pointAt(track.chainage + outward(from) * GLARE.train.from);
      return glare(
        'train',
        `behind a train on ${track.name} from the ${fromName(track, from)}`,
        headingOf(track.point, train),
      );
    }),
  );
  return [...onRoad, ...onTracks];
}
