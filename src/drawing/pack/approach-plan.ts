import { capitalised, metres } from '../../findings/format.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { sideName } from '../../site/names.ts';
import type { Namer } from '../plan/equipment.ts';
import type { Sheet } from '../shapes.ts';
import { extentOf } from '../sheet/fit.ts';
import { findingsOf, type Design } from './design.ts';
import { findingNote } from './findings.ts';
import { crossingRange } from './ground-plan.ts';
import { equipmentLegend } from './legend.ts';
import { byReference, planSheet, turnAlong, type PlanWindow } from './plan-sheet.ts';

/** Metres from the rail that are shown however near the signs are. */
const LEAST_APPROACH = 30;

function approachWindow(design: Design, side: Side): PlanWindow {
  const { site } = design;
  const { alignment } = site.road;
  const { posts, markings } = layoutOf(site);
  const [near, far] = side === 'start' ? crossingRange(site) : crossingRange(site).reverse();
  const things = [
    ...posts.filter((post) => !post.onTrack && post.side === side).map(({ at }) => at),
    ...markings
      .filter((marking) => marking.side === side)
      .flatMap(({ lines }) => [lines[0]?.[0] ?? [], lines.at(-1)?.at(-1) ?? []].flat()),
  ];
  const setback = (chainage: number): number => outward(side) * (chainage - site.rails[side]);
  const reach = Math.max(
    LEAST_APPROACH,
    setback(near!),
    ...things.map((at) => setback(alignment.project(at).chainage)),
  );
  const line = alignment.tessellate({
    from: far,
    to: site.rails[side] + outward(side) * reach,
    tolerance: 0.5,
  });
  const reference = byReference(design);
  // The ground plan names what stands at the crossing; here it would crowd out the signs.
  const namer: Namer = (item) => {
    if (item.side !== side || 'onTrack' in item) return undefined;
    if (item.kind !== 'sign')
      return /barrier|road-signal|gate|wicket/.test(item.kind) ? reference(item) : undefined;
    const distance = setback(alignment.project(item.at).chainage);
    return distance > setback(near!)
      ? `${reference(item)}\n${metres(Number(distance.toFixed(1)))}`
      : reference(item);
  };
  return {
    caption: `${capitalised(sideName(site, side))} approach`,
    extent: extentOf([...line, ...things], turnAlong(line[0]!, line.at(-1)!)),
    findings: [],
    options: { namer },
  };
}

/** ORR 2011 appendix G, 3: each approach out to its furthest sign. */
export function approachPlan(design: Design): Sheet {
  const { closures, posts, markings } = layoutOf(design.site);
  const shown = posts.filter(({ kind }) => kind === 'sign' || kind === 'road-signal');
  return planSheet(design, {
    title: 'Approach plan: signs and markings',
    windows: SIDES.map((side) => approachWindow(design, side)),
    scales: [200, 500],
    papers: 3,
    legend: equipmentLegend({ closures, posts: shown, markings }),
    notes: [
      {
        text: 'Each sign shows its reference, its diagram number and, away from the crossing, its distance from the nearest rail.',
      },
      ...findingsOf(design, 'centre-marking', 'yellow-box', 'grounding-signs', 'approach-width').map(
        findingNote,
      ),
    ],
  });
}
