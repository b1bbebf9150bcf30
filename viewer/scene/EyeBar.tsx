import { ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import type { Approach, Viewpoint } from '../../src/model/viewpoints.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { NumberField } from '../ui/fields.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import { useTrainDistance } from './shows.ts';
import { magnify, MOST_MAGNIFICATION, useScene, type SceneState } from './state.ts';

const placeTrain = (train: SceneState['train']): void => useScene.setState({ train });

function TrainControls({ approach, blocked }: { approach: Approach; blocked: boolean }): ReactElement {
  const { required, reached, furthest } = approach;
  const train = useScene((state) => state.train);
  const distance = useTrainDistance(approach);
  const place = (key: 'required' | 'reached', words: string, at: number): ReactElement => (
    <Button aria-pressed={train === key} onClick={() => placeTrain(key)}>
      {words} {formatNumber(at, 1)} m
    </Button>
  );
  const most = Math.ceil(Math.min(furthest, 1.5 * Math.max(required ?? reached, 50)));
  return (
    <div className="row">
      {required !== undefined && place('required', 'Required', required)}
      {place('reached', blocked ? 'Vanishes' : 'In view to', reached)}
      <input
        type="range"
        aria-label="Move the train"
        aria-valuetext={`${formatNumber(distance, 1)} m`}
        min={0}
        max={most}
        value={distance}
        onChange={(event) => placeTrain(event.target.valueAsNumber)}
      />
      <NumberField
        label="Train distance"
        layout="bare"
        digits={1}
        min={0}
        max={furthest}
        value={distance}
        onCommit={placeTrain}
      />
    </div>
  );
}

/** Says whose view is on show and what was found, and places its train. */
export function EyeBar({
  viewpoint: { group, label, tested },
  approach,
}: {
  viewpoint: Viewpoint;
  approach?: Approach;
}): ReactElement {
  const magnification = useScene((state) => state.magnification);
  return (
    <section className="scene-card scene-bar" aria-label="Eye view">
      <div className="scene-caption">
        <p>
          {tested ? (
            <>
              <StatusBadge status={tested.finding.status} /> · {tested.finding.message}
            </>
          ) : (
            <>
              <strong>{group}</strong> · {label}. No rule tests this view.
            </>
          )}
        </p>
        <IconButton
          icon={ZoomOut}
          label="Magnify less"
          disabled={magnification === 1}
          onClick={() => magnify(0.5)}
        />
        <span className="muted">×{formatNumber(magnification, 1)}</span>
        <IconButton
          icon={ZoomIn}
          label="Magnify more"
          disabled={magnification === MOST_MAGNIFICATION}
          onClick={() => magnify(2)}
        />
      </div>
      {approach && <TrainControls approach={approach} blocked={tested?.view.blocker !== undefined} />}
    </section>
  );
}
