import { metres } from '../../findings/format.ts';
import { within, type Limits } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { setbackAtChainage } from '../../site/clearance.ts';
import { alongRoad } from '../../site/layout/centre-markings.ts';
import type { Clauses } from '../../standards/clause.ts';
import { APPROACH_WIDTH, CARRIAGEWAY } from '../../standards/road.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked, type Judged } from './judge.ts';
import { equipmentRule, type Scheme } from './scheme.ts';

interface WidthLimit {
  clauses: Clauses;
  limits?: Limits;
  outside?: Judged['outside'];
  /** The status of a width that is inside the limits, if not a pass. */
  inside?: 'review';
  /** A sentence on why that limit applies. */
  because?: string;
  /** What must be given to settle it. */
  missing?: string;
}

function halfBarrierLimit({ standard, traffic }: Scheme, width: number): WidthLimit {
  const { clauses, min, quiet, vehicles } = CARRIAGEWAY.ahb;
  const usual = { clauses, limits: { min: min[standard] } };
  const count = traffic.vehiclesPerDay;
  if (within(width, usual.limits) || (count ?? 0) >= vehicles) return usual;
  const because = `A width of ${quiet} to ${min[standard]} m ${standard === 'gb' ? 'may be acceptable, but' : 'is allowed'} only on roads with fewer than 4,000 vehicles a day.`;
  if (count === undefined && within(width, { min: quiet }))
    return { ...usual, outside: 'incomplete', because, missing: 'the vehicles a day' };
  // The British text says that it "may be acceptable"; the Irish one allows it.
  return { clauses, limits: { min: quiet }, because, inside: standard === 'gb' ? 'review' : undefined };
}

function openLimit({ traffic }: Scheme, width: number): WidthLimit {
  const { clauses, min, vehicles, peakMoment } = CARRIAGEWAY.aocl;
  const { vehiclesPerDay, peakHourMoment, moment = Infinity } = traffic;
  if (within(width, { min }) || (vehiclesPerDay ?? 0) > vehicles || (peakHourMoment ?? 0) > peakMoment)
    return { clauses, limits: { min } };
  const because = `The ${min} m least width holds over ${vehicles} vehicles a day or a peak-hour moment of ${peakMoment}.`;
  // No hour has a greater moment than the whole day.
  if (vehiclesPerDay !== undefined && (peakHourMoment ?? moment) <= peakMoment) return { clauses, because };
  return {
    clauses,
    limits: { min },
    outside: 'incomplete',
    because,
    missing: 'the vehicles a day and the peak-hour vehicles and trains',
  };
}

function widthLimit(scheme: Scheme, width: number): WidthLimit | undefined {
  const { abcl, uwc, path } = CARRIAGEWAY;
  switch (scheme.type) {
    case 'ahb':
      return halfBarrierLimit(scheme, width);
    case 'abcl':
    case 'afbcl':
      return { clauses: abcl.clauses, limits: { min: abcl.min }, outside: 'review' };
    case 'aocl':
    case 'aoc':
      return openLimit(scheme, width);
    case 'uwc':
      return {
        clauses: uwc.clauses,
        limits: { max: uwc.max },
        outside: scheme.standard === 'ie' ? 'review' : 'fail',
      };
    case 'footpath':
    case 'bridleway':
      return { clauses: path.clauses, limits: { min: path[scheme.type] } };
    default:
      return undefined;
  }
}

