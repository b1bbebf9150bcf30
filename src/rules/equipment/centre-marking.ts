import type { Evidence } from '../../findings/evidence.ts';
import { metres, speed } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { setbackAtChainage } from '../../site/clearance.ts';
import { centreMarkingFor } from '../../site/layout/centre-markings.ts';
import type { Marking } from '../../site/layout/equipment.ts';
import { isMarked } from '../../site/layout/layout.ts';
import { ARROWS, CENTRE_MARKING, DOUBLE_LINES, rowForSpeed, STUDS } from '../../standards/markings.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

/** Paint is not set out closer than this. Our figure. */
export const SETTING_OUT = 0.25;

const markingOf = ({ layout }: Scheme, id: string): Marking | undefined =>
  layout.markings.find((marking) => marking.id === id);

const along = (marking?: Marking): Evidence[] | undefined =>
  marking && [{ kind: 'stretch', state: 'measured', points: marking.lines[0]! }];

function overCrossing(scheme: Scheme, kind: 'double' | 'single'): Outcome[] {
  const line = markingOf(scheme, 'centre-line');
  if (!line) return [];
  const width = metres(scheme.crossing.road.drawnWidth);
  const about = {
    item: line.id,
    clause: CENTRE_MARKING[kind].clauses[scheme.standard],
    evidence: along(line),
  };
  const title = kind === 'double' ? 'double continuous lines' : 'a single line';
  if (line.values.offset === 0)
    return [
      {
        status: 'pass',
        ...about,
        message: `The ${width} carriageway has ${title} over the crossing, as its width needs.`,
      },
    ];
  const message = `The centre marking is ${metres(Math.abs(line.values.offset!))} off the carriageway's centre, from which barrier tips are measured.`;
  return [
    {
      status: 'review',
      ...about,
      message,
      cure: 'Centre it.',
      fix: automatic(scheme, 'Centre it', [line], 'offset'),
    },
  ];
}

function backFromLine(scheme: Scheme, side: Side, kind: 'double' | 'single'): Outcome[] {
  const { standard, type, crossing, layout } = scheme;
  const line = markingOf(scheme, `centre-line.${side}`);
  const { single, double } = CENTRE_MARKING;
  if (!line || (kind === 'double' && (standard === 'ie' || type !== 'ahb'))) return [];
  const full =
    (crossing.road.spec.narrows?.[side] ?? Infinity) - setbackAtChainage(crossing, side, layout.lines[side]);
  const min =
    kind === 'double' ? double.backAtAhb : Math.min(single.back[standard], Math.max(single.narrowing, full));
  const unchecked = kind === 'single' && standard === 'gb';
  return [
    judge({
      of: line,
      clause: CENTRE_MARKING[kind].clauses[standard],
      measured: line.values.length!,
      limits: { min },
      says: (value) =>
        `${line.name} runs ${value} back from the ${type === 'open' ? 'give way' : 'stop'} line`,
      cure: (by) => `Extend it by at least ${by}.`,
      fix: () => automatic(scheme, 'Extend it', [line], 'length'),
      working: worked('Along the centre line'),
      assumptions: unchecked
        ? [{ label: 'Warning line', value: 'has the number of marks that the Traffic Signs Manual asks for' }]
        : undefined,
      evidence: along(line),
    }),
  ];
}

