import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { boxAround, type Box } from '../../geometry/box.ts';
import type { Pair, Role } from '../../src/formats/import/imported.ts';
import { meetingsOf } from '../../src/formats/import/pairing.ts';
import { alignmentOf } from '../../src/project/alignments.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { framing, roundStep, toScreen, type Camera } from '../plan/view/camera.ts';
import { Button } from '../ui/Button.tsx';
import { useSize } from '../ui/use-size.ts';
import type { LayerView } from './import.worker.ts';

interface Stroke {
  role: Role | 'pointed';
  lines: readonly Pair[][];
}

/** In the order of painting: the CSS colour, and the width in pixels. */
const PENS: Record<Stroke['role'], [colour: string, width: number]> = {
  none: ['--line', 1],
  backdrop: ['--line-strong', 1],
  terrain: ['--pass', 1],
  obstacle: ['--review', 1.5],
  road: ['--accent', 4],
  track: ['--ink', 1.5],
  pointed: ['--incomplete', 3],
};

/** Metres each side of the crossing in the close view. */
const CLOSE = 60;

function strokesOf({ road, tracks, obstacles = [], backdrop = [] }: Draft): Stroke[] {
  const lineOf = ({ alignment }: Pick<Draft['road'], 'alignment'>): Pair[][] =>
    alignment
      ? [
          alignmentOf(alignment)
            .tessellate({ tolerance: 0.05 })
            .map(({ x, y }): Pair => [x, y]),
        ]
      : [];
  return [
    { role: 'backdrop', lines: backdrop.flatMap(({ lines }) => lines) },
    { role: 'obstacle', lines: obstacles.map(({ outline }) => [...outline, outline[0]!]) },
    { role: 'road', lines: lineOf(road) },
    { role: 'track', lines: tracks.flatMap(lineOf) },
  ];
}

function boxOf(strokes: Stroke[]): Box {
  const used = strokes.filter(({ role, lines }) => role !== 'none' && lines.length > 0);
  return boxAround(
    (used.length > 0 ? used : strokes).flatMap(({ lines }) => lines.flat().map(([x, y]) => ({ x, y }))),
  );
}

function closeBox(draft: Draft | undefined): Box | undefined {
  const { road: { alignment } = {}, tracks: [track] = [], near } = draft ?? {};
  const at = near ?? (alignment && track && meetingsOf({ alignment }, track)[0]);
  return at && boxAround([at], CLOSE);
}

function paint(canvas: HTMLCanvasElement, camera: Camera, strokes: Stroke[]): void {
  [canvas.width, canvas.height] = [camera.width * devicePixelRatio, camera.height * devicePixelRatio];
  const context = canvas.getContext('2d')!;
  const style = getComputedStyle(canvas);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineCap = context.lineJoin = 'round';
  for (const [role, [colour, width]] of Object.entries(PENS)) {
    context.beginPath();
    for (const line of strokes.flatMap((stroke) => (stroke.role === role ? stroke.lines : []))) {
      const points = line.map(([x, y]) => toScreen(camera, { x, y }));
      // Starting half a pixel off gives a lone point its dot.
      context.moveTo(points[0]!.x - (points.length === 1 ? 0.5 : 0), points[0]!.y);
      for (const { x, y } of points) context.lineTo(x, y);
    }
    [context.strokeStyle, context.lineWidth] = [style.getPropertyValue(colour), width];
    context.stroke();
  }
}

interface Props {
  /** Each with the role that it has now. */
  layers: LayerView[];
  draft?: Draft;
  /** The name of the layer that the user points at. */
  pointed?: string;
}

/** A plan of the file, inked by role. */
export function Preview({ layers, draft, pointed }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [frame, { width, height }] = useSize();
  const [wantsClose, setClose] = useState(layers.length === 0);
  const strokes = useMemo(
    (): Stroke[] => (layers.length > 0 || !draft ? layers : strokesOf(draft)),
    [layers, draft],
  );
  const [whole, close] = useMemo(() => [boxOf(strokes), closeBox(draft)], [strokes, draft]);
  const box = (wantsClose && close) || whole;
  const camera = useMemo(
    () =>
      width > 0 && box.minX <= box.maxX
        ? framing({ centre: { x: 0, y: 0 }, metresPerPixel: 1, width, height }, box, 10)
        : undefined,
    [box, width, height],
  );
  useEffect(() => {
    const lines = layers.find(({ name }) => name === pointed)?.lines ?? [];
    if (camera) paint(canvas.current!, camera, [...strokes, { role: 'pointed', lines }]);
  }, [camera, strokes, layers, pointed]);
  const bar = camera && roundStep(camera.metresPerPixel, 50);
  return (
    <div className="import-preview" ref={frame}>
      <canvas ref={canvas} role="img" aria-label="Plan of the file, north at the top" />
      {close && (
        <Button aria-pressed={wantsClose} onClick={() => setClose(!wantsClose)}>
          Zoom to crossing
        </Button>
      )}
      {bar && (
        <span className="import-scale" style={{ width: bar / camera.metresPerPixel }}>
          {bar} m
        </span>
      )}
    </div>
  );
}
