import { Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import { STATUS_WORDS } from '../../src/findings/finding.ts';
import type { Viewpoint } from '../../src/model/viewpoints.ts';
import { Button } from '../ui/Button.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import { AT_REST, moveCamera, useScene } from './state.ts';

function lookFrom({ id, tested }: Viewpoint): void {
  if (tested?.view.train) useScene.setState(AT_REST);
  moveCamera({ kind: 'eye', id });
}

/** One button for each person's view, with the status of those that were tested. */
export function Viewpoints({
  viewpoints,
  current,
  startOpen,
}: {
  viewpoints: readonly Viewpoint[];
  current?: Viewpoint;
  startOpen: boolean;
}): ReactElement {
  const groups = [...new Set(viewpoints.map(({ group }) => group))];
  return (
    <details className="scene-card scene-viewpoints" open={startOpen}>
      <summary>
        <Eye aria-hidden /> Viewpoints
      </summary>
      {groups.map((name) => (
        <fieldset key={name}>
          <legend>{name}</legend>
          {viewpoints
            .filter(({ group }) => group === name)
            .map((viewpoint) => (
              <Button
                key={viewpoint.id}
                variant="quiet"
                aria-pressed={viewpoint === current}
                onClick={() => lookFrom(viewpoint)}
              >
                <span>{viewpoint.label}</span>
                {viewpoint.tested && (
                  <StatusBadge status={viewpoint.tested.finding.status}>
                    <span className="visually-hidden">{STATUS_WORDS[viewpoint.tested.finding.status]}</span>
                  </StatusBadge>
                )}
              </Button>
            ))}
        </fieldset>
      ))}
    </details>
  );
}
