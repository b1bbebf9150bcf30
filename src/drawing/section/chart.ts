import type { Box } from '../../../geometry/box.ts';
import { clipped, thinned, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { cornersOf } from '../paths.ts';
import type { Drawing, PathShape, Shape, Style, TextShape } from '../shapes.ts';
import { textWidth } from '../text.ts';

// Charts are drawn in pixels, with the origin at the bottom left and y upward.

export const LAYER = 'section';
export const TEXT_SIZE = 11;
export const MARGIN = { left: 46, right: 10, top: 20, bottom: 32 };

export interface Size {
  width: number;
  height: number;
}

/** A rectangle of the drawing and the values that it spans. */
export interface Chart {
  box: Box;
  across: Stretch;
  up: Stretch;
  /** From a chainage and a level to the drawing. */
  toPoint: (across: number, up: number) => Point;
  /** And back. */
  toValues: (point: Point) => { chainage: number; level: number };
}

export function chartIn(box: Box, across: Stretch, up: Stretch): Chart {
  const perX = (across.to - across.from) / (box.maxX - box.minX);
  const perY = (up.to - up.from) / (box.maxY - box.minY);
  return {
    box,
    across,
    up,
    toPoint: (x, y) => ({ x: box.minX + (x - across.from) / perX, y: box.minY + (y - up.from) / perY }),
    toValues: ({ x, y }) => ({
      chainage: across.from + (x - box.minX) * perX,
      level: up.from + (y - box.minY) * perY,
    }),
  };
}

/** What is left for plotting inside the margins. */
export const plotBox = ({ width, height }: Size): Box => ({
  minX: MARGIN.left,
  minY: MARGIN.bottom,
  maxX: Math.max(MARGIN.left + 20, width - MARGIN.right),
  maxY: Math.max(MARGIN.bottom + 60, height - MARGIN.top),
});

export const drawingOf = (shapes: Shape[], { width, height }: Size): Drawing => ({
  shapes,
  box: { minX: 0, minY: 0, maxX: width, maxY: height },
  unitsPerPixel: 1,
});

export const path = (points: readonly Point[], style: Style & { closed?: boolean }): PathShape => ({
  kind: 'path',
  layer: LAYER,
  points,
  ...style,
});

export const dot = (centre: Point, radius: number, style: Style): Shape => ({
  kind: 'circle',
  layer: LAYER,
  centre,
  radius,
  ...style,
});

export const label = (text: string, at: Point, style: Partial<TextShape> = {}): TextShape => ({
  kind: 'text',
  layer: LAYER,
  size: TEXT_SIZE,
  fill: 'muted',
  anchor: 'middle',
  text,
  at,
  ...style,
});

/** A label centred on a point, but kept inside the chart. */
export function labelWithin(
  { box }: Chart,
  text: string,
  { x, y }: Point,
  style: Partial<TextShape>,
): TextShape {
  const half = textWidth(text, TEXT_SIZE, style.bold) / 2 + 3;
  const at = {
    x: Math.max(box.minX + half, Math.min(box.maxX - half, x)),
    y: Math.max(box.minY + 8, Math.min(box.maxY - 7, y)),
  };
  return label(text, at, { halo: true, ...style });
}

/** Round values in a range, about `count` of them. */
function ticks({ from, to }: Stretch, count: number): number[] {
  const rough = (to - from) / Math.max(1.5, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

const GRID: Style = { stroke: 'faint', weight: 0.6 };

export const horizontal = ({ toPoint, across }: Chart, value: number, style: Style): Shape =>
  path([toPoint(across.from, value), toPoint(across.to, value)], style);

export const vertical = ({ toPoint, up }: Chart, value: number, style: Style): Shape =>
  path([toPoint(value, up.from), toPoint(value, up.to)], style);

/** Grid, frame and title. With `acrossTitle`, the values along the bottom too. `factor` scales those up the side. */
export function axes(chart: Chart, title: string, acrossTitle?: string, factor = 1): Shape[] {
  const { box, across, up, toPoint } = chart;
  const spacing = Math.max(48, textWidth(formatNumber(across.to, 0), TEXT_SIZE) + 24);
  const along = ticks(across, (box.maxX - box.minX) / spacing);
  const upward = ticks(up, (box.maxY - box.minY) / 22);
  const bottom = acrossTitle
    ? [
        ...along.map((value) => label(formatNumber(value, 3), { x: toPoint(value, 0).x, y: box.minY - 10 })),
        label(acrossTitle, { x: (box.minX + box.maxX) / 2, y: box.minY - 24 }),
      ]
    : [];
  return [
    ...along.map((value) => vertical(chart, value, GRID)),
    ...upward.map((value) => horizontal(chart, value, GRID)),
    ...upward.map((value) =>
      label(formatNumber(value * factor, 3), { x: box.minX - 5, y: toPoint(0, value).y }, { anchor: 'end' }),
    ),
    ...bottom,
    path([toPoint(across.from, up.to), toPoint(across.from, up.from), toPoint(across.to, up.from)], {
      stroke: 'muted',
    }),
    label(title, { x: box.minX, y: box.maxY + 10 }, { anchor: 'start' }),
  ];
}

/** The part of a line within the chart, with no more points than it can show. */
export function shownPart({ across, box }: Chart, line: Levels): Levels | undefined {
  const part = line.chainages.length > 1 ? clipped(line, across) : undefined;
  return part && thinned(part, 3 * (box.maxX - box.minX));
}

export function plotted(chart: Chart, line: Levels): Point[] {
  const { box, toPoint } = chart;
  const part = shownPart(chart, line);
  if (!part) return [];
  const { chainages, levels } = part;
  const points = Array.from(chainages, (chainage, i) => toPoint(chainage, levels[i]!));
  // What leaves the top or bottom runs along it, from where it crosses.
  const crossings = (a: Point, b: Point): Point[] =>
    (a.y < b.y ? [box.minY, box.maxY] : [box.maxY, box.minY])
      .filter((y) => (a.y - y) * (b.y - y) < 0)
      .map((y) => ({ x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y }));
  return points.flatMap((point, i) => [
    ...crossings(points[i - 1] ?? point, point),
    { x: point.x, y: Math.max(box.minY, Math.min(box.maxY, point.y)) },
  ]);
}

export function curve(chart: Chart, line: Levels, style: Style): Shape[] {
  const points = plotted(chart, line);
  return points.length > 1 ? [path(points, style)] : [];
}

/** A tint over a stretch, the full height of the chart and at least a pixel wide. */
export function band({ across, box, toPoint }: Chart, { from, to }: Stretch, style: Style): Shape[] {
  if (to <= across.from || from >= across.to) return [];
  const left = toPoint(Math.max(from, across.from), 0).x;
  const right = Math.max(left + 1, toPoint(Math.min(to, across.to), 0).x);
  return [path(cornersOf({ ...box, minX: left, maxX: right }), { ...style, closed: true })];
}

/** From the lowest level of the lines to the highest. */
export function levelRange(lines: readonly Levels[]): Stretch {
  const range = { from: Infinity, to: -Infinity };
  for (const { levels } of lines) {
    for (let i = 0; i < levels.length; i++) {
      if (levels[i]! < range.from) range.from = levels[i]!;
      if (levels[i]! > range.to) range.to = levels[i]!;
    }
  }
  return range.from <= range.to ? range : { from: 0, to: 0 };
}
