import 'konva/lib/Shape';
import type { ReactElement } from 'react';
import { Shape as KonvaShape } from 'react-konva/lib/ReactKonvaCore';
import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/vector.ts';
import type { Theme } from '../../src/drawing/inks.ts';
import { toPixels } from '../../src/drawing/paths.ts';
import type { Shape, View } from '../../src/drawing/shapes.ts';
import { paintShapes } from './canvas.ts';

// Konva nodes for a stage that is never moved or scaled: the view says what is on show.

function Painted({ paint }: { paint: (context: CanvasRenderingContext2D) => void }): ReactElement {
  return <KonvaShape listening={false} sceneFunc={(context) => paint(context._context)} />;
}

export function ShapesNode(props: { shapes: readonly Shape[]; view: View; theme: Theme }): ReactElement {
  return <Painted paint={(context) => paintShapes(context, props.shapes, props.view, props.theme)} />;
}

/** The outer corners of a picture that need not lie square to the grid. */
export interface Corners {
  topLeft: Point;
  topRight: Point;
  bottomLeft: Point;
}

interface RasterProps {
  image: HTMLImageElement | HTMLCanvasElement | ImageBitmap | OffscreenCanvas;
  /** The ground that it covers, with its first row to the north; or its corners. */
  box: Box | Corners;
  view: View;
  opacity?: number;
  /** False shows its cells as squares. */
  smooth?: boolean;
}

export function RasterNode({ image, box, view, opacity = 1, smooth = true }: RasterProps): ReactElement {
  const { topLeft, topRight, bottomLeft } =
    'topLeft' in box
      ? box
      : {
          topLeft: { x: box.minX, y: box.maxY },
          topRight: { x: box.maxX, y: box.maxY },
          bottomLeft: { x: box.minX, y: box.minY },
        };
  const pixels = toPixels(view);
  const [origin, right, down] = [pixels(topLeft), pixels(topRight), pixels(bottomLeft)];
  const paint = (context: CanvasRenderingContext2D): void => {
    if (image.width === 0 || image.height === 0) return;
    context.save();
    context.globalAlpha = opacity;
    context.imageSmoothingEnabled = smooth;
    const [across, along] = [right, down].map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
    context.transform(across!.x, across!.y, along!.x, along!.y, origin.x, origin.y);
    context.drawImage(image, 0, 0, 1, 1);
    context.restore();
  };
  return <Painted paint={paint} />;
}
