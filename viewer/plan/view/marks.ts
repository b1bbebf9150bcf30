// What the editor draws over the plan: selection, handles, snaps and the chainage cursor.
import { advance, type Point } from '../../../geometry/vector.ts';
import { RANK, type Pen } from '../../../src/drawing/plan/pen.ts';
import type { Pose } from '../../../geometry/alignment/element.ts';
import type { Figure } from '../editing/figures.ts';
import type { Handle } from '../editing/handles.ts';
import type { SnapKind } from '../snap/kinds.ts';
import type { Snap } from '../snap/snap.ts';

const LAYER = 'dimensions';

export const SKETCH = { stroke: 'accent', weight: 1.5 } as const;
export const CONSTRUCTION = { stroke: 'accent', weight: 0.8, dash: [5, 4] } as const;

/** Points given as pixels east and north of a place, in turn. */
const around = (pen: Pen, at: Point, pixels: readonly number[]): Point[] =>
  pixels.flatMap((east, i) =>
    i % 2 === 0 ? [advance(at, 0, east * pen.pixel, pixels[i + 1]! * pen.pixel)] : [],
  );

const square = (half: number): number[] => [-half, -half, half, -half, half, half, -half, half, -half, -half];

export function outlineFigure(pen: Pen, { line, area, box }: Figure, strength = 1): void {
  const ring = Math.max(box.maxX - box.minX, box.maxY - box.minY) < 4 * pen.pixel;
  if (ring && line[0])
    return pen.circle(LAYER, line[0], 9 * pen.pixel, { stroke: 'accent', weight: 2, opacity: strength });
  if (!pen.sees(line)) return;
  if (area) pen.outline(LAYER, line, { fill: 'accent', opacity: 0.12 * strength });
  pen.line(LAYER, line, { stroke: 'accent', weight: 7, opacity: 0.25 * strength });
  pen.line(LAYER, line, { stroke: 'accent', weight: 1.5, opacity: strength });
}

export function drawHandle(pen: Pen, { kind, at }: Handle, chosen: boolean): void {
  if (!pen.sees([at])) return;
  const style = {
    stroke: 'accent',
    weight: 1.5,
    fill: chosen && kind === 'point' ? 'accent' : 'paper',
  } as const;
  if (kind === 'point') return pen.outline(LAYER, around(pen, at, square(4.5)), style);
  if (kind === 'radius') return pen.outline(LAYER, around(pen, at, [6, 0, 0, 6, -6, 0, 0, -6]), style);
  pen.circle(LAYER, at, 6 * pen.pixel, { ...style, weight: 1 });
  for (const stroke of [
    [-3, 0, 3, 0],
    [0, -3, 0, 3],
  ])
    pen.line(LAYER, around(pen, at, stroke), { stroke: 'accent' });
}

/** The markers that CAD users know, as strokes in pixels. */
const SNAP_MARKERS: Record<SnapKind, number[][]> = {
  end: [square(6)],
  midpoint: [[-7, -5, 7, -5, 0, 8, -7, -5]],
  intersection: [
    [-6, -6, 6, 6],
    [-6, 6, 6, -6],
  ],
  perpendicular: [
    [-6, 6, -6, -6, 6, -6],
    [-6, 0, 0, 0, 0, -6],
  ],
  tangent: [[-8, 7, 8, 7]],
  nearest: [[-6, 6, 6, 6, -6, -6, 6, -6, -6, 6]],
  angle: [[6, 6, -6, -4, 8, -4]],
  grid: [
    [-7, 0, 7, 0],
    [0, -7, 0, 7],
  ],
};

export function drawSnap(pen: Pen, { at, kind, label }: Snap): void {
  if (!kind) return;
  const style = { stroke: 'accent', weight: 2 } as const;
  for (const stroke of SNAP_MARKERS[kind]) pen.line(LAYER, around(pen, at, stroke), style);
  if (kind === 'tangent') pen.circle(LAYER, at, 6 * pen.pixel, style);
  const below = (width: number, height: number): { centre: Point; angle: number }[] => [
    { centre: advance(at, 0, width / 2 + 12 * pen.pixel, -height / 2 - 10 * pen.pixel), angle: 0 },
  ];
  pen.write({ layer: LAYER, text: label ?? '', rank: RANK.focus, beside: below, around: at });
}

/** A line across a road or track that is `reach` metres to each side. */
export function drawChainageCursor(pen: Pen, pose: Pose, reach: number): void {
  const ends = [-1, 1].map((side) => advance(pose, pose.heading, 0, side * (reach + 8 * pen.pixel)));
  pen.line(LAYER, ends, { stroke: 'accent', weight: 1.2, opacity: 0.8 });
  pen.circle(LAYER, pose, 2.5 * pen.pixel, { fill: 'accent' });
}
