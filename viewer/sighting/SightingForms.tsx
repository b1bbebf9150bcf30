import type { ReactNode } from 'react';
import { capitalised } from '../../src/findings/format.ts';
import { SIDES } from '../../src/project/terms.ts';
import { fromName, sideName } from '../../src/site/names.ts';
import { leastDecisionDistance } from '../../src/site/sight/decision-points.ts';
import { defaultEyeHeight } from '../../src/site/sight/heights.ts';
import { isVegetation, standingTrain } from '../../src/site/sight/solids.ts';
import type { Site } from '../../src/site/site.ts';
import {
  EXAMPLE_VEHICLE,
  EYE_HEIGHT,
  STANDING_TRAIN,
  TARGET_HEIGHT,
  WALKING_SPEED,
} from '../../src/standards/sighting.ts';
import { edit } from '../state/document.ts';
import { DraftCheck, DraftNumber, DraftSelect } from '../ui/draft-fields.tsx';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { Section } from '../ui/Section.tsx';

const TRAIN = ['sighting', 'standingTrain'];

function StandingTrainFields({ site }: { site: Site }): ReactNode {
  const spec = site.project.sighting?.standingTrain;
  const train = standingTrain(site);
  const place = (track: string): void => {
    const value = track ? { from: 'end', distance: 20, ...spec, track } : undefined;
    edit('Place standing train', [{ path: TRAIN, value }]);
  };
  const tracks = site.tracks.map(({ name }) => [name, `On ${name}`] as const);
  return (
    <>
      <SelectField
        label="Standing train"
        value={train?.track.name ?? ''}
        options={[['', 'None'], ...tracks]}
        onChange={place}
      />
      {train && (
        <>
          <DraftSelect
            label="It stands to the"
            path={[...TRAIN, 'from']}
            fallback="end"
            options={SIDES.map((from) => [from, capitalised(fromName(train.track, from))])}
          />
          <NumberField
            label="Its nearer end is at"
            min={0}
            max={10_000}
            value={spec!.distance}
            onCommit={(value) => edit('Move standing train', [{ path: [...TRAIN, 'distance'], value }])}
          />
          <DraftNumber label="Its length" path={[...TRAIN, 'length']} placeholder={STANDING_TRAIN.length} />
        </>
      )}
    </>
  );
}

export function WhatIfForm({ site }: { site: Site }): ReactNode {
  const hint = site.project.obstacles?.some(isVegetation)
    ? 'Hedges and trees grow up and out by this much.'
    : 'No obstacle is a hedge or a tree.';
  return (
    <Section title="What if">
      <DraftNumber
        label="Vegetation growth"
        path={['sighting', 'growth']}
        placeholder={0}
        min={0}
        max={10}
        hint={hint}
      />
      {site.tracks.length > 1 && <StandingTrainFields site={site} />}
    </Section>
  );
}

const TRAVERSES = [
  ['', 'Both decision points'],
  ['past-furthest-rail', '2 m past the far rail'],
] as const;

function DecidingFields({ site }: { site: Site }): ReactNode {
  const { type } = site;
  const none = type === 'barrow' ? 'no vehicles' : undefined;
  const uneven = `${WALKING_SPEED.uneven} m/s where the surface is not at rail level.`;
  return (
    <>
      <DraftNumber
        label="Walking speed"
        path={['users', 'walkingSpeed']}
        quantity="m/s"
        placeholder={WALKING_SPEED.level}
        hint={uneven}
      />
      <DraftCheck label="Vulnerable users (half as long again)" path={['users', 'vulnerable']} />
      {(type === 'uwc' || type === 'barrow') && (
        <>
          <DraftNumber
            label="Vehicle length"
            path={['users', 'vehicleLength']}
            placeholder={none ?? EXAMPLE_VEHICLE.length}
          />
          <DraftNumber
            label="Vehicle speed"
            path={['users', 'vehicleSpeed']}
            quantity="m/s"
            placeholder={none ?? EXAMPLE_VEHICLE.speed}
          />
        </>
      )}
      {SIDES.map((side) => (
        <DraftNumber
          key={side}
          label={`${capitalised(sideName(site, side))} decision point`}
          path={['sighting', 'decisionPoints', side]}
          placeholder={leastDecisionDistance(site)}
        />
      ))}
      <DraftSelect label="Traverse" path={['sighting', 'traverse']} fallback="" options={TRAVERSES} />
      {type === 'uwc' && (
        <DraftNumber label="Eye behind decision point" path={['sighting', 'eyeSetback']} placeholder={0} />
      )}
    </>
  );
}

export function UsersForm({ site }: { site: Site }): ReactNode {
  return (
    <Section title="Users and eyes">
      {site.traits.userDecides && <DecidingFields site={site} />}
      <DraftNumber label="Eye height" path={['sighting', 'eyeHeight']} placeholder={defaultEyeHeight(site)} />
      <DraftNumber
        label="Height that must be seen"
        path={['sighting', 'targetHeight']}
        placeholder={TARGET_HEIGHT}
      />
      {(site.traits.locallyMonitored || site.type === 'open') && (
        <DraftNumber
          label="Train driver's eye height"
          path={['sighting', 'trainEyeHeight']}
          placeholder={EYE_HEIGHT.trainDriver}
        />
      )}
    </Section>
  );
}
