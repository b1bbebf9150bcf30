import { boxAround, boxCentre } from '../../../geometry/box.ts';
import { advance, type Point } from '../../../geometry/vector.ts';
import type { View } from '../shapes.ts';
import { pixelAt } from './paper.ts';

/** Pixels. */
export interface Size {
  width: number;
  height: number;
}

/** The ground to show, and how far it is turned anticlockwise on the paper. */
export interface Extent {
  centre: Point;
  turn: number;
  /** Metres across and up the paper. */
  width: number;
  height: number;
}

/** Scales that a rule is made for, largest first. */
const SCALES = [50, 100, 200, 250, 500, 1000, 1250, 2000, 2500, 5000, 10_000, 25_000, 50_000];

export function extentOf(points: readonly Point[], turn: number): Extent {
  const origin = points[0]!;
  const box = boxAround(points.map(({ x, y }) => advance({ x: 0, y: 0 }, turn, x - origin.x, y - origin.y)));
  const middle = boxCentre(box);
  const centre = advance(origin, -turn, middle.x, middle.y);
  return { centre, turn, width: box.maxX - box.minX, height: box.maxY - box.minY };
}

/** Pixels left round the ground, for its labels. */
const BORDER = 60;

/** Metres in a pixel at which the ground just fits a window. */
export const pixelToFit = (extent: Extent, window: Size): number =>
  Math.max(extent.width / (window.width - 2 * BORDER), extent.height / (window.height - 2 * BORDER));

/** The largest usual scale, no larger than 1 to `least`, at which each extent fits a window. */
export function scaleToFit(extents: readonly Extent[], window: Size, least: number): number {
  const needed = Math.max(least, ...extents.map((extent) => pixelToFit(extent, window) / pixelAt(1)));
  return SCALES.find((scale) => scale >= needed) ?? 10 ** Math.ceil(Math.log10(needed));
}

export function viewAbout({ x, y }: Point, { width, height }: Size, unitsPerPixel: number): View {
  const [across, up] = [(width / 2) * unitsPerPixel, (height / 2) * unitsPerPixel];
  return { box: { minX: x - across, maxX: x + across, minY: y - up, maxY: y + up }, unitsPerPixel };
}

/** The turn that lays a heading across the paper and keeps north in its upper half. */
export const turnToLevel = (heading: number): number => -Math.atan(Math.tan(heading));
