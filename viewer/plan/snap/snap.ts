import type { Pose } from '../../../geometry/alignment/element.ts';
import { toRadians, turnBetween } from '../../../geometry/angle.ts';
import { findRoot, lastAtOrBefore } from '../../../geometry/roots.ts';
import {
  advance,
  cross,
  direction,
  distance,
  dot,
  headingOf,
  lineCrossing,
  subtract,
  type Point,
} from '../../../geometry/vector.ts';
import { bearingOfHeading } from '../../../src/project/alignments.ts';
import { formatNumber } from '../../../src/findings/format.ts';
import { tidyPoint } from '../editing/alignment-edits.ts';
import { gridStep, roundStep } from '../view/camera.ts';
import type { Guide } from './guides.ts';
import { SNAP_NAMES, type SnapKind } from './kinds.ts';

export interface Snap {
  at: Point;
  /** Both are left out where the pointer snapped to nothing. */
  kind?: SnapKind;
  label?: string;
}

export interface SnapRequest {
  near: Point;
  metresPerPixel: number;
  /** Metres within which the pointer is caught. */
  reach: number;
  kinds: readonly SnapKind[];
  guides: readonly Guide[];
  /** The point before, which perpendiculars, tangents and angles are taken from. */
  from?: Point;
  /** The heading of the leg that ends at `from`. */
  heading?: number;
  /** Holds to the nearest round angle, however far off the pointer is. */
  square?: boolean;
}

const ANGLE_STEP = toRadians(15);
const ANGLE_REACH = toRadians(2);

function named(kind: SnapKind, at: Point, of?: string): Snap {
  return { at: tidyPoint(at), kind, label: of ? `${SNAP_NAMES[kind]} · ${of}` : SNAP_NAMES[kind] };
}

function snapsOn(guide: Guide, { near, reach, from }: SnapRequest): Snap[] {
  const { joints, poseAt, name } = guide;
  const along = guide.locate(near);
  const element = lastAtOrBefore(joints.length - 1, (i) => joints[i]!, along);
  const [start, end] = [joints[element]!, joints[element + 1]!];
  const snaps = [named('end', poseAt(start), name), named('end', poseAt(end), name)];
  if (end - start > 3 * reach) snaps.push(named('midpoint', poseAt((start + end) / 2), name));
  const [low, high] = [Math.max(start, along - reach), Math.min(end, along + reach)];
  const where = (kind: SnapKind, measure: (a: Point, b: Point) => number): void => {
    const miss = (at: number): number => measure(direction(poseAt(at).heading), subtract(poseAt(at), from!));
    if (miss(low) * miss(high) >= 0) return;
    const at = findRoot(miss, low, high);
    // At an angle point the sign jumps without passing through nothing.
    if (Math.abs(miss(at)) < 1e-6) snaps.push(named(kind, poseAt(at), name));
  };
  if (from && distance(from, near) > 2 * reach) {
    where('perpendicular', dot);
    if (poseAt(along).curvature !== 0) where('tangent', cross);
  }
  return snaps;
}

const nearestPose = (guide: Guide, point: Point): Pose => guide.poseAt(guide.locate(point));

/** Newton's method on the two tangents, from the pointer. */
function meeting(a: Guide, b: Guide, near: Point): Point | undefined {
  let point = near;
  for (let step = 0; step < 8; step++) {
    const [p, q] = [nearestPose(a, point), nearestPose(b, point)];
    if (Math.abs(Math.sin(p.heading - q.heading)) < 1e-4) return undefined;
    if (distance(p, q) < 1e-8) return p;
    const [ahead] = lineCrossing(p, advance(p, p.heading, 1), q, advance(q, q.heading, 1))!;
    point = advance(p, p.heading, ahead);
  }
  return undefined;
}

function meetings({ guides, near }: SnapRequest): Snap[] {
  return guides.flatMap((a, i) =>
    guides.slice(i + 1).flatMap((b) => {
      const at = meeting(a, b, near);
      return at ? [named('intersection', at, a.name === b.name ? a.name : `${a.name} and ${b.name}`)] : [];
    }),
  );
}

function angleSnap({ near, from, heading, reach, square, metresPerPixel }: SnapRequest): Snap | undefined {
  if (!from || distance(from, near) <= reach) return undefined;
  const aim = headingOf(from, near);
  const round = Math.round(aim / ANGLE_STEP) * ANGLE_STEP;
  const choices: [number, string][] = [[round, `bearing ${formatNumber(bearingOfHeading(round), 0)}°`]];
  if (heading !== undefined)
    choices.push(
      [heading, 'straight on'],
      [heading + Math.PI / 2, 'square'],
      [heading - Math.PI / 2, 'square'],
    );
  const off = ([choice]: [number, string]): number => Math.abs(turnBetween(aim, choice));
  const best = choices.reduce((a, b) => (off(b) < off(a) - 1e-9 ? b : a));
  if (!square && off(best) > Math.min(ANGLE_REACH, (0.6 * reach) / distance(from, near))) return undefined;
  const step = roundStep(metresPerPixel, 1);
  const length = Math.round((distance(from, near) * Math.cos(off(best))) / step) * step;
  return named('angle', advance(from, best[0], length), best[1]);
}

const onGrid = ({ x, y }: Point, step: number): Point =>
  tidyPoint({ x: Math.round(x / step) * step, y: Math.round(y / step) * step });

/** Points of the drawing come first, then places along its lines, then round angles, then the grid. */
export function snap(request: SnapRequest): Snap {
  const { near, reach, kinds, metresPerPixel, square } = request;
  const angle = angleSnap(request);
  if (square && angle) return angle;
  const gap = ({ at }: Snap): number => distance(at, near);
  const guides = request.guides.filter((guide) => distance(nearestPose(guide, near), near) <= reach);
  const onGuides = guides.flatMap((guide) => snapsOn(guide, request));
  const ranks = [
    [...onGuides.filter(({ kind }) => kind === 'end'), ...meetings({ ...request, guides }), ...onGuides],
    guides.map((guide) => named('nearest', nearestPose(guide, near), guide.name)),
    angle ? [angle] : [],
    [named('grid', onGrid(near, gridStep(metresPerPixel)))].filter((grid) => gap(grid) <= 0.6 * reach),
  ];
  for (const rank of ranks) {
    const caught = rank.filter((candidate) => kinds.includes(candidate.kind!) && gap(candidate) <= reach);
    // Of two snaps at one place, the earlier names it.
    if (caught.length > 0)
      return caught.reduce((best, other) => (gap(other) < gap(best) - 1e-6 ? other : best));
  }
  // A free point has no more digits than the eye could place.
  return { at: onGrid(near, Math.max(0.001, roundStep(metresPerPixel, 0.2))) };
}
