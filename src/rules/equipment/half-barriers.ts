import { millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { tipLimits } from '../../site/layout/boom.ts';
import { otherHand, type Closure } from '../../site/layout/equipment.ts';
import { overridePath } from '../../site/layout/ids.ts';
import { spanOf, tipAcross } from '../../site/layout/leaf.ts';
import { railClearance } from '../../site/layout/rail-clearance.ts';
import { BARRIER_LINE, HALF_BARRIER } from '../../standards/barriers.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';
import { judgeToRail } from './to-rail.ts';

const halfBarriers = (scheme: Scheme): Closure[] =>
  scheme.traits.closure === 'half-barriers' ? closuresOf(scheme, 'barrier') : [];

function tipOf(scheme: Scheme, barrier: Closure): Outcome {
  const approach = scheme.approaches[barrier.side!];
  const { half, name } = approach;
  const { offset, length } = spanOf(barrier);
  const gap = tipAcross(approach, spanOf(barrier));
  const fix = automatic(scheme, 'Fit a boom of the right length', [barrier], 'length');
  const outcome = judge({
    of: barrier,
    measured: gap,
    limits: tipLimits(2 * half),
    format: millimetres,
    says: (_, signed) => `${name} barrier tip stops ${signed('short of', 'over')} the centre line`,
    cure: (by, under) => `${under ? 'Shorten' : 'Lengthen'} the boom by at least ${by}.`,
    fix: () => fix ?? automatic(scheme, 'Move the pivot back to the verge', [barrier], 'offset'),
    working: worked('Half the carriageway + offset − boom length', {
      'Carriageway width': 2 * half,
      Offset: offset,
      'Boom length': length,
    }),
    span: [barrier.tip, approach.at(barrier.values.setback!, 0)],
    drives: { path: [...overridePath(barrier.id), 'length'], base: half + offset, factor: -1 },
  });
  // A narrow road sets no longest gap, but a boom that ends in the verge bars nothing.
  if (outcome.status !== 'pass' || !within(gap, { min: half })) return outcome;
  const cure = fix ? 'Lengthen the boom.' : 'Widen the carriageway, or use full barriers.';
  return {
    ...outcome,
    status: 'review',
    message: `${name} barrier does not reach over the carriageway at all.`,
    cure,
    fix,
  };
}

export const halfBarrierTip = equipmentRule({
  id: 'half-barrier-tip',
  title: 'Half barrier tip',
  group: 'Barriers and gates',
  summary:
    'How far the lowered tip stops short of the centre line: 150 to 450 mm; up to 800 mm on a carriageway of 5 to 5.7 m, and any distance on a narrower one.',
  clauses: HALF_BARRIER.clauses,
  needsWidth: 'measure',
  check: (scheme) => halfBarriers(scheme).map((barrier) => tipOf(scheme, barrier)),
});

function exitOf(scheme: Scheme, barrier: Closure): Outcome {
  const approach = scheme.approaches[barrier.side!];
  const { half, name } = approach;
  const setback = barrier.values.setback!;
  const room = within(2 * half, { min: HALF_BARRIER.exit });
  // The verge cannot make up the exit of a road that is too narrow.
  const gap = Math.min(room ? Infinity : half, tipAcross(approach, spanOf(barrier)));
  return judge({
    of: barrier,
    measured: half + gap,
    limits: { min: HALF_BARRIER.exit },
    says: (value, signed) =>
      half + gap < 0
        ? `${name} barrier leaves no exit, and its tip is ${signed('short of', 'past')} the far edge`
        : `${name} barrier leaves an exit ${value} wide`,
    cure: (by) =>
      room
        ? `Shorten the boom by at least ${by}.`
        : `The road is too narrow for a half barrier: widen the carriageway beyond ${HALF_BARRIER.exit} m, or use full barriers.`,
    fix: () => (room ? automatic(scheme, 'Fit a boom of the right length', [barrier], 'length') : undefined),
    working: worked('Half the carriageway + the gap from tip to centre line', {
      'Carriageway width': 2 * half,
      Gap: gap,
    }),
    span: [approach.at(setback, gap), approach.at(setback, -half)],
    drives: {
      path: [...overridePath(barrier.id), 'length'],
      base: 2 * half + barrier.values.offset!,
      factor: -1,
    },
  });
}

export const halfBarrierExit = equipmentRule({
  id: 'half-barrier-exit',
  title: 'Exit past a half barrier',
  group: 'Barriers and gates',
  summary: "From the lowered tip to the carriageway's off-side edge: at least 3 m.",
  clauses: HALF_BARRIER.clauses,
  needsWidth: 'measure',
  check: (scheme) => halfBarriers(scheme).map((barrier) => exitOf(scheme, barrier)),
});

function lineOf(scheme: Scheme, barrier: Closure): Outcome[] {
  const { crossing } = scheme;
  const approach = scheme.approaches[barrier.side!];
  const far = approach.at(barrier.values.setback!, approach.outerEdge(otherHand(barrier.hand!)));
  const clearance = railClearance(crossing, barrier.side, far);
  const towards = clearance.distance < railClearance(crossing, barrier.side, barrier.pivot).distance - 1e-6;
  const subject = `The line of the ${barrier.name.toLowerCase()}, at the far edge of the road,`;
  return towards ? [judgeToRail(scheme, { item: barrier, clearance, min: BARRIER_LINE.min, subject })] : [];
}

export const barrierLineToRail = equipmentRule({
  id: 'barrier-line-to-rail',
  title: 'Barrier line to rail',
  group: 'Barriers and gates',
  summary:
    "Where a half barrier's tip points towards the railway, its line must meet the far outer edge of the road, footway included, at least 1 m from the nearest rail. In Ireland this holds for every barrier.",
  clauses: BARRIER_LINE.clauses,
  needsWidth: 'measure',
  check: (scheme) =>
    (scheme.standard === 'ie' ? closuresOf(scheme, 'barrier') : halfBarriers(scheme)).flatMap((barrier) =>
      lineOf(scheme, barrier),
    ),
});
