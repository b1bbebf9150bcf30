import { toRadians } from '../../../geometry/angle.ts';
import { lerp } from '../../../geometry/vector.ts';
import type { Evidence } from '../../findings/evidence.ts';
import { counted, degrees, formatNumber, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { lampsNeeded } from '../../site/layout/boom.ts';
import type { Closure } from '../../site/layout/equipment.ts';
import {
  BARRIER_DEPTH,
  BARRIER_HEIGHT,
  BARRIER_LAMPS,
  BARRIER_LEAN,
  BARRIER_SKIRT,
} from '../../standards/barriers.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';

export const atBoom = ({ pivot, tip }: Closure): Evidence[] => [{ kind: 'point', at: lerp(pivot, tip, 0.5) }];

export const eachBarrier =
  (check: (scheme: Scheme, barrier: Closure) => Outcome[]) =>
  (scheme: Scheme): Outcome[] =>
    closuresOf(scheme, 'barrier').flatMap((barrier) => check(scheme, barrier));

function heightsOf(scheme: Scheme, barrier: Closure): Outcome[] {
  const { name, top, underside, skirt } = barrier;
  const shared = {
    of: barrier,
    format: millimetres,
    fix: () => automatic(scheme, 'Use the usual heights', [barrier], 'top', 'underside'),
    working: worked("Above the road's centre, when lowered", { Top: top, Underside: underside }),
    evidence: atBoom(barrier),
  };
  const topHeight = judge({
    ...shared,
    measured: top,
    limits: { min: BARRIER_HEIGHT.top[scheme.standard] },
    says: (value) => `${name} has its top ${value} above the road`,
    cure: (by) => `Raise it by at least ${by}.`,
  });
  const excusable = BARRIER_HEIGHT.skirtExcuses[scheme.standard];
  const gapBelow = judge({
    ...shared,
    part: 'underside',
    measured: underside,
    limits: { max: BARRIER_HEIGHT.underside },
    says: (value) => `${name} has ${skirt ? '' : 'no skirt, and '}its underside ${value} above the road`,
    cure: (by) => `Lower it by at least ${by}${excusable ? ', or fit a skirt' : ''}.`,
  });
  const depth = judge({
    ...shared,
    part: 'depth',
    clause: BARRIER_DEPTH.clauses[scheme.standard],
    measured: top - underside,
    limits: { min: BARRIER_DEPTH.min },
    says: (value) => `${name} is ${value} deep`,
    cure: (by) => `Use a boom at least ${by} deeper.`,
  });
  return [topHeight, ...(skirt && excusable ? [] : [gapBelow]), ...(depth.status === 'pass' ? [] : [depth])];
}

export const barrierHeight = equipmentRule({
  id: 'barrier-height',
  title: 'Barrier height',
  group: 'Barriers and gates',
  summary:
    "Above the road's centre, the lowered boom's top is at least 900 mm (Ireland 840 mm) and its underside at most 1 m, unless a British boom has a skirt. The boom is at least 125 mm deep.",
  clauses: BARRIER_HEIGHT.clauses,
  check: eachBarrier(heightsOf),
});

function skirtOf(scheme: Scheme, barrier: Closure): Outcome[] {
  const { id, name, side, skirt } = barrier;
  const needed = scheme.standard === 'ie' || scheme.trespassRisk;
  if (scheme.traits.closure === 'half-barriers' || !needed) return [];
  const about = { side, item: id, evidence: atBoom(barrier) };
  if (skirt) return [{ status: 'pass', ...about, message: `${name} has a skirt.` }];
  const fix = automatic(scheme, 'Fit a skirt', [barrier], 'skirt');
  return [
    { status: 'fail', ...about, message: `${name} has no skirt, and needs one.`, cure: 'Fit a skirt.', fix },
  ];
}

export const barrierSkirt = equipmentRule({
  id: 'barrier-skirt',
  title: 'Barrier skirt',
  group: 'Barriers and gates',
  summary:
    'Full barriers have skirts: always in Ireland, and in Great Britain where animals cross or trespass is a risk.',
  clauses: BARRIER_SKIRT.clauses,
  check: eachBarrier(skirtOf),
});

export const barrierLean = equipmentRule({
  id: 'barrier-lean',
  title: 'Barrier lean',
  group: 'Barriers and gates',
  summary: 'The raised boom leans towards the road by 5° to 10° from the vertical.',
  clauses: BARRIER_LEAN.clauses,
  check: eachBarrier((scheme, barrier) => [
    judge({
      of: barrier,
      measured: barrier.values.lean!,
      limits: { min: BARRIER_LEAN.min, max: BARRIER_LEAN.max },
      unit: 'deg',
      format: (value, { min, max } = {}) =>
        value < 0.05 && value > 0
          ? `${formatNumber(value, 3)}°`
          : degrees(toRadians(value), { min: min && toRadians(min), max: max && toRadians(max) }),
      says: (value) => `${barrier.name} leans ${value} towards the road when raised`,
      cure: (by, under) => `Lean it at least ${by} ${under ? 'more' : 'less'}.`,
      fix: () => automatic(scheme, 'Use the usual lean', [barrier], 'lean'),
      working: worked('The angle of the raised boom from the vertical'),
      evidence: atBoom(barrier),
    }),
  ]),
});

function lampsOf(scheme: Scheme, barrier: Closure): Outcome[] {
  const length = barrier.values.length!;
  const lamps = [...new Set(barrier.lamps)].filter((along) => within(along, { max: length }));
  const shared = {
    of: barrier,
    // They may be left off at a user worked crossing.
    outside: scheme.type === 'uwc' ? ('review' as const) : undefined,
    fix: () => automatic(scheme, 'Space the lamps evenly', [barrier], 'lamps'),
    evidence: atBoom(barrier),
  };
  const count = judge({
    ...shared,
    measured: lamps.length,
    limits: { min: lampsNeeded(length, scheme.standard) },
    unit: 'lamps',
    format: (value) => counted(value, 'lamp'),
    says: (value) => `${barrier.name} has ${value} on its boom`,
    cure: (by) => `Add ${by}.`,
    working: worked('Lamps between pivot and tip', { 'Boom length': length }),
  });
  if (lamps.length === 0) return [count];
  const last = Math.max(...lamps);
  const tip = judge({
    ...shared,
    part: 'tip',
    measured: length - last,
    limits: { max: BARRIER_LAMPS.fromTip },
    format: millimetres,
    says: (value) => `${barrier.name} has its last lamp ${value} from the tip`,
    cure: (by) => `Move the lamp at least ${by} nearer the tip.`,
    working: worked("Boom length − the last lamp's distance from the pivot", {
      'Boom length': length,
      'Last lamp': last,
    }),
  });
  const along = [0, ...lamps.toSorted((a, b) => a - b)];
  const spacing = judge({
    ...shared,
    part: 'spacing',
    measured: Math.max(...along.slice(1).map((at, i) => at - along[i]!)),
    limits: { max: (BARRIER_LAMPS.uneven * length) / count.min! },
    outside: 'review',
    says: (value) => `${barrier.name} has ${value} of boom with no lamp`,
    cure: () => 'Space the lamps evenly.',
    working: worked('The longest gap, against one and a half times an even spacing', {
      'Boom length': length,
    }),
  });
  return [count, tip, ...(count.status === 'pass' && spacing.status !== 'pass' ? [spacing] : [])];
}

export const barrierLamps = equipmentRule({
  id: 'barrier-lamps',
  title: 'Barrier lamps',
  group: 'Barriers and gates',
  summary:
    'Each boom has two lamps, or three if it is over 6 m long in Great Britain, with one within 150 mm of the tip. Uneven spacing asks for review.',
  clauses: BARRIER_LAMPS.clauses,
  check: eachBarrier(lampsOf),
});