function doubleLines(scheme: Scheme, side: Side, roadSpeed: number): Outcome[] {
  const { crossing, layout, approaches } = scheme;
  const slots = [{ id: `centre-line.${side}` }, { id: `approach-line.${side}` }];
  const lines = slots.flatMap(({ id }) => markingOf(scheme, id) ?? []);
  const length = lines.reduce((sum, { values }) => sum + values.length!, 0);
  const { min, max } = rowForSpeed(DOUBLE_LINES.rows, roadSpeed);
  const inputs: [string, string][] = [['85th percentile speed', speed(roadSpeed, 'gb')]];
  const overall = judge({
    side,
    part: 'double-lines',
    clause: DOUBLE_LINES.clauses.gb,
    measured: length,
    limits: { min, max: within(crossing.road.drawnWidth, { max: DOUBLE_LINES.wide }) ? max : 1.5 * max },
    outside: 'review',
    says: (value) => `${approaches[side].name} double lines run ${value} back`,
    cure: (by, under) => `${under ? 'Extend' : 'Shorten'} them by at least ${by}.`,
    fix: () => automatic(scheme, 'Use the recommended length', slots, 'length', 'present'),
    working: {
      formula: 'The continuous pair + the approach pair, against the length recommended for the speed',
      inputs,
    },
    evidence: along(lines.at(-1)),
  });
  const end = setbackAtChainage(crossing, side, layout.lines[side]) + length;
  const arrows = rowForSpeed(ARROWS.rows, roadSpeed).tips.flatMap((tip, i) => {
    const arrow = markingOf(scheme, `arrow.${side}.${i + 1}`);
    if (!arrow) return [];
    return judge({
      of: arrow,
      clause: ARROWS.clauses.gb,
      measured: arrow.values.setback! - end,
      limits: { min: tip - SETTING_OUT, max: tip + SETTING_OUT },
      says: (_, signed) =>
        `${arrow.name} has its tip ${signed('before', 'past')} the start of the unbroken line`,
      cure: () => `Move it to ${metres(tip)}.`,
      fix: () => automatic(scheme, 'Move it there', [arrow], 'setback'),
      working: { formula: "The tip's setback − that of the start of the unbroken line", inputs },
      assumptions: [
        {
          label: 'Speed limit, for deflection arrows',
          value: 'the 85th percentile speed',
          path: ['road', 'speed85'],
        },
      ],
      evidence: along(arrow),
    });
  });
  return [overall, ...arrows];
}

function studs(scheme: Scheme): Outcome[] {
  const row = markingOf(scheme, 'studs');
  if (!row) return [];
  const outcome = judge({
    of: row,
    clause: STUDS.clauses[scheme.standard],
    measured: row.values.spacing!,
    limits: STUDS.spacing[scheme.standard],
    says: (value) => `Road studs are ${value} apart`,
    cure: (by, under) => `Lay them at least ${by} ${under ? 'further apart' : 'closer together'}.`,
    fix: () => automatic(scheme, 'Use the usual spacing', [row], 'spacing'),
    working: worked('Along the centre line'),
  });
  return [
    {
      ...outcome,
      message: `${outcome.message} Those within ${STUDS.plasticWithin} m of a rail must be plastic.`,
    },
  ];
}

function check(scheme: Scheme): Outcome[] {
  const { drawnWidth, speed: roadSpeed } = scheme.crossing.road;
  if (!isMarked(scheme)) return [];
  const kind = centreMarkingFor(drawnWidth, scheme.standard);
  if (!kind)
    return [
      {
        status: 'pass',
        message: `The carriageway is under ${CENTRE_MARKING.single.width} m wide, so it needs no centre marking.`,
      },
    ];
  const unknown: Outcome = {
    status: 'incomplete',
    item: 'double-lines',
    clause: DOUBLE_LINES.clauses.gb,
    message:
      "The length of the double lines and the places of their arrows go by the road's speed, which is not given.",
    cure: "Give the road's 85th percentile speed.",
  };
  const bySpeed = (): Outcome[] =>
    roadSpeed === undefined ? [unknown] : SIDES.flatMap((side) => doubleLines(scheme, side, roadSpeed));
  return [
    ...overCrossing(scheme, kind),
    ...SIDES.flatMap((side) => backFromLine(scheme, side, kind)),
    ...(kind === 'double' && scheme.standard === 'gb' ? bySpeed() : []),
    ...studs(scheme),
  ];
}

export const centreMarking = equipmentRule({
  id: 'centre-marking',
  title: 'Centre marking',
  group: 'Road, signals and markings',
  summary:
    'None under 5 m of width; a single line up to 5.5 m (Ireland 6 m), running 6 m back (Ireland 15 m); double lines above that. British double lines run 12 m back unbroken at an AHB, and their length and arrows go by speed. Studs are 3 to 4.5 m apart (Ireland 6 m).',
  clauses: CENTRE_MARKING.clauses,
  needsWidth: 'measure',
  check,
});
