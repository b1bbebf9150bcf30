import { formatNumber, speed } from '../../findings/format.ts';
import { lessThan, within } from '../../findings/limits.ts';
import { KMH, MPH } from '../../project/units.ts';
import type { Site, Track } from '../../site/site.ts';
import { crossingSpeed, hasCrossingSpeed } from '../../site/traffic/strike-in.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { AOCL_SPEEDS, MONITORED_SPEED, OPEN_CROSSING_SPEED } from '../../standards/suitability.ts';
import type { Outcome, Rule } from '../rule.ts';

interface SpeedLimit extends Pick<Outcome, 'clause' | 'working'> {
  /** m/s; 0 where no speed is low enough. */
  max: number;
  strict?: boolean;
  /** The traffic is not known, and may lower it. */
  provisional?: boolean;
  because?: string;
}

function speedLimit(site: Site): SpeedLimit {
  if (site.type === 'open') return { max: OPEN_CROSSING_SPEED, clause: 'ORR 2011 table 1, 2.137' };
  const max = MONITORED_SPEED[site.standard];
  if (site.type !== 'aocl') return { max };
  const clause = 'ORR 2011 appendix B';
  const { vehiclesPerDay, effectiveVehicles, trainsPerDay, effectiveMoment } = trafficOf(site);
  if (effectiveMoment === undefined) return { max, provisional: true, clause };
  const row = AOCL_SPEEDS.find(({ moment }) => within(effectiveMoment, { max: moment }));
  const figures = {
    'Vehicles a day': vehiclesPerDay,
    'Effective vehicles a day': effectiveVehicles,
    'Trains a day': trainsPerDay,
  };
  return {
    max: (row?.mph ?? 0) * MPH,
    strict: row?.strict,
    clause,
    because: ` at an effective traffic moment of ${Math.ceil(effectiveMoment - 1e-9)}`,
    working: {
      inputs: Object.entries(figures).map(([label, value]) => [
        label,
        value === undefined ? 'not given' : formatNumber(value, 1),
      ]),
      formula: 'effective vehicles (table 10, interpolated) × trains, then the next row up of table 11',
    },
  };
}

function checkTrack(site: Site, track: Track, limit: SpeedLimit): Outcome {
  const { standard } = site;
  const { max, strict, provisional, clause, working, because = '' } = limit;
  const measured = crossingSpeed(site, track);
  const base = { track: track.name, measured, max, unit: 'm/s', clause, working };
  if (max === 0)
    return {
      ...base,
      status: 'fail',
      message: `No crossing speed is allowed on ${track.name}${because}.`,
      cure: 'Choose a type with barriers.',
    };
  if (measured === undefined)
    return {
      ...base,
      status: 'incomplete',
      message: `${track.name} has no speed.`,
      cure: 'Give its line speed or crossing speed.',
    };

  const stated = `The crossing speed on ${track.name} is ${speed(measured, standard, { max })}`;
  const message = `${stated}; allowed ${strict ? 'less than' : 'at most'} ${speed(max, standard)}${because}.`;
  if (strict ? lessThan(measured, max) : within(measured, { max })) {
    if (!provisional) return { ...base, status: 'pass', message };
    return {
      ...base,
      status: 'incomplete',
      message: `${stated}, but its limit depends on the traffic.`,
      cure: 'Give the vehicles and trains a day.',
    };
  }
  // Speeds are signed in steps of five.
  const allowed = speed(strict ? max - 5 * (standard === 'gb' ? MPH : KMH) : max, standard);
  return {
    ...base,
    status: 'fail',
    message,
    cure: `Restrict trains to ${allowed} over the crossing, or choose another type.`,
    fix: {
      label: `Restrict to ${allowed}`,
      edits: [{ path: ['tracks', track.index, 'crossingSpeed'], value: allowed }],
    },
  };
}

export const crossingSpeedRule: Rule = {
  id: 'crossing-speed',
  title: 'Crossing speed',
  group: 'Railway side',
  summary:
    'At a locally monitored crossing at most 55 mph (Ireland 90 km/h), and at an AOCL no more than its effective traffic moment allows. At an open crossing at most 10 mph.',
  clauses: { gb: 'RIS-0792-CCS 2.6.7', ie: 'RSC-G-006-B 5.11.2' },
  check: (site) =>
    hasCrossingSpeed(site) ? site.tracks.map((track) => checkTrack(site, track, speedLimit(site))) : [],
};
