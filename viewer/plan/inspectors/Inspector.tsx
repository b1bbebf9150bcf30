import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Fragment, useEffect, useRef, type ReactNode } from 'react';
import { toDegrees, toRadians } from '../../../geometry/angle.ts';
import { formatMileage } from '../../../src/drawing/mileage.ts';
import { capitalised, metres } from '../../../src/findings/format.ts';
import { statedChainage } from '../../../src/project/alignments.ts';
import type { Track } from '../../../src/site/site.ts';
import { runAction } from '../../app/actions.ts';
import { ActionButton } from '../../app/ActionButton.tsx';
import { editOrThrow } from '../../state/document.ts';
import { useWorkspace, type Selected } from '../../state/workspace.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { DraftNumber, DraftSelect, DraftSpeed, DraftText } from '../../ui/draft-fields.tsx';
import { NumberField, SelectField, TextField } from '../../ui/fields.tsx';
import { evaluateQuantity } from '../../ui/quantity.ts';
import { Section } from '../../ui/Section.tsx';
import { built, tidy } from '../editing/alignment-edits.ts';
import { circleOf, circleOutline, type Circle } from '../editing/obstacles.ts';
import { setCorners, setSkew, SKEW_LIMITS } from '../editing/reshape.ts';
import {
  cornersOf,
  exists,
  isDrawn,
  LAYER_OF,
  nameOf,
  pathOf,
  routeOf,
  type Drawn,
  type Sheet,
} from '../editing/things.ts';
import { useSheet } from '../sheet.ts';
import { usePlan } from '../state.ts';
import { Misfits } from './Misfits.tsx';
import { PointButtons, pointFields } from './point-fields.tsx';

interface Props {
  sheet: Sheet;
  thing: Drawn;
}

const RAILWAY_UNITS = [
  ['metres', 'Metres'],
  ['chains', 'Miles and chains'],
  ['yards', 'Miles and yards'],
] as const;

function Mileage({ track }: { track: Track }): ReactNode {
  const units = useWorkspace((state) => state.railwayUnits);
  const { mileage, alignment } = track.spec;
  const chainage = statedChainage(alignment, track.chainage);
  const commit = async (text: string): Promise<void> => {
    const value = text.trim() ? tidy((await evaluateQuantity(text, 'length')) - chainage) : undefined;
    editOrThrow('Change mileage', [{ path: ['tracks', track.index, 'mileage'], value }]);
    if (/ch|y/i.test(text)) useWorkspace.setState({ railwayUnits: /ch/i.test(text) ? 'chains' : 'yards' });
  };
  return (
    <>
      <TextField
        label="Mileage at the crossing"
        value={mileage === undefined ? '' : formatMileage(mileage + chainage, units)}
        placeholder="not given"
        hint="Such as 12 mi 34 ch, or 12 mi 748 yd."
        onCommit={commit}
      />
      <SelectField
        label="Show positions in"
        value={units}
        options={RAILWAY_UNITS}
        onChange={(railwayUnits) => useWorkspace.setState({ railwayUnits })}
      />
    </>
  );
}

function RouteFields({ sheet, thing }: Props): ReactNode {
  const { draft, site } = sheet;
  const alignment = built(routeOf(draft, thing)!.alignment);
  const track = site?.tracks[thing.kind === 'track' ? thing.index : 0];
  return (
    <>
      <Misfits sheet={sheet} thing={thing} />
      {thing.kind === 'road' ? (
        <DraftNumber label="Width" path={['road', 'width']} placeholder="not given" />
      ) : (
        <DraftSpeed label="Speed" path={[...pathOf(thing), 'speed']} placeholder="not given" />
      )}
      {site && track && (
        <NumberField
          label={thing.kind === 'road' && site.tracks.length > 1 ? `Skew to ${track.name}` : 'Skew'}
          quantity="angle"
          value={toDegrees(track.skew)}
          {...SKEW_LIMITS}
          onCommit={(skew) => editOrThrow('Change skew', setSkew(site, track, toRadians(skew)))}
        />
      )}
      <DraftNumber
        label="Start chainage"
        path={[...pathOf(thing), 'alignment', 'startChainage']}
        placeholder={0}
      />
      {track && thing.kind === 'track' && <Mileage track={track} />}
      <div className="row plan-spread">
        <span className="muted">{alignment && `${metres(alignment.length)} long`}</span>
        <Button onClick={() => runAction('element-table')}>Element table</Button>
      </div>
    </>
  );
}

