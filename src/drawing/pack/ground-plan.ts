import { distance, type Point } from '../../../geometry/vector.ts';
import { worstFirst } from '../../findings/finding.ts';
import { metres } from '../../findings/format.ts';
import { outward, SIDES } from '../../project/terms.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site } from '../../site/site.ts';
import { drawDimension } from '../plan/dimensions.ts';
import type { EvidenceFilter } from '../plan/evidence.ts';
import type { Patch } from '../plan/labels.ts';
import { RANK, type Pen } from '../plan/pen.ts';
import type { PlanOptions } from '../plan/plan.ts';
import type { Sheet } from '../shapes.ts';
import { extentOf, pixelToFit, turnToLevel, type Extent } from '../sheet/fit.ts';
import { DRAWING_PAPERS, pixelAt } from '../sheet/paper.ts';
import type { Design } from './design.ts';
import { findingNote } from './findings.ts';
import { equipmentLegend } from './legend.ts';
import { byReference, planSheet } from './plan-sheet.ts';
import { windowOf } from './title-block.ts';

/** Metres of road that are shown beyond the last barrier, gate, signal or line. */
const BEYOND = 2.5;

/** The road chainages between which lies all that closes the road or stops its users. */
export function crossingRange(site: Site): [start: number, end: number] {
  const { closures, posts, lines } = layoutOf(site);
  const signals = posts.filter(({ kind }) => kind === 'road-signal' || kind === 'stop-light');
  const chainages = [
    ...SIDES.flatMap((side) => [lines[side], site.rails[side] + outward(side) * 3]),
    ...closures.map(({ chainage }) => chainage),
    ...signals.map(({ at }) => site.road.alignment.project(at).chainage),
  ];
  return [Math.min(...chainages) - BEYOND, Math.max(...chainages) + BEYOND];
}

/** The ground that a ground plan must show. */
export function crossingPoints(site: Site): Point[] {
  const { alignment, drawnWidth, footways } = site.road;
  const [from, to] = crossingRange(site);
  const offsets = [drawnWidth / 2 + footways.left + 1, -drawnWidth / 2 - footways.right - 1];
  const { areas, closures } = layoutOf(site);
  return [
    ...offsets.flatMap((offset) => alignment.tessellate({ from, to, offset, tolerance: 0.1 })),
    ...areas.flatMap(({ outline }) => outline),
    ...closures.flatMap(({ pivot, tip }) => [pivot, tip]),
  ];
}

/** North is up, unless laying the road across the sheet saves paper. */
function groundExtent(site: Site, scale: number): Extent {
  const points = crossingPoints(site);
  const road = site.road.alignment.poseAt(site.tracks[0]!.roadChainage).heading;
  const extents = [0, turnToLevel(road)].map((turn) => extentOf(points, turn));
  const fitting = DRAWING_PAPERS.flatMap((paper) =>
    extents.filter((extent) => pixelToFit(extent, windowOf(paper)) <= pixelAt(scale)),
  );
  return fitting[0] ?? extents[1]!;
}

const DIMENSIONED = new Set([
  'skew',
  'crossing-length',
  'half-barrier-tip',
  'half-barrier-exit',
  'barrier-line-to-rail',
  'gateway',

  'decision-point',
  'traverse-distance',
]);

const groundEvidence: EvidenceFilter = ({ rule, status }, { kind }) =>
  !['view', 'zone', 'chord'].includes(kind) &&
  (DIMENSIONED.has(rule) || (status === 'fail' && kind !== 'stretch'));

/** Widths on each approach, and the setbacks that a builder measures from the rail. */
function drawSizes(pen: Pen, site: Site, lanes: Patch[]): void {
  const { alignment, width, footways } = site.road;
  const layout = layoutOf(site);
  const size = (from: Point, to: Point, what = '', metresAlong = distance(from, to)): void =>
    drawDimension(
      pen,
      from,
      to,
      { text: `${what} ${metres(metresAlong)}`.trim(), ink: 'ink', rank: RANK.dimension - 0.5 },
      lanes,
    );
  SIDES.forEach((side, i) => {
    const across = crossingRange(site)[i]! - outward(side) * 0.6;
    const edges =
      width === undefined
        ? []
        : [-width / 2 - footways.right, -width / 2, width / 2, width / 2 + footways.left];
    const points = [...new Set(edges)].map((offset) => alignment.pointAt(across, offset));
    points.slice(1).forEach((point, j) => size(points[j]!, point));
    const closures = layout.closures.filter((closure) => closure.side === side);
    for (const { kind, pivot, tip } of closures) if (kind === 'barrier') size(pivot, tip, 'Boom');
    const setbacks = [
      ...closures.map(({ chainage }) => chainage),
      ...(site.traits.userDecides ? [] : [layout.lines[side]]),
    ];
    for (const chainage of new Set(setbacks.map((at) => Number(at.toFixed(6)))))
      size(
        alignment.pointAt(site.rails[side]),
        alignment.pointAt(chainage),
        '',
        Math.abs(chainage - site.rails[side]),
      );
  });
}

/** How the crossing itself is drawn and dimensioned, on paper and in CAD. */
export const groundOptions = (design: Design): PlanOptions => ({
  evidence: groundEvidence,
  namer: byReference(design),
  extra: (pen, lanes) => drawSizes(pen, design.site, lanes),
});

/** ORR 2011 appendix G, 2: at 1:100, or 1:50 for a path, on paper that is large enough. */
export function groundPlan(design: Design): Sheet {
  const { site, report } = design;
  const scale = site.project.submission?.groundScale ?? (site.traits.way === 'path' ? 50 : 100);
  const extent = groundExtent(site, scale);
  const layout = layoutOf(site);
  const near = layout.posts.filter(
    ({ at }) => distance(at, extent.centre) < Math.hypot(extent.width, extent.height),
  );
  const failing = report.findings.filter((finding) => finding.status === 'fail').sort(worstFirst);
  return planSheet(design, {
    title: 'Ground plan',
    windows: [{ extent, findings: report.findings, options: groundOptions(design) }],
    scales: [scale, scale],
    legend: equipmentLegend({ ...layout, posts: near }),
    notes: [
      {
        text: 'Setbacks run along the centre line from the nearest running edge. References such as S1 are those of the equipment schedule. Signs are drawn as symbols, not to scale.',
      },
      ...(site.road.width === undefined
        ? [{ text: 'The width is not given: the edges drawn are a stand-in.', bold: true }]
        : []),
      ...failing.map(findingNote),
    ],
  });
}
