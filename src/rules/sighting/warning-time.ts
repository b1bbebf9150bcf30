import type { Assumption } from '../../findings/finding.ts';
import { formatNumber, metres, seconds } from '../../findings/format.ts';
import { lightsOf } from '../../site/sight/protection.ts';
import { traverseOf, usersOf, warningTime } from '../../site/sight/warning-time.ts';
import type { Site } from '../../site/site.ts';
import { VULNERABLE_FACTOR } from '../../standards/sighting.ts';
import type { Outcome, Rule } from '../rule.ts';

function measureTraverse(site: Site): Outcome {
  const { distance, from, to } = traverseOf(site);
  const short = site.project.sighting?.traverse === 'past-furthest-rail';
  const extent = short
    ? 'from the decision point to 2 m past the furthest rail'
    : 'between the decision points';
  const points = site.road.alignment.tessellate({ from, to }).map(({ x, y }) => ({ x, y }));
  return {
    status: 'info',
    measured: distance,
    unit: 'm',
    clause: short ? 'NR/L2/XNG/001 appendix B, 7' : undefined,
    message: `The traverse is ${metres(distance)}, ${extent}.`,
    working: {
      formula: `Along the centre line, ${extent}.`,
      inputs: [['Chainages', `${formatNumber(from, 3)} to ${formatNumber(to, 3)}`]],
    },
    evidence: [{ kind: 'stretch', state: 'measured', points, label: `Traverse ${metres(distance)}` }],
  };
}

export const traverseDistance: Rule = {
  id: 'traverse-distance',
  title: 'Traverse distance',
  group: 'Sighting',
  summary:
    "Along the path between the decision points or, as Network Rail's option, from the decision point to 2 m past the furthest rail. It has no limit.",
  clauses: { gb: 'ORR 2011 2.160', ie: 'RSC-G-006-B 5.9.2.1' },
  check: (site) => (site.traits.userDecides ? [measureTraverse(site)] : []),
};

const perSecond = (speed: number): string => `${formatNumber(speed, 2)} m/s`;

export function assumedUsers(site: Site): Assumption[] {
  const { walkingSpeed, vulnerable, vehicle } = usersOf(site);
  const onFoot = [
    { label: 'Walking speed', value: perSecond(walkingSpeed), path: ['users', 'walkingSpeed'] },
    { label: 'Vulnerable users', value: vulnerable ? 'yes' : 'none', path: ['users', 'vulnerable'] },
  ];
  if (!vehicle) return onFoot;
  const value = `${metres(vehicle.length)} long at ${perSecond(vehicle.speed)}`;
  return [{ label: 'Longest and slowest vehicle', value, path: ['users', 'vehicleLength'] }, ...onFoot];
}

function measureWarning(site: Site): Outcome {
  const lights = lightsOf(site);
  const { seconds: measured, crossing, driven, margin, least, clause } = warningTime(site, lights);
  const { walkingSpeed, vulnerable, vehicle } = usersOf(site);
  const traverse = metres(traverseOf(site).distance);
  const sum = driven
    ? `(${traverse} + ${metres(vehicle!.length)}) ÷ ${perSecond(vehicle!.speed)}`
    : `${traverse} ÷ ${perSecond(walkingSpeed)}${vulnerable ? ` × ${VULNERABLE_FACTOR}` : ''}`;
  const extras = `${margin > 0 ? `, plus ${seconds(margin)}` : ''}${least > 0 ? `, and at least ${seconds(least)}` : ''}`;
  const who = driven ? 'a vehicle' : vulnerable ? 'a vulnerable user' : 'a user on foot';
  return {
    status: 'info',
    measured,
    unit: 's',
    clause: vulnerable && !driven && site.standard === 'gb' ? `${clause}; LCG 02` : clause,
    message: `Users need ${seconds(measured)} of warning${lights === 'none' ? '' : ' from the lights'}: ${seconds(crossing)} for ${who} to cross${extras}.`,
    working: {
      formula: `${sum}${extras}`,
      inputs: [
        ['Traverse', traverse],
        ['Time to cross', seconds(crossing)],
      ],
    },
    assumptions: assumedUsers(site),
  };
}

export const warningTimeRule: Rule = {
  id: 'warning-time',
  title: 'Warning time',
  group: 'Sighting',
  summary:
    'The warning that the slowest user needs: the traverse at 1.2 m/s, plus 50% for vulnerable users; or traverse and vehicle at its speed, plus 5 s. Lights add 5 s on foot. At least 40 s at a station, and 20 s for staff (40 s with vehicles). In Ireland, with lights, at least 20 s on foot and 40 s with vehicles; a barrow path needs 30 s, or 40 s from a white light.',
  clauses: { gb: 'ORR 2011 2.143, 2.160, 2.161', ie: 'RSC-G-006-B 5.8.2.1, 5.9.2.1' },
  check: (site) => (site.traits.userDecides ? [measureWarning(site)] : []),
};
