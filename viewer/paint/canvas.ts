import { colourOf, type Theme } from '../../src/drawing/inks.ts';
import { flattened, haloOf, strokeOf, toPixels } from '../../src/drawing/paths.ts';
import type { CircleShape, PathShape, Shape, TextShape, View } from '../../src/drawing/shapes.ts';
import { BASELINE, FONT_FAMILY } from '../../src/drawing/text.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Pixels. Points nearer together than this are painted as one. */
const FINEST = 0.4;

function trace(context: Context, shape: PathShape | CircleShape, view: View): void {
  const { box, unitsPerPixel } = view;
  if (shape.kind === 'circle') {
    const { x, y } = toPixels(view)(shape.centre);
    context.moveTo(x + shape.radius / unitsPerPixel, y);
    context.arc(x, y, shape.radius / unitsPerPixel, 0, 2 * Math.PI);
    return;
  }
  const points = flattened(shape, unitsPerPixel / 8);
  let [lastX, lastY] = [0, 0];
  for (let i = 0; i < points.length; i++) {
    const x = (points[i]!.x - box.minX) / unitsPerPixel;
    const y = (box.maxY - points[i]!.y) / unitsPerPixel;
    if (i === 0) context.moveTo(x, y);
    else if (i === points.length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) > FINEST)
      context.lineTo(x, y);
    else continue;
    lastX = x;
    lastY = y;
  }
  if (shape.closed) context.closePath();
}

function finish(context: Context, shape: Shape, view: View, theme: Theme): void {
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) {
    context.fillStyle = colourOf(shape.fill, theme);
    context.fill();
  }
  if (shape.stroke) {
    const { width, dash } = strokeOf(shape, view.unitsPerPixel);
    context.strokeStyle = colourOf(shape.stroke, theme);
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke();
  }
  context.beginPath();
}

function write(context: Context, shape: TextShape, view: View, theme: Theme): void {
  if (shape.halo) paintShapes(context, [haloOf(shape, view.unitsPerPixel)], view, theme);
  const { x, y } = toPixels(view)(shape.at);
  context.save();
  context.translate(x, y);
  context.rotate(-(shape.angle ?? 0));
  context.globalAlpha = shape.opacity ?? 1;
  context.font = `${shape.bold ? 'bold ' : ''}${shape.size}px ${FONT_FAMILY}`;
  context.textAlign = ({ start: 'left', middle: 'center', end: 'right' } as const)[shape.anchor ?? 'start'];
  context.textBaseline = 'alphabetic';
  context.fillStyle = colourOf(shape.fill ?? 'ink', theme);
  context.fillText(shape.text, 0, shape.size * BASELINE);
  context.restore();
}

const sameLine = (a: Shape, b: Shape | undefined): boolean =>
  b !== undefined &&
  b.kind !== 'text' &&
  !a.fill &&
  !b.fill &&
  a.stroke === b.stroke &&
  a.weight === b.weight &&
  a.width === b.width &&
  a.dash === b.dash &&
  a.opacity === b.opacity;

/** Lines of one style are stroked together, this many at a time. */
const BATCH = 64;

/**
 * Paints with the view's top left at the context's origin, in CSS pixels. Points become pixels here, in
 * doubles: a canvas transform holds 32-bit floats, which are too coarse for national grid coordinates.
 */
export function paintShapes(
  context: Context,
  shapes: readonly Shape[],
  view: View,
  theme: Theme = 'light',
): void {
  context.save();
  context.lineJoin = 'round';
  context.lineCap = 'butt';
  context.beginPath();
  shapes.forEach((shape, i) => {
    if (shape.kind === 'text') return write(context, shape, view, theme);
    trace(context, shape, view);
    if (i % BATCH === BATCH - 1 || !sameLine(shape, shapes[i + 1])) finish(context, shape, view, theme);
  });
  context.restore();
}
