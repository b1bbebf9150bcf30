import type { ReactNode } from 'react';
import { UNIT_NAMES, type DrawingUnit, type ReadOptions } from '../../src/formats/import/imported.ts';
import { CROSSING_TYPES, type CrossingType } from '../../src/project/terms.ts';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { NumberField, SelectField } from '../ui/fields.tsx';
import type { Contents, Outcome } from './import.worker.ts';

export interface Picks {
  crossing: number;
  /** Whether to add to the open project; undefined until that is settled. */
  adding?: boolean;
  type?: CrossingType;
  obstacleHeight?: number;
}

interface Props {
  contents: Contents;
  outcome?: Outcome;
  picks: Picks;
  options: ReadOptions;
  canAdd: boolean;
  hasObstacles: boolean;
  onPicks: (change: Partial<Picks>) => void;
  onOptions: (options: ReadOptions) => void;
}

export function Settings({
  contents,
  outcome,
  picks,
  options,
  canAdd,
  hasObstacles,
  onPicks,
  onOptions,
}: Props): ReactNode {
  const { crossings = [], draft } = outcome ?? {};
  const standard = draft?.standard ?? 'gb';
  const types = CROSSING_TYPES.filter(
    (type) => type === picks.type || TYPE_TRAITS[type].standards.includes(standard),
  );
  return (
    <div className="import-settings">
      {crossings.length > 1 && (
        <SelectField
          label={`Crossing (${crossings.length} found)`}
          layout="wide"
          value={String(picks.crossing)}
          options={crossings.map((name, i) => [String(i), name] as const)}
          onChange={(index) => onPicks({ crossing: Number(index) })}
        />
      )}
      {canAdd && (
        <SelectField
          label="Import into"
          layout="wide"
          value={picks.adding ? 'open' : 'new'}
          options={[
            ['new', 'A new project'],
            ['open', 'The open project'],
          ]}
          onChange={(target) => onPicks({ adding: target === 'open' })}
        />
      )}
      {!picks.adding && (
        <SelectField<CrossingType | ''>
          label="Type of crossing"
          layout="wide"
          value={picks.type ?? ''}
          options={[
            ['', 'From the file, or a guess'],
            ...types.map((type) => [type, `${TYPE_TRAITS[type].short}: ${TYPE_TRAITS[type].name}`] as const),
          ]}
          onChange={(type) => onPicks({ type: type || undefined })}
        />
      )}
      {contents.format === 'DXF' && (
        <SelectField<DrawingUnit | ''>
          label="Drawn in"
          layout="wide"
          value={options.units ?? ''}
          options={[['', 'From the file'], ...(Object.entries(UNIT_NAMES) as [DrawingUnit, string][])]}
          onChange={(units) => onOptions({ units: units || undefined })}
        />
      )}
      {Boolean(contents.profiles?.length) && (
        <SelectField
          label="Profile"
          layout="wide"
          value={options.profile ?? ''}
          options={[
            ['', 'The first design profile'],
            ...contents.profiles!.map((name) => [name, name] as const),
          ]}
          onChange={(profile) => onOptions({ profile: profile || undefined })}
        />
      )}
      {hasObstacles && (
        <NumberField
          label="Height of obstacles"
          layout="wide"
          value={picks.obstacleHeight}
          placeholder="Unlimited"
          min={0.01}
          max={1000}
          onCommit={(obstacleHeight) => onPicks({ obstacleHeight })}
          onClear={() => onPicks({ obstacleHeight: undefined })}
        />
      )}
    </div>
  );
}