function widthOf(scheme: Scheme): Outcome {
  const { start: approach } = scheme.approaches;
  const width = 2 * approach.half;
  const way = scheme.traits.way === 'path' ? 'path' : 'carriageway';
  const setback = setbackAtChainage(scheme.crossing, 'start', scheme.layout.lines.start) + 3;
  const span: Judged['span'] = [approach.at(setback, approach.half), approach.at(setback, -approach.half)];
  const drives = { path: ['road', 'width'], base: 0, factor: 1 };
  const limit = widthLimit(scheme, width);
  const clause = limit?.clauses[scheme.standard];
  if (!limit?.limits) {
    const message = `The ${way} is ${metres(width)} wide. ${limit?.because ?? 'This type has no limit on its width.'}`;
    const evidence = [
      { kind: 'dimension' as const, from: span[0], to: span[1], label: metres(width), drives },
    ];
    return { status: limit ? 'pass' : 'info', measured: width, unit: 'm', clause, message, evidence };
  }
  const { limits, outside, inside, because, missing } = limit;
  const outcome = judge({
    clause,
    measured: width,
    limits,
    outside,
    says: (value) => `The ${way} is ${value} wide`,
    cure: (by, under) =>
      `${missing ? `Give ${missing}, or widen` : under ? 'Widen' : 'Narrow'} the ${way} by at least ${by}.`,
    working: worked('The width given for the road', { Width: width }),
    span,
    drives,
  });
  const reviewed = inside &&
    outcome.status === 'pass' && {
      status: inside,
      cure: `Widen it to ${CARRIAGEWAY.ahb.min.gb} m, or record why it is acceptable.`,
    };
  return { ...outcome, message: [outcome.message, because].filter(Boolean).join(' '), ...reviewed };
}

export const carriagewayWidth = equipmentRule({
  id: 'carriageway-width',
  title: 'Carriageway width',
  group: 'Road, signals and markings',
  summary:
    'AHB at least 6.1 m (Ireland 6 m), or 5 m under 4,000 vehicles a day; ABCL normally 5 m; AOCL and AOC 5 m over 600 vehicles a day or a peak-hour moment of 120; user worked at most 5 m; footpath 1 m; bridleway 3 m.',
  clauses: CARRIAGEWAY.clauses,
  needsWidth: 'measure',
  check: (scheme) => [widthOf(scheme)],
});

function approachOf(scheme: Scheme, side: Side): Outcome {
  const { crossing, traits, traffic, layout } = scheme;
  const approach = scheme.approaches[side];
  const table = APPROACH_WIDTH[traits.closure === 'none' ? 'open' : 'barriers'];
  const line = setbackAtChainage(crossing, side, layout.lines[side]);
  const drawn = setbackAtChainage(crossing, side, crossing.road.alignment[side]);
  const narrows = crossing.road.spec.narrows?.[side];
  const measured = (narrows ?? drawn) - line;
  // With traffic unknown, a length settles it only if it fails the kindest row or meets the hardest.
  const fails = narrows !== undefined && !within(measured, { min: table[traffic.lowestCategory] });
  const min = table[traffic.profileCategory ?? (fails ? traffic.lowestCategory : 1)];
  const lacking =
    narrows === undefined
      ? 'Draw the road further out'
      : 'Give the vehicles and trains a day, or widen the road further out';
  return judge({
    side,
    measured,
    limits: { min },
    outside: fails ? 'fail' : 'incomplete',
    says: (value) =>
      `The ${approach.name.toLowerCase()} approach ${narrows === undefined ? 'is drawn at full width' : 'keeps its width'} for ${value} from the stop line`,
    cure: (by) =>
      fails ? `Keep the full width for at least ${by} further.` : `${lacking}, by at least ${by}.`,
    working: worked('Setback at which the road narrows, or ends as drawn − setback of the stop line', {
      'Full width to': narrows ?? drawn,
      'Stop line': line,
    }),
    assumptions:
      narrows === undefined
        ? [
            {
              label: `${approach.name} approach`,
              value: 'keeps its width as far as it is drawn',
              path: ['road', 'narrows', side],
            },
          ]
        : undefined,
    evidence: [
      {
        kind: 'stretch',
        state: 'measured',
        points: alongRoad(crossing, layout.lines[side], approach.chainage(line + min)),
      },
    ],
  });
}

export const approachWidth = equipmentRule({
  id: 'approach-width',
  title: 'Approach width',
  group: 'Road, signals and markings',
  summary:
    'At an automatic crossing the carriageway keeps its width for 21, 14 or 7 m from the stop line, by type and traffic.',
  clauses: APPROACH_WIDTH.clauses,
  needsWidth: 'position',
  check: (scheme) =>
    scheme.type === 'ahb' || scheme.traits.locallyMonitored
      ? SIDES.map((side) => approachOf(scheme, side))
      : [],
});
