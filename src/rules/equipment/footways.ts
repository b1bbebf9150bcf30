import { toDegrees } from '../../../geometry/angle.ts';
import { degrees, formatNumber } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { SIDES } from '../../project/terms.ts';
import { HANDS, type Hand } from '../../site/layout/equipment.ts';
import { flankName } from '../../site/layout/approach.ts';
import { FOOTWAY, PATH_FENCES, PATH_SQUARE } from '../../standards/road.ts';
import type { Outcome } from '../rule.ts';
import { skewEvidence } from '../skew/skew.ts';
import { judge, worked } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

function noFootway({ standard, traffic, crossing }: Scheme, hand: Hand): Outcome[] {
  const bare = crossing.road.footways.left + crossing.road.footways.right === 0;
  const busy = bare && (traffic.pedestrianCategory === 'A' || traffic.pedestrianCategory === 'B');
  if (standard === 'gb' && !busy) return [];
  const why =
    standard === 'ie'
      ? 'there should be one on both sides'
      : `the crossing is in pedestrian category ${traffic.pedestrianCategory}`;
  const message = `${flankName(crossing, hand)} side of the road has no footway; ${why}.`;
  return [
    {
      status: 'review',
      item: hand,
      clause: FOOTWAY.provision[standard],
      message,
      cure: 'Add a footway, or record how people on foot are provided for.',
    },
  ];
}

function footwayOf(scheme: Scheme, hand: Hand): Outcome[] {
  const { crossing, traffic, approaches } = scheme;
  const width = crossing.road.footways[hand];
  if (width === 0) return noFootway(scheme, hand);
  const { widths, reduced } = FOOTWAY;
  const { pedestrianCategory: category, pedestriansPerDay = Infinity, trainPedestrianValue } = traffic;
  const narrow = !within(width, { min: widths.C });
  const excused =
    category !== 'A' &&
    category !== 'B' &&
    pedestriansPerDay < reduced.pedestriansPerDay &&
    within(width, { min: reduced.width });
  const mayBeExcused =
    traffic.pedestriansPerDay === undefined &&
    (category ?? 'C') === 'C' &&
    within(width, { min: reduced.width });
  const otherwise = excused
    ? ', or record that so few people use it that 1 m will do'
    : mayBeExcused
      ? `, or give the pedestrians a day: 1 m may do for fewer than ${reduced.pedestriansPerDay}`
      : '';
  const unsettled = category === undefined && !narrow;
  const at = (offset: number): ReturnType<typeof approaches.start.at> =>
    approaches.start.at(
      -(crossing.rails.end - crossing.rails.start) / 2,
      approaches.start.across(hand, offset),
    );
  const outcome = judge({
    part: hand,
    measured: width,
    limits: { min: widths[category ?? (narrow ? 'C' : 'A')] },
    outside: unsettled ? 'incomplete' : excused ? 'review' : 'fail',
    says: (value) =>
      `${flankName(crossing, hand)} footway is ${value} wide, ${category ? `in pedestrian category ${category}` : 'and the pedestrian category is not known'}`,
    cure: (by) =>
      unsettled
        ? `Give the peak-hour pedestrians and trains, or widen it by ${by} to suit any category.`
        : `Widen it by at least ${by}${otherwise}.`,
    working: {
      formula: '2 m for a train pedestrian value over 450, 1.8 m over 150, and otherwise 1.5 m',
      inputs: [
        [
          'Train pedestrian value',
          trainPedestrianValue === undefined ? 'not known' : formatNumber(trainPedestrianValue, 1),
        ],
      ],
    },
    span: [at(0), at(width)],
    drives: { path: ['road', 'footways', hand], base: 0, factor: 1 },
  });
  return [outcome];
}

export const footwayWidth = equipmentRule({
  id: 'footway-width',
  title: 'Footway width',
  group: 'Road, signals and markings',
  summary:
    'At least 2, 1.8 or 1.5 m for a train pedestrian value over 450, over 150, or less. With fewer than 25 people a day, 1 m asks for review. So does a missing footway in Ireland, or none at all on a busy British crossing.',
  clauses: FOOTWAY.clauses,
  check: (scheme) => (scheme.traits.way === 'road' ? HANDS.flatMap((hand) => footwayOf(scheme, hand)) : []),
});

export const pathSquare = equipmentRule({
  id: 'path-square',
  title: 'Path square to the railway',
  group: 'Road, signals and markings',
  summary: 'A path that is more than half a degree off a right angle to a track asks for review.',
  clauses: PATH_SQUARE.clauses,
  check: ({ traits, crossing }) =>
    (traits.way === 'path' ? crossing.tracks : []).map((track): Outcome => {
      const limits = { min: 90 - PATH_SQUARE.within, max: 90 + PATH_SQUARE.within };
      const measured = toDegrees(track.skew);
      const square = within(measured, limits);
      return {
        status: square ? 'pass' : 'review',
        track: track.name,
        measured,
        ...limits,
        unit: 'deg',
        message: `The path crosses ${track.name} at ${degrees(track.skew)}; it should be at right angles.`,
        cure: square
          ? undefined
          : `Turn it by ${degrees(Math.abs(track.skew - Math.PI / 2))}, which also shortens the time to cross.`,
        evidence: [skewEvidence(crossing, track)],
      };
    }),
});

export const pathFences = equipmentRule({
  id: 'path-fences',
  title: 'Width between fences',
  group: 'Road, signals and markings',
  summary:
    'The fences that lead to the decision point are at least 1 m apart at a footpath, and 3 m at a bridleway.',
  clauses: PATH_FENCES.clauses,
  needsWidth: 'position',
  check: (scheme) =>
    SIDES.flatMap((side) => {
      const { type, layout, approaches, decision } = scheme;
      const fences = layout.fences.filter((fence) => fence.side === side);
      if ((type !== 'footpath' && type !== 'bridleway') || fences.length < 2) return [];
      const approach = approaches[side];
      const [a, b] = fences.map(({ hand, values }) => approach.across(hand!, values.offset)) as [
        number,
        number,
      ];
      const left = fences[0]!.hand === 'left';
      return judge({
        side,
        measured: left ? a - b : b - a,
        limits: { min: PATH_FENCES[type] },
        says: (value) => `${approach.name} fences are ${value} apart`,
        cure: (by) => `Move them at least ${by} further apart.`,
        fix: () => automatic(scheme, 'Move them apart', fences, 'offset'),
        working: worked("The path's width + the offset of each fence", { 'Path width': 2 * approach.half }),
        span: [approach.at(decision!.setback[side], a), approach.at(decision!.setback[side], b)],
      });
    }),
});
