import { memo, Suspense, useEffect, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Group, Layer, Stage } from 'react-konva/lib/ReactKonvaCore';
import { PLAN_LAYERS, splitAtSurface } from '../../../src/drawing/layers.ts';
import type { Drawing, View } from '../../../src/drawing/shapes.ts';
import { boxAround } from '../../../geometry/box.ts';
import type { PlanLayer } from '../../app/feature.ts';
import { registry } from '../../app/registry.ts';
import { ShapesNode } from '../../paint/nodes.tsx';
import { useAnalysis } from '../../state/analysis.ts';
import { useDocument } from '../../state/document.ts';
import { notifyError } from '../../state/notices.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { useSize, type Size } from '../../ui/use-size.ts';
import { soleSelection } from '../sheet.ts';
import { moveCamera, usePlan } from '../state.ts';
import { useTool } from '../tools/active.ts';
import { toGround, viewOf, type Camera } from './camera.ts';
import { showPlan } from './content.ts';
import { DimensionButtons } from './DimensionButtons.tsx';
import { followWorkspace } from './framing.ts';
import { listenTo } from './input.ts';
import { Overlay, SelectionMarks } from './Overlay.tsx';

/** The layers that other parts of the app supply. A fault in one leaves the rest of the plan. */
function FeatureLayers({ depth, view }: { depth: PlanLayer['depth']; view: View }): ReactNode {
  const [theme, visible] = [
    useWorkspace((state) => state.theme),
    useWorkspace((state) => state.visibleLayers),
  ];
  return registry.planLayers
    .filter((layer) => layer.depth === depth && (visible[layer.id] ?? !layer.hidden))
    .map(({ id, Component }) => (
      <Group key={id}>
        <ErrorBoundary fallback={null} onError={notifyError}>
          <Suspense>
            <Component view={view} theme={theme} />
          </Suspense>
        </ErrorBoundary>
      </Group>
    ));
}

function useDrawing(camera: Camera, view: View, covered: Size): Drawing {
  const draft = useDocument((state) => state.draft);
  const { site, findings, stale } = useAnalysis();
  const visible = useWorkspace((state) => state.visibleLayers);
  const focus = useWorkspace((state) => state.focus?.finding);
  const chainage = useWorkspace((state) => state.railwayUnits);
  const selected = useWorkspace(soleSelection);
  const sole = usePlan(({ tool }) => tool === 'select') ? selected : undefined;
  return useMemo(() => {
    const hidden = Object.keys(PLAN_LAYERS).filter((layer) => visible[layer] === false);
    const card = boxAround(
      [
        { x: 0, y: 0 },
        { x: covered.width, y: covered.height },
      ].map((corner) => toGround(camera, corner)),
    );
    // Evidence of an earlier draft stays in place, but no longer says pass or fail.
    const current = stale ? findings.map((finding) => ({ ...finding, status: 'info' as const })) : findings;
    return showPlan({ draft, site, findings: current }, view, {
      hidden,
      focus,
      chainage,
      sole,
      covered: [card],
    });
  }, [draft, site, findings, stale, camera, view, visible, focus, chainage, sole, covered]);
}

function Paper({ covered }: { covered: Size }): ReactNode {
  const [camera, theme] = [usePlan((state) => state.camera), useWorkspace((state) => state.theme)];
  const view = useMemo(() => viewOf(camera), [camera]);
  const drawing = useDrawing(camera, view, covered);
  const [under, over] = splitAtSurface(drawing.shapes);
  // Labels come last, and stay readable over the mark of the selection.
  const first = over.findIndex(({ kind }) => kind === 'text');
  const labels = first < 0 ? [] : over.splice(first);
  return (
    <>
      <Stage width={camera.width} height={camera.height} listening={false}>
        <Layer listening={false}>
          <FeatureLayers depth="under" view={view} />
          <ShapesNode shapes={under} view={view} theme={theme} />
          <FeatureLayers depth="over" view={view} />
          <ShapesNode shapes={over} view={view} theme={theme} />
          <SelectionMarks view={view} theme={theme} />
          <ShapesNode shapes={labels} view={view} theme={theme} />
        </Layer>
        <Layer listening={false}>
          <Overlay view={view} theme={theme} />
        </Layer>
      </Stage>
      <DimensionButtons drawing={drawing} />
    </>
  );
}

const MemoPaper = memo(Paper);

/** `covered` is the part of the top left corner that something else lies over. */
export function Canvas({ covered }: { covered: Size }): ReactNode {
  const [sizeRef, size] = useSize();
  const element = useRef<HTMLDivElement>(null);
  const { centre, metresPerPixel, width, height } = usePlan((state) => state.camera);
  const cursor = useTool(({ tool }) => tool.cursor?.());
  useEffect(() => listenTo(element.current!), []);
  useLayoutEffect(() => {
    if (size.width === 0 || size.height === 0) return undefined;
    moveCamera((camera) => ({ ...camera, ...size }));
    followWorkspace();
    const stops = [useWorkspace.subscribe(followWorkspace), useAnalysis.subscribe(followWorkspace)];
    return () => stops.forEach((stop) => stop());
  }, [size]);
  useLayoutEffect(() => () => moveCamera((camera) => ({ ...camera, width: 0, height: 0 })), []);
  return (
    <div
      ref={element}
      className="plan-canvas"
      role="application"
      aria-label="Plan drawing"
      aria-describedby="plan-prompt"
      tabIndex={0}
      style={{ cursor }}
      data-view={[centre.x, centre.y, metresPerPixel].join(' ')}
    >
      <div ref={sizeRef}>{width > 0 && height > 0 && <MemoPaper covered={covered} />}</div>
    </div>
  );
}
