import { opposite, SIDES } from '../../project/terms.ts';
import {
  EXAMPLE_VEHICLE,
  LEAST_WARNING,
  PAST_FURTHEST_RAIL,
  SAFETY_MARGIN,
  VULNERABLE_FACTOR,
  WALKING_SPEED,
} from '../../standards/sighting.ts';
import { chainageAtClearance } from '../clearance.ts';
import type { Site } from '../site.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { decisionPoints } from './decision-points.ts';

export interface Traverse {
  distance: number;
  /** Road chainages. */
  from: number;
  to: number;
}

/** Along the path. Network Rail's variant differs by direction, and the longer is taken. */
export function traverseOf(site: Site): Traverse {
  const points = decisionPoints(site);
  const short = site.project.sighting?.traverse === 'past-furthest-rail';
  const [first, second] = SIDES.map((side) => {
    const far = opposite(side);
    const from = points[side].chainage;
    const to = short ? chainageAtClearance(site, far, PAST_FURTHEST_RAIL) : points[far].chainage;
    return { distance: Math.abs(to - from), from, to };
  }) as [Traverse, Traverse];
  return second.distance > first.distance ? second : first;
}

export interface Users {
  walkingSpeed: number;
  vulnerable: boolean;
  /** At a user worked crossing, or at a staff crossing whose project describes one. */
  vehicle?: { length: number; speed: number };
}

export function usersOf(site: Site): Users {
  const { type, project } = site;
  const { walkingSpeed = WALKING_SPEED.level, vehicleLength, vehicleSpeed } = project.users ?? {};
  const { vulnerable } = trafficOf(site);
  const driven = type === 'uwc' || (type === 'barrow' && (vehicleLength ?? vehicleSpeed) !== undefined);
  const vehicle = {
    length: vehicleLength ?? EXAMPLE_VEHICLE.length,
    speed: vehicleSpeed ?? EXAMPLE_VEHICLE.speed,
  };
  return { walkingSpeed, vulnerable, vehicle: driven ? vehicle : undefined };
}

/** What tells the user that a train is coming, besides their own eyes. */
export type Lights = 'none' | 'stop-lights' | 'white-light';

export interface WarningTime {
  seconds: number;
  /** The slowest user's time to cross, and whether that user drives. */
  crossing: number;
  driven: boolean;
  margin: number;
  least: number;
  clause: string;
}

type Terms = Pick<WarningTime, 'margin' | 'least' | 'clause'>;

function britishTerms({ type }: Site, lights: Lights, driven: boolean): Terms {
  const margin = SAFETY_MARGIN;
  if (type === 'station') return { margin, least: LEAST_WARNING.station, clause: 'ORR 2011 2.167, 2.168' };
  if (type === 'barrow') {
    const least = driven ? LEAST_WARNING.staffWithVehicles : LEAST_WARNING.staff;
    return { margin, least, clause: 'RIS-0792-CCS 2.4.7' };
  }
  if (lights !== 'none') return { margin, least: 0, clause: 'ORR 2011 2.272' };
  if (driven) return { margin, least: 0, clause: 'ORR 2011 2.143, 2.144' };
  return { margin: 0, least: 0, clause: 'ORR 2011 2.160, 2.161' };
}

function irishTerms({ type }: Site, lights: Lights, driven: boolean): Terms {
  const margin = SAFETY_MARGIN;
  if (type === 'barrow' && lights !== 'stop-lights') {
    const least = lights === 'none' ? LEAST_WARNING.irishBarrow : LEAST_WARNING.irishBarrowLight;
    return { margin, least, clause: 'RSC-G-006-B 5.10.2.2' };
  }
  if (lights !== 'none') {
    const least = driven ? LEAST_WARNING.irishLightsWithVehicles : LEAST_WARNING.irishLightsOnFoot;
    return { margin, least, clause: 'RSC-G-006-B 5.17.5, table 6' };
  }
  if (driven) return { margin, least: 0, clause: 'RSC-G-006-B 5.8.2.1' };
  return { margin: 0, least: 0, clause: 'RSC-G-006-B 5.9.2.1, 5.9.2.2' };
}

/** The warning that users need where `site.traits.userDecides`. */
export function warningTime(site: Site, lights: Lights): WarningTime {
  const { distance } = traverseOf(site);
  const { walkingSpeed, vulnerable, vehicle } = usersOf(site);
  const onFoot = (distance / walkingSpeed) * (vulnerable ? VULNERABLE_FACTOR : 1);
  const driving = vehicle ? (distance + vehicle.length) / vehicle.speed : 0;
  const crossing = Math.max(onFoot, driving);
  const terms = (site.standard === 'gb' ? britishTerms : irishTerms)(site, lights, vehicle !== undefined);
  return {
    ...terms,
    crossing,
    driven: driving > onFoot,
    seconds: Math.max(crossing + terms.margin, terms.least),
  };
}
