import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/vector.ts';
import type { Ink } from './inks.ts';

// A drawing is in its own units with y upward: metres on the grid for a plan. Line weights and text are in
// pixels (1/96 inch on paper), so that they keep their size at any scale.

export interface Style {
  stroke?: Ink;
  fill?: Ink;
  /** Pixels. Default 1. */
  weight?: number;
  /** True width in drawing units, as for road paint. `weight` is then the thinnest that it is drawn. */
  width?: number;
  /** Mark and gap: in drawing units if the shape has a `width`, otherwise in pixels. */
  dash?: readonly number[];
  opacity?: number;
}

interface Base extends Style {
  layer: string;
  /** For the face or the name of a piece of equipment: its id. */
  item?: string;
}

/** `bulge` makes the way to the next vertex an arc, as in DXF: the tangent of a quarter of its left turn. */
export interface Vertex extends Point {
  bulge?: number;
}

export interface PathShape extends Base {
  kind: 'path';
  points: readonly Vertex[];
  closed?: boolean;
}

export interface CircleShape extends Base {
  kind: 'circle';
  centre: Point;
  radius: number;
}

/** One line of text in the `fill` ink, centred vertically on `at`. */
export interface TextShape extends Base {
  kind: 'text';
  at: Point;
  text: string;
  /** Pixels. */
  size: number;
  anchor?: 'start' | 'middle' | 'end';
  /** Radians anticlockwise. */
  angle?: number;
  bold?: boolean;
  /** Clears the paper behind it. */
  halo?: boolean;
  /** For a label of evidence: the finding's key, and which of its evidence. */
  source?: { finding: string; evidence: number };
}

export type Shape = PathShape | CircleShape | TextShape;

/** The part of a drawing on show, and its scale. */
export interface View {
  box: Box;
  unitsPerPixel: number;
}

/** Shapes in painting order. */
export interface Drawing extends View {
  shapes: Shape[];
}

/** A drawing at its own scale, seen through a window whose top left corner is `at` on a sheet. */
export interface Inset {
  at: Point;
  drawing: Drawing;
}

/** A page, in pixels from its bottom left corner. Its own shapes are painted over its insets. */
export interface Sheet extends Drawing {
  title: string;
  insets: Inset[];
}
