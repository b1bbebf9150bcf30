import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { pixelSize } from '../../src/drawing/paths.ts';
import type { Drawing } from '../../src/drawing/shapes.ts';
import { paintShapes } from '../paint/canvas.ts';
import { useWorkspace } from '../state/workspace.ts';

/** A drawing at its own size in pixels. */
export function DrawingCanvas({ drawing, label }: { drawing: Drawing; label: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useWorkspace((state) => state.theme);
  const { width, height } = pixelSize(drawing);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    context.scale(devicePixelRatio, devicePixelRatio);
    paintShapes(context, drawing.shapes, drawing, theme);
  }, [drawing, theme, width, height]);
  return <canvas ref={canvas} role="img" aria-label={label} style={{ display: 'block', width, height }} />;
}
