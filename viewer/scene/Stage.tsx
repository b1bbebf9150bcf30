import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, type ReactElement } from 'react';
import { aspectAt, CLOSED, OPEN, type Aspect } from '../../src/model/aspect.ts';
import { modelOf } from '../../src/model/model.ts';
import { toLocal } from '../../src/model/piece.ts';
import type { Approach, Viewpoint } from '../../src/model/viewpoints.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis, useFocusedFinding } from '../state/analysis.ts';
import { useWorkspace } from '../state/workspace.ts';
import { CameraRig } from './CameraRig.tsx';
import { Daylight } from './Daylight.tsx';
import { EvidenceMarks, FailureMarks, SightLine } from './EvidenceMarks.tsx';
import { Ring, STATUS_COLOURS } from './marks.tsx';
import { Model } from './Model.tsx';
import { Pointer } from './Pointer.tsx';
import { driveWith, sequenceOf, useTrainDistance } from './shows.ts';
import { useScene } from './state.ts';
import { DrivenVehicle, PassingTrain, SightedTrain } from './Traffic.tsx';

/** Names the canvas for assistive technology, and offers its picture for saving. */
function useCanvasServices(): void {
  const { gl, advance } = useThree();
  useEffect(() => {
    const canvas = gl.domElement;
    canvas.setAttribute('tabindex', '0');
    canvas.setAttribute('role', 'application');
    canvas.setAttribute(
      'aria-label',
      '3D view. Arrow keys turn it, Shift and arrows move it, plus and minus zoom, and Home resets it.',
    );
    // The canvas is cleared once it has been shown, so it is read straight after a fresh frame.
    const picture = (): Promise<Blob | null> => {
      advance(performance.now());
      return new Promise((resolve) => canvas.toBlob(resolve));
    };
    useScene.setState({ picture });
    return () => useScene.setState({ picture: undefined });
  }, [gl, advance]);
}

function SightLines({ site, viewpoints }: Pick<Props, 'site' | 'viewpoints'>): ReactElement | null {
  const focused = useFocusedFinding();
  const all = useScene((state) => state.sightLines && !state.show);
  const playing = useScene((state) => Boolean(state.show));
  const { findings, stale } = useAnalysis();
  if (stale) return null;
  if (focused) return <EvidenceMarks site={site} finding={focused} />;
  return (
    <>
      {!playing && <FailureMarks site={site} findings={findings} />}
      {all &&
        viewpoints.map(
          ({ id, tested }) =>
            tested && (
              <SightLine
                key={id}
                site={site}
                view={tested.view}
                colour={STATUS_COLOURS[tested.finding.status]}
              />
            ),
        )}
    </>
  );
}

interface Props {
  site: Site;
  viewpoints: readonly Viewpoint[];
  /** The eye view on show, and its train. */
  viewpoint?: Viewpoint;
  approach?: Approach;
}

/** Everything in the canvas. */
export function Stage({ site, viewpoints, viewpoint, approach }: Props): ReactElement {
  useCanvasServices();
  const theme = useWorkspace((state) => state.theme);
  const { show, progress, vehicle, asTested } = useScene();
  const model = useMemo(() => modelOf(site), [site]);
  const distance = useTrainDistance(approach);
  const drive = show === 'vehicle' && driveWith(site, vehicle);
  const aspect: Aspect =
    show === 'closure' ? aspectAt(site, sequenceOf(site), progress) : show ? OPEN : CLOSED;
  return (
    <>
      <CameraRig
        site={site}
        eye={viewpoint?.eye}
        look={approach ? approach.targetAt(distance) : viewpoint?.look}
      />
      <Daylight theme={theme} />
      <Model
        model={model}
        aspect={aspect}
        asTested={asTested || viewpoint?.tested !== undefined}
        ghostEquipment={approach !== undefined}
      />
      <Pointer site={site} />
      {!viewpoint && <SightLines site={site} viewpoints={viewpoints} />}
      {approach && !show && <SightedTrain site={site} approach={approach} distance={distance} />}
      {viewpoint?.tested && !approach && !show && (
        <Ring at={toLocal(site, viewpoint.look, viewpoint.look.z)} />
      )}
      {show === 'closure' && <PassingTrain site={site} time={progress} />}
      {drive && <DrivenVehicle site={site} drive={drive} gone={progress} />}
    </>
  );
}
