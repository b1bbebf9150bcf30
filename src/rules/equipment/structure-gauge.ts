import { advance, distance, lerp, type Point } from '../../../geometry/vector.ts';
import type { Closure, Fence, Post } from '../../site/layout/equipment.ts';
import { spanOf } from '../../site/layout/leaf.ts';
import { railClearance, railFoot, type RailClearance } from '../../site/layout/rail-clearance.ts';
import { AT_THE_CROSSING } from '../../site/layout/roadside.ts';
import type { Crossing } from '../../site/site.ts';
import { EQUIPMENT_GAUGE } from '../../standards/barriers.ts';
import { within } from '../../findings/limits.ts';
import type { Outcome } from '../rule.ts';
import { assumedMachine } from './raised-barriers.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';
import { judgeToRail } from './to-rail.ts';

const nearest = (all: RailClearance[]): RailClearance =>
  all.reduce((a, b) => (b.distance < a.distance ? b : a));

function closureClearance(crossing: Crossing, closure: Closure): RailClearance {
  const { radius } = spanOf(closure);
  const pivot = railClearance(crossing, closure.side, closure.pivot);
  const at =
    pivot.distance > radius ? lerp(pivot.at, railFoot(crossing, pivot), radius / pivot.distance) : pivot.at;
  const hung = { ...pivot, at, distance: pivot.distance - radius };
  return nearest([hung, railClearance(crossing, closure.side, closure.pivot, closure.tip)]);
}

export function postClearance(
  crossing: Crossing,
  { at, facing, width, foot, side, values }: Post,
): RailClearance {
  const ends = [advance(at, facing, 0, width / 2), advance(at, facing, 0, -width / 2)] as [Point, Point];
  if (foot && distance(foot, at) > width / 2)
    ends[distance(foot, ends[0]) < distance(foot, ends[1]) ? 0 : 1] = foot;
  return railClearance(crossing, (values.setback ?? Infinity) < AT_THE_CROSSING ? side : undefined, ...ends);
}

const fenceClearance = (crossing: Crossing, { line, side }: Fence): RailClearance =>
  nearest(line.map((point, i) => railClearance(crossing, side, point, line[i + 1])));

function clearanceOf(crossing: Crossing, item: Closure | Post | Fence): RailClearance {
  if ('pivot' in item) return closureClearance(crossing, item);
  return 'at' in item ? postClearance(crossing, item) : fenceClearance(crossing, item);
}

/** Every barrier, gate and road signal; of the rest, each that fails, or else the nearest. */
function check(scheme: Scheme): Outcome[] {
  const { crossing, layout, structureGauge: min } = scheme;
  const items = [
    ...layout.closures,
    ...layout.posts.filter(({ kind }) => kind !== 'strike-in'),
    ...layout.fences,
  ];
  const all = items.map((item) => ({ item, clearance: clearanceOf(crossing, item) }));
  const main = all.filter(({ item }) => 'pivot' in item || item.kind === 'road-signal');
  const rest = all.filter((each) => !main.includes(each));
  const foul = rest.filter(({ clearance }) => !within(clearance.distance, { min }));
  const closest = Math.min(...rest.map(({ clearance }) => clearance.distance));
  const shown =
    foul.length > 0 ? foul : rest.filter(({ clearance }) => clearance.distance < closest + 1e-6).slice(0, 1);
  return [...main, ...shown].map(({ item, clearance }) => {
    const outcome = judgeToRail(scheme, { item, clearance, min, gauge: true });
    if (item.kind === 'barrier') outcome.assumptions!.push(assumedMachine(item));
    if (outcome.status !== 'pass')
      outcome.fix ??= automatic(scheme, 'Move it clear', [item], 'offset', 'length');
    if (foul.length > 0 || 'pivot' in item || item.kind === 'road-signal') return outcome;
    return {
      ...outcome,
      side: undefined,
      item: 'others',
      message: `Of the other equipment, the nearest: ${outcome.message}`,
    };
  });
}

export const structureGauge = equipmentRule({
  id: 'structure-gauge',
  title: 'Structure gauge',
  group: 'Barriers and gates',
  summary:
    'No part of a barrier, gate, signal, sign, board, telephone or fence lies nearer a running edge than the structure gauge, which is an assumption.',
  clauses: EQUIPMENT_GAUGE.clauses,
  needsWidth: 'position',
  check,
});
