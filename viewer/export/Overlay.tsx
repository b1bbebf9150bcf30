import { Crosshair, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Point } from '../../geometry/vector.ts';
import { planDrawing } from '../../src/drawing/plan/plan.ts';
import type { Comparison } from '../../src/drawing/revision/comparison.ts';
import { overlayExtents, overlayOptions } from '../../src/drawing/revision/report.ts';
import { pixelToFit, viewAbout, type Extent } from '../../src/drawing/sheet/fit.ts';
import { paintShapes } from '../paint/canvas.ts';
import { useWorkspace } from '../state/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { useSize } from '../ui/use-size.ts';

/** Metres in a pixel. */
const [CLOSEST, FURTHEST] = [0.002, 50];
const KEYS: Record<string, [number, number]> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};

/** The later version with the earlier over it. Give it a new `key` to frame `at` again. */
export function Overlay({ comparison, at }: { comparison: Comparison; at?: Point }): ReactNode {
  const [frame, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useWorkspace((state) => state.theme);
  const [crossing, whole] = useMemo(() => overlayExtents(comparison), [comparison]);
  const fitted = (extent: Extent): { centre: Point; pixel: number } => ({
    centre: extent.centre,
    pixel: pixelToFit(extent, size),
  });
  const [moved, setCamera] = useState(at && { centre: at, pixel: 0.015 });
  const { centre, pixel } = moved ?? fitted(crossing);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !(pixel > 0) || size.width === 0) return;
    Object.assign(context.canvas, {
      width: size.width * devicePixelRatio,
      height: size.height * devicePixelRatio,
    });
    context.scale(devicePixelRatio, devicePixelRatio);
    const [{ site }, view] = [comparison.after, viewAbout(centre, size, pixel)];
    paintShapes(
      context,
      planDrawing({ draft: site.project, site }, view, overlayOptions(comparison)).shapes,
      view,
      theme,
    );
  }, [comparison, centre, pixel, size, theme]);

  const pan = (right: number, down: number): void =>
    setCamera({ centre: { x: centre.x - right * pixel, y: centre.y + down * pixel }, pixel });
  /** The point so many pixels from the middle stays still. */
  const zoom = (factor: number, right = 0, down = 0): void => {
    const next = Math.min(FURTHEST, Math.max(CLOSEST, pixel * factor));
    setCamera({
      centre: { x: centre.x + right * (pixel - next), y: centre.y - down * (pixel - next) },
      pixel: next,
    });
  };
  const onKeyDown = ({ key }: KeyboardEvent): unknown => KEYS[key] && pan(...KEYS[key]);
  return (
    <div className="revision-overlay" ref={frame}>
      <canvas
        ref={canvas}
        role="img"
        aria-label="Plan of the later version, with earlier positions dashed. Arrow keys pan."
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => event.buttons > 0 && pan(event.movementX, event.movementY)}
        onWheel={({ deltaY, nativeEvent }) =>
          zoom(1.0015 ** deltaY, nativeEvent.offsetX - size.width / 2, nativeEvent.offsetY - size.height / 2)
        }
      />
      <div className="row">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoom(1 / 1.5)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoom(1.5)} />
        <IconButton icon={Crosshair} label="Show the crossing" onClick={() => setCamera(undefined)} />
        <IconButton icon={Maximize} label="Show every change" onClick={() => setCamera(fitted(whole))} />
        <span className="muted">Earlier positions are dashed</span>
      </div>
    </div>
  );
}
