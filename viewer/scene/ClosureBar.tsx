import type { ReactElement } from 'react';
import type { Site } from '../../src/site/site.ts';
import { Player } from './Player.tsx';
import { sequenceOf } from './shows.ts';
import { useScene } from './state.ts';

/** Seconds of open road before and after the sequence. */
export const LEAD_IN = 1;

/** The row of the timeline on which each phase is drawn. */
const ROWS: Record<string, number> = {
  amber: 0,
  red: 0,
  entrance: 1,
  exit: 1,
  raising: 1,
  approach: 2,
  train: 2,
};

export function ClosureBar({ site }: { site: Site }): ReactElement {
  const { phases, duration } = sequenceOf(site);
  const time = useScene((state) => state.progress);
  const whole = duration + 2 * LEAD_IN;
  const now = phases
    .filter(({ id, from, to }) => id in ROWS && time >= from && time < to)
    .map(({ name }) => name);
  return (
    <Player label="Closure sequence" from={-LEAD_IN} to={duration + LEAD_IN} rate={1} unit="s">
      <p className="scene-now">{now.join(' · ') || 'Open to the road'}</p>
      <div className="scene-phases" aria-hidden>
        {phases.map(
          ({ id, name, from, to }) =>
            id in ROWS && (
              <span
                key={id}
                data-phase={id}
                title={name}
                style={{
                  top: ROWS[id]! * 7,
                  left: `${(100 * (from + LEAD_IN)) / whole}%`,
                  width: `${(100 * (to - from)) / whole}%`,
                }}
              />
            ),
        )}
      </div>
    </Player>
  );
}
