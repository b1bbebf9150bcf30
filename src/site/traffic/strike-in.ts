import { TOLERANCE } from '../../findings/limits.ts';
import { parseSpeed } from '../../project/units.ts';
import { LONG_CROSSING, STRIKE_IN, TIMINGS, type TimedStep } from '../../standards/closure.ts';
import type { Site, Track } from '../site.ts';

/** Whether trains slow for the crossing, so that it has a speed of its own. ORR 2011 appendix A. */
export const hasCrossingSpeed = ({ traits, type }: Site): boolean =>
  traits.locallyMonitored || type === 'open';

/** The speed of trains over the crossing, m/s: the track's, unless the type has a crossing speed and it is given. */
export const crossingSpeed = (site: Site, track: Track): number | undefined =>
  (hasCrossingSpeed(site) ? parseSpeed(track.spec.crossingSpeed) : undefined) ?? track.speed;

export const secondsForLength = (crossingLength: number): number =>
  Math.max(0, Math.ceil((crossingLength - LONG_CROSSING.from - TOLERANCE) / LONG_CROSSING.step));

/** A longer amber must not shorten the red. ORR 2011 2.79(a). */
export const secondsForAmber = ({ project, standard }: Site): number =>
  Math.max(0, (project.closure?.amber ?? 0) - TIMINGS[standard].amber.usual);

/** Barriers that the project makes slow must still be down when the train comes. */
export function secondsForBarriers(site: Site): number {
  const { project, standard, type, traits } = site;
  const base = STRIKE_IN[standard][type];
  if (!base || traits.closure === 'none') return 0;
  const step = (key: TimedStep): number => project.closure?.[key] ?? TIMINGS[standard][key].usual;
  const down = step('amber') + step('red') + step('lowering') * (traits.closure === 'full-barriers' ? 2 : 1);
  return Math.max(0, down - base.seconds - secondsForAmber(site));
}

/** The least seconds from amber to the train's arrival. Undefined unless the crossing is automatic. */
export function strikeInTime(site: Site, crossingLength: number): number | undefined {
  const base = STRIKE_IN[site.standard][site.type];
  return (
    base && base.seconds + secondsForLength(crossingLength) + secondsForAmber(site) + secondsForBarriers(site)
  );
}

/** Metres before the crossing. Undefined unless the crossing is automatic and the speed is known. */
export function strikeInDistance(site: Site, crossingLength: number, track: Track): number | undefined {
  const [time, speed] = [strikeInTime(site, crossingLength), crossingSpeed(site, track)];
  return time === undefined || speed === undefined ? undefined : time * speed;
}
