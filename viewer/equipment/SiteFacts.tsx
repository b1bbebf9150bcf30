import type { ReactNode } from 'react';
import { SIDES } from '../../src/project/terms.ts';
import { electrificationOf } from '../../src/site/layout/inputs.ts';
import { sideName } from '../../src/site/names.ts';
import type { Site, Track } from '../../src/site/site.ts';
import { DraftCheck, DraftNumber, DraftSelect } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';

const ELECTRIFICATION = [
  ['', 'Not given'],
  ['none', 'None'],
  ['overhead', 'Overhead wires'],
  ['third-rail', 'Third rail'],
] as const;

function TrackFacts({ site, track }: { site: Site; track: Track }): ReactNode {
  const path = ['tracks', track.index];
  return (
    <Section title={track.name}>
      <DraftSelect
        label="Electrification"
        path={[...path, 'electrification']}
        fallback=""
        options={ELECTRIFICATION}
      />
      {electrificationOf(track) === 'overhead' && (
        <DraftNumber label="Wire height above rail" path={[...path, 'wireHeight']} placeholder="not given" />
      )}
      {!site.traits.userDecides && site.type !== 'ahb' && (
        <DraftNumber
          label="Braking rate, m/s²"
          quantity="number"
          path={[...path, 'brakingRate']}
          placeholder="not given"
        />
      )}
    </Section>
  );
}

/** The facts about the site that decide which equipment it needs. */
export function SiteFacts({ site }: { site: Site }): ReactNode {
  const automatic = site.type === 'ahb' || site.traits.locallyMonitored;
  return (
    <>
      <Section title="What the layout depends on">
        <DraftCheck label="Animals cross, or trespass is a risk" path={['trespassRisk']} />
        {automatic &&
          SIDES.map((side) => (
            <DraftNumber
              key={side}
              label={`Road narrows to the ${sideName(site, side)} at`}
              path={['road', 'narrows', side]}
              placeholder="does not"
              hint={side === 'end' ? 'Along the road from the nearest rail.' : undefined}
            />
          ))}
      </Section>
      {site.tracks.map((track) => (
        <TrackFacts key={track.index} site={site} track={track} />
      ))}
    </>
  );
}
