import type { ReactNode } from 'react';
import { CROSSING_TYPES, STANDARDS } from '../../src/project/terms.ts';
import { trackName } from '../../src/site/crossing.ts';
import { STRUCTURE_GAUGE, TRACK_GAUGE } from '../../src/standards/assumptions.ts';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { STANDARD_NAMES } from '../../src/standards/editions.ts';
import { useDocument } from '../state/document.ts';
import { DraftNumber, DraftSelect, DraftSpeed, DraftText } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';
import { Notice } from '../ui/Status.tsx';
import { GridField } from './GridField.tsx';

const NOT_GIVEN = 'not given';

export default function SitePanel(): ReactNode {
  const { standard = 'gb', type, tracks, source } = useDocument(({ draft }) => draft);
  const types = CROSSING_TYPES.filter(
    (other) => other === type || TYPE_TRAITS[other].standards.includes(standard),
  );
  const path = TYPE_TRAITS[type].way === 'path';
  return (
    <>
      <Section title="Crossing">
        <DraftText label="Name" path={['name']} placeholder="Untitled crossing" />
        <DraftSelect
          label="Standard"
          path={['standard']}
          fallback="gb"
          options={STANDARDS.map((id) => [id, STANDARD_NAMES[id]])}
        />
        <DraftSelect
          label="Type"
          layout="wide"
          path={['type']}
          fallback={type}
          options={types.map((id) => [id, `${TYPE_TRAITS[id].short}: ${TYPE_TRAITS[id].name}`])}
        />
        <GridField />
      </Section>
      <Section title={path ? 'Path' : 'Road'}>
        <DraftText label={path ? 'Path name' : 'Road name'} path={['road', 'name']} />
        <DraftNumber
          label={path ? 'Path width' : 'Carriageway width'}
          path={['road', 'width']}
          placeholder={NOT_GIVEN}
        />
        {!path && (
          <>
            <DraftNumber label="Left footway" path={['road', 'footways', 'left']} placeholder="none" />
            <DraftNumber
              label="Right footway"
              path={['road', 'footways', 'right']}
              placeholder="none"
              hint="Left and right are as seen facing rising chainage."
            />
            <DraftSpeed
              label="Road speed, 85th percentile"
              path={['road', 'speed85']}
              placeholder={NOT_GIVEN}
            />
          </>
        )}
      </Section>
      {tracks.map((track, index) => (
        <Section key={index} title={trackName(track, index)}>
          <DraftText label="Track name" path={['tracks', index, 'name']} placeholder={`Track ${index + 1}`} />
          <DraftSpeed label="Train speed" path={['tracks', index, 'speed']} placeholder={NOT_GIVEN} />
        </Section>
      ))}
      <Section title="Assumptions">
        <DraftNumber label="Track gauge" path={['gauge']} placeholder={TRACK_GAUGE[standard]} />
        <DraftNumber
          label="Structure gauge"
          path={['structureGauge']}
          placeholder={STRUCTURE_GAUGE}
          hint="From the running edge. The default is unverified."
        />
      </Section>
      {source && (
        <Section title="Source">
          {source.approximate && (
            <Notice tone="warning">
              This geometry is approximate. Survey the site before relying on it.
            </Notice>
          )}
          {[source.file, source.credit, ...(source.assumed ?? [])].map(
            (line, i) => line && <p key={i}>{line}</p>,
          )}
        </Section>
      )}
    </>
  );
}
