import { boxAround, boxContains, type Box } from '../../geometry/box.ts';
import { advance, distance, headingOf, lerp, type Point } from '../../geometry/vector.ts';
import { textCorners } from './text.ts';
import type { Drawing, PathShape, Shape, TextShape, Vertex, View } from './shapes.ts';

/** Points along the arc that leaves `from` with its bulge, without either end. */
function arcPoints(from: Vertex, to: Point, tolerance: number): Point[] {
  const [chord, half] = [distance(from, to), 2 * Math.atan(from.bulge ?? 0)];
  const steps = Math.min(720, Math.ceil(Math.sqrt((chord * Math.abs(from.bulge ?? 0)) / 2 / tolerance)));
  const heading = headingOf(from, to);
  return Array.from({ length: Math.max(0, steps - 1) }, (_, i) => {
    const turned = (half * (i + 1)) / steps;
    return advance(from, heading - half + turned, (chord * Math.sin(turned)) / Math.sin(half));
  });
}

/** A path as straight pieces within `tolerance` of its arcs. */
export function flattened({ points, closed }: PathShape, tolerance: number): readonly Point[] {
  if (!points.some(({ bulge }) => bulge)) return points;
  return points.flatMap((point, i) => {
    const next = points[i + 1] ?? (closed ? points[0] : undefined);
    return point.bulge && next ? [point, ...arcPoints(point, next, tolerance)] : [point];
  });
}

/** The part of a line that lies in a box, if any does. */
export function clipped(from: Point, to: Point, box: Box): [Point, Point] | undefined {
  let [enter, leave] = [0, 1];
  for (const [start, step, low, high] of [
    [from.x, to.x - from.x, box.minX, box.maxX],
    [from.y, to.y - from.y, box.minY, box.maxY],
  ] as const) {
    if (step === 0 && (start < low || start > high)) return undefined;
    if (step === 0) continue;
    const [a, b] = [(low - start) / step, (high - start) / step];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  return enter <= leave ? [lerp(from, to, enter), lerp(from, to, leave)] : undefined;
}

export const cornersOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  { x: minX, y: minY },
  { x: maxX, y: minY },
  { x: maxX, y: maxY },
  { x: minX, y: maxY },
];

export interface Placing {
  /** The point of the shapes that lands on `to`. Default: their origin. */
  from?: Point;
  to: Point;
  /** Multiplies lengths in drawing units. */
  scale?: number;
  /** Multiplies sizes in pixels. */
  zoom?: number;
  /** Radians anticlockwise. */
  turn?: number;
  layer?: string;
}

/** Copies of shapes, moved, scaled and turned. */
export function placed(shapes: readonly Shape[], placing: Placing): Shape[] {
  const { from = { x: 0, y: 0 }, to, scale = 1, zoom = 1, turn = 0 } = placing;
  const move = ({ x, y }: Point): Point => advance(to, turn, (x - from.x) * scale, (y - from.y) * scale);
  return shapes.map((shape): Shape => {
    const style = {
      layer: placing.layer ?? shape.layer,
      weight: (shape.weight ?? 1) * zoom,
      width: shape.width && shape.width * scale,
      dash: shape.dash?.map((length) => length * (shape.width ? scale : zoom)),
    };
    if (shape.kind === 'circle')
      return { ...shape, ...style, centre: move(shape.centre), radius: shape.radius * scale };
    if (shape.kind === 'path')
      return { ...shape, ...style, points: shape.points.map((point) => ({ ...point, ...move(point) })) };
    const angle = (shape.angle ?? 0) + turn;
    return { ...shape, ...style, at: move(shape.at), size: shape.size * zoom, angle };
  });
}

/** The id of the equipment whose face or name lies under a point. */
export function itemAt({ shapes, unitsPerPixel }: Drawing, point: Point): string | undefined {
  const boxOf = (shape: Shape): Box =>
    shape.kind === 'circle'
      ? boxAround([shape.centre], shape.radius)
      : boxAround(shape.kind === 'path' ? shape.points : textCorners(shape, unitsPerPixel));
  return shapes.findLast((shape) => shape.item !== undefined && boxContains(boxOf(shape), point))?.item;
}

// What every painter does alike.

/** A drawing's points as pixels from the top left of its view. */
export const toPixels =
  ({ box, unitsPerPixel }: View): ((point: Point) => Point) =>
  ({ x, y }) => ({ x: (x - box.minX) / unitsPerPixel, y: (box.maxY - y) / unitsPerPixel });

export const pixelSize = ({ box, unitsPerPixel }: View): { width: number; height: number } => ({
  width: (box.maxX - box.minX) / unitsPerPixel,
  height: (box.maxY - box.minY) / unitsPerPixel,
});

/** A shape's line in pixels. */
export function strokeOf(shape: Shape, unitsPerPixel: number): { width: number; dash: number[] } {
  const { weight = 1, width, dash = [] } = shape;
  if (!width) return { width: weight, dash: [...dash] };
  return {
    width: Math.max(weight, width / unitsPerPixel),
    dash: dash.map((length) => length / unitsPerPixel),
  };
}

/** The patch of paper behind a text that has a halo. */
export const haloOf = (shape: TextShape, unitsPerPixel: number): PathShape => ({
  kind: 'path',
  layer: shape.layer,
  points: textCorners(shape, unitsPerPixel),
  closed: true,
  fill: 'paper',
  opacity: 0.88,
});