function CircleFields({ sheet, thing, circle }: Props & { circle: Circle }): ReactNode {
  const { centre, diameter } = circle;
  const change = (keys: Partial<Circle>): void =>
    editOrThrow('Change obstacle', setCorners(sheet, thing, circleOutline({ ...circle, ...keys })));
  return (
    <>
      <NumberField
        label="Diameter"
        value={diameter}
        min={0.01}
        onCommit={(value) => change({ diameter: value })}
      />
      <NumberField label="Easting" value={centre.x} onCommit={(x) => change({ centre: { ...centre, x } })} />
      <NumberField label="Northing" value={centre.y} onCommit={(y) => change({ centre: { ...centre, y } })} />
    </>
  );
}

function ChosenPoint({ sheet, thing }: Props): ReactNode {
  const corners = cornersOf(sheet.draft, thing);
  const chosen = usePlan(({ point }) => point);
  const section = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (chosen !== undefined) section.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  if (corners.length === 0) return null;
  const index = chosen !== undefined && chosen < corners.length ? chosen : undefined;
  const step = (by: number) => (): void =>
    usePlan.setState({ point: ((index ?? Math.min(0, -by)) + by + corners.length) % corners.length });
  const props = index === undefined ? undefined : { sheet, thing, corners, index };
  const buttons = (
    <>
      {props && <PointButtons {...props} />}
      <IconButton icon={ChevronLeft} label="Previous point" onClick={step(-1)} />
      <IconButton icon={ChevronRight} label="Next point" onClick={step(1)} />
    </>
  );
  return (
    <div ref={section}>
      {' '}
      <Section
        title={props ? `Point ${props.index + 1} of ${corners.length}` : `${corners.length} points`}
        actions={buttons}
      >
        {props &&
          Object.entries(pointFields(props)).map(([name, field]) => (
            <Fragment key={`${name} ${index}`}>{field}</Fragment>
          ))}
      </Section>
    </div>
  );
}

const OBSTACLE_KINDS = ['building', 'wall', 'fence', 'hedge', 'tree', 'post'].map(
  (kind) => [kind, capitalised(kind)] as const,
);

function OwnFields({ sheet, thing }: Props): ReactNode {
  const key = (name: string): (string | number)[] => [...pathOf(thing), name];
  switch (thing.kind) {
    case 'obstacle':
      return (
        <>
          <DraftText label="Name" path={key('name')} />
          <DraftSelect
            label="Kind"
            path={key('kind')}
            fallback=""
            options={[['', 'Other'], ...OBSTACLE_KINDS]}
          />
          <DraftNumber label="Height" path={key('height')} placeholder="hides all behind" />
        </>
      );
    case 'turning-path':
      return (
        <>
          <DraftText label="Name" path={key('name')} />
          <DraftNumber
            label="Side road's rise"
            quantity="gradient"
            path={key('sideGradient')}
            placeholder="not given"
          />
        </>
      );
    case 'note':
      return (
        <>
          <DraftText label="Text" layout="wide" path={key('text')} />
          <DraftNumber label="Easting" path={key('x')} />
          <DraftNumber label="Northing" path={key('y')} />
        </>
      );
    default:
      return <RouteFields sheet={sheet} thing={thing} />;
  }
}

/** The geometry of the selected road, track, obstacle, turning path or note. */
export default function Inspector({ selected: thing }: { selected: Selected }): ReactNode {
  const sheet = useSheet();
  const lockedLayers = useWorkspace((state) => state.lockedLayers);
  const hasPoint = usePlan(({ point }) => point !== undefined);
  if (!isDrawn(thing) || !exists(sheet.draft, thing)) return null;
  const locked = lockedLayers[LAYER_OF[thing.kind]];
  const circle = thing.kind === 'obstacle' ? circleOf(sheet.draft.obstacles![thing.index]!) : undefined;
  const buttons = [
    'zoom-selection',
    'tool-move',
    ...(thing.kind === 'road' ? [] : ['tool-copy']),
    ...(hasPoint ? [] : ['delete']),
  ];
  return (
    <fieldset className="plan-form" disabled={locked}>
      <Section
        title={nameOf(sheet.draft, thing) + (locked ? ' (locked)' : '')}
        actions={buttons.map((id) => (
          <ActionButton key={id} id={id} />
        ))}
      >
        <OwnFields sheet={sheet} thing={thing} />
        {circle && <CircleFields sheet={sheet} thing={thing} circle={circle} />}
      </Section>
      {!circle && thing.kind !== 'note' && <ChosenPoint sheet={sheet} thing={thing} />}
    </fieldset>
  );
}
