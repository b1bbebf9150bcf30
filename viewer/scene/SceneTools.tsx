import { Boxes, Camera, Map, Orbit, Package, ScanEye, Timer, Truck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Site } from '../../src/site/site.ts';
import { runAction } from '../app/actions.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { LEAD_IN } from './ClosureBar.tsx';
import { moveCamera, useScene } from './state.ts';
import { showVehicle } from './VehicleBar.tsx';

const { setState } = useScene;

export function SceneTools({ site }: { site: Site }): ReactElement {
  const show = useScene((state) => state.show);
  const sightLines = useScene((state) => state.sightLines);
  const asTested = useScene((state) => state.asTested);
  const stop = (): void => setState({ show: undefined, playing: false });
  const playClosure = (): void =>
    setState({
      show: 'closure',
      progress: -LEAD_IN,
      playing: !matchMedia('(prefers-reduced-motion)').matches,
    });
  return (
    <div className="scene-card scene-tools" role="toolbar" aria-label="3D tools">
      <Button variant="quiet" icon={Orbit} title="Overview" onClick={() => moveCamera({ kind: 'overview' })}>
        <span>Overview</span>
      </Button>
      <Button variant="quiet" icon={Map} title="Overhead" onClick={() => moveCamera({ kind: 'overhead' })}>
        <span>Overhead</span>
      </Button>
      <hr />
      <Button
        variant="quiet"
        icon={Timer}
        title="Play the closure sequence"
        aria-pressed={show === 'closure'}
        onClick={show === 'closure' ? stop : playClosure}
      >
        <span>Closure</span>
      </Button>
      {site.traits.way !== 'path' && (
        <Button
          variant="quiet"
          icon={Truck}
          title="Drive a long vehicle over"
          aria-pressed={show === 'vehicle'}
          onClick={show === 'vehicle' ? stop : () => showVehicle(site)}
        >
          <span>Long vehicle</span>
        </Button>
      )}
      <hr />
      <IconButton
        icon={ScanEye}
        label="Sight lines"
        aria-pressed={sightLines}
        onClick={() => setState({ sightLines: !sightLines })}
      />
      <IconButton
        icon={Boxes}
        label="Obstacles as tested"
        aria-pressed={asTested}
        onClick={() => setState({ asTested: !asTested })}
      />
      <IconButton icon={Camera} label="Save view as PNG" onClick={() => runAction('scene-picture')} />
      <IconButton icon={Package} label="Save model as .glb" onClick={() => runAction('scene-model')} />
    </div>
  );
}
