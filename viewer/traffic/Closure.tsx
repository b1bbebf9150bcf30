import type { ReactNode } from 'react';
import { phaseText, timelineDrawing } from '../../src/drawing/timeline.ts';
import { metres, seconds } from '../../src/findings/format.ts';
import { crossingLength } from '../../src/site/layout/length.ts';
import type { Site } from '../../src/site/site.ts';
import { closureSequence, type ClosureSequence, type Phase } from '../../src/site/traffic/closure.ts';
import { hasCrossingSpeed, strikeInDistance, strikeInTime } from '../../src/site/traffic/strike-in.ts';
import { ARRIVAL, ROAD_OPEN_TIME } from '../../src/standards/closure.ts';
import { DrawingCanvas } from '../profile/DrawingCanvas.tsx';
import { useAnalysis } from '../state/analysis.ts';
import { DraftNumber, DraftSpeed } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';
import { useSize } from '../ui/use-size.ts';
import { Figures, type Figure } from './Figures.tsx';

/** The phases whose length the user may set, and the key of each. */
const KEYS: Partial<Record<Phase['id'], string>> = {
  amber: 'amber',
  wait: 'red',
  entrance: 'lowering',
  raising: 'raising',
  approach: 'approach',
};

function Timeline({ sequence }: { sequence: ClosureSequence }): ReactNode {
  const [ref, { width }] = useSize();
  const label = sequence.phases
    .map((phase) => `${phase.name}: from ${seconds(phase.from)}, for ${phaseText(phase)}.`)
    .join(' ');
  return (
    <div ref={ref} className="traffic-timeline">
      {width > 0 && (
        <DrawingCanvas drawing={timelineDrawing(sequence, { width })} label={`Timeline. ${label}`} />
      )}
    </div>
  );
}

function figuresOf(site: Site, length: number, { closesRoad, duration }: ClosureSequence): Figure[] {
  if (!closesRoad) return [];
  const time = strikeInTime(site, length);
  const shut: Figure = ['Road shut for one train', seconds(duration)];
  if (time === undefined) return [shut];
  const distances = site.tracks.map((track): Figure => {
    const distance = strikeInDistance(site, length, track);
    return [
      `Strike-in distance, ${track.name}`,
      distance === undefined ? distance : metres(distance),
      'needs its speed',
    ];
  });
  return [shut, ['Strike-in time', seconds(time)], ...distances];
}

function limitsText({ standard }: Site): string {
  const arrivals =
    standard === 'gb'
      ? `Half of all trains should arrive within ${ARRIVAL.half} s of the amber, and 95% within ${ARRIVAL.most} s. `
      : '';
  return `${arrivals}The road stays shut for a second train unless it can open for ${ROAD_OPEN_TIME[standard]} s.`;
}

export function Closure({ site }: { site: Site }): ReactNode {
  const warning = useAnalysis(
    ({ findings }) => findings.find(({ rule }) => rule === 'warning-time')?.measured,
  );
  const length = crossingLength(site);
  const sequence = closureSequence(site, length, warning);
  const automatic = strikeInTime(site, length) !== undefined;
  const timed = sequence.phases.filter(
    ({ id }) => sequence.closesRoad && KEYS[id] && !(automatic && id === 'approach'),
  );
  return (
    <Section
      title={`${sequence.closesRoad ? 'Closure sequence' : 'Warning of a train'}: ${site.traits.short}`}
    >
      <Timeline sequence={sequence} />
      <p className="muted">
        {sequence.closesRoad
          ? sequence.clause && `${sequence.clause}. `
          : `Nothing shuts the way for a train: users judge for themselves.${warning ? '' : ' The warning time drawn is only an example.'}`}
        {automatic && limitsText(site)}
      </p>
      {sequence.closesRoad && <Figures label="Closure times" figures={figuresOf(site, length, sequence)} />}
      {hasCrossingSpeed(site) &&
        site.tracks.map(({ index, name, speed }) => (
          <DraftSpeed
            key={index}
            path={['tracks', index, 'crossingSpeed']}
            label={`Crossing speed, ${name}`}
            placeholder={speed ?? 'not known'}
          />
        ))}
      {timed.map(({ id, name, from, to }) => (
        <DraftNumber
          key={id}
          path={['closure', KEYS[id]!]}
          label={name.replace('Entrance b', 'B')}
          quantity="time"
          min={0.1}
          digits={1}
          placeholder={to - from}
        />
      ))}
      <DraftNumber
        path={['closure', 'trainLength']}
        label="Train length"
        min={1}
        max={2000}
        placeholder={sequence.trainLength}
      />
    </Section>
  );
}
