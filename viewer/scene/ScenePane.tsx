import { Canvas } from '@react-three/fiber';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { headingOf } from '../../geometry/vector.ts';
import { evidencePoints } from '../../src/findings/evidence.ts';
import { findingKey } from '../../src/findings/finding.ts';
import { footLevel } from '../../src/model/underfoot.ts';
import { approachOf, viewpointsOf } from '../../src/model/viewpoints.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Notice } from '../ui/Status.tsx';
import { useSize } from '../ui/use-size.ts';
import { ClosureBar } from './ClosureBar.tsx';
import { EyeBar } from './EyeBar.tsx';
import { SceneTools } from './SceneTools.tsx';
import { Stage } from './Stage.tsx';
import { moveCamera, useScene } from './state.ts';
import { VehicleBar } from './VehicleBar.tsx';
import { Viewpoints } from './Viewpoints.tsx';
import './scene.css';

const CAMERA = { up: [0, 0, 1] as [number, number, number] };
/** Pixels of pane in which the list of viewpoints can stay open. */
const ROOMY = 760;
const SETTLE_MS = 150;

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return Boolean(context);
}

/** Moving the road or a track rebuilds the whole model, so that waits for a pause in the drag. */
function useSettled(site: Site): Site {
  const [settled, setSettled] = useState(site);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(site), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [site]);
  return site.crossing === settled.crossing ? site : settled;
}

let framed: object | undefined;

/** Frames the evidence of a finding when it is chosen. From an eye, a view is shown through its own eye. */
function useFocusFraming(): void {
  const focus = useWorkspace((state) => state.focus);
  useEffect(() => {
    const { site, findings } = useAnalysis.getState();
    const evidence = findings.find((finding) => findingKey(finding) === focus?.finding)?.evidence ?? [];
    if (!site || !focus || focus === framed || evidence.length === 0) return;
    framed = focus;
    const view = evidence.find((each) => each.kind === 'view');
    if (view && useScene.getState().shot.kind === 'eye')
      return moveCamera({ kind: 'eye', id: focus.finding });
    const points = (view ? [view] : evidence)
      .flatMap(evidencePoints)
      .map((point) => ({ ...point, z: footLevel(site, point) }));
    moveCamera({
      kind: 'framing',
      points,
      heading: view && headingOf(view.eye, view.required ?? view.reached) + 0.6,
    });
  }, [focus]);
}

function Scene({ latest }: { latest: Site }): ReactElement {
  const site = useSettled(latest);
  const findings = useAnalysis((state) => state.findings);
  const stale = useAnalysis((state) => state.stale);
  const shot = useScene((state) => state.shot);
  const show = useScene((state) => state.show);
  const [paneRef, { width }] = useSize();
  const viewpoints = useMemo(() => viewpointsOf(site, findings), [site, findings]);
  const viewpoint = viewpoints.find(({ id }) => shot.kind === 'eye' && id === shot.id);
  const approach = useMemo(() => viewpoint && approachOf(site, viewpoint), [site, viewpoint]);
  useFocusFraming();
  return (
    <div className="scene" ref={paneRef} data-stale={stale}>
      <Canvas frameloop="demand" shadows="percentage" flat dpr={[1, 2]} camera={CAMERA} gl={{ alpha: false }}>
        <Stage site={site} viewpoints={viewpoints} viewpoint={viewpoint} approach={approach} />
      </Canvas>
      <div className="scene-overlay">
        <Viewpoints viewpoints={viewpoints} current={viewpoint} startOpen={width >= ROOMY} />
        <SceneTools site={site} />
        {show === 'closure' && <ClosureBar site={site} />}
        {show === 'vehicle' && <VehicleBar site={site} />}
        {!show && viewpoint && <EyeBar viewpoint={viewpoint} approach={approach} />}
      </div>
    </div>
  );
}

export default function ScenePane(): ReactElement {
  const site = useAnalysis((state) => state.site);
  const [canDraw] = useState(hasWebGl);
  if (canDraw && site) return <Scene latest={site} />;
  return (
    <div className="scene scene-empty">
      <Notice>
        {canDraw
          ? 'The 3D view appears once a road crosses a track.'
          : 'The 3D view needs WebGL 2, which this browser has turned off or does not have. Everything else works without it, and the File menu can still save the model as .glb.'}
      </Notice>
    </div>
  );
}
