import { RotateCcw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { findingKey } from '../../src/findings/finding.ts';
import { formatNumber } from '../../src/findings/format.ts';
import { InputError } from '../../src/project/input-error.ts';
import type { Override } from '../../src/project/schema/equipment.ts';
import { equipmentById, setEquipment } from '../../src/site/layout/edits.ts';
import type { Equipment } from '../../src/site/layout/equipment.ts';
import { overridePath, overridesOf } from '../../src/site/layout/ids.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit, editOrThrow } from '../state/document.ts';
import type { Selected } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftNumber, DraftText } from '../ui/draft-fields.tsx';
import { CheckField, TextField } from '../ui/fields.tsx';
import { FindingText } from '../ui/Finding.tsx';
import { Section } from '../ui/Section.tsx';
import { remove, reset, troublesOf, wasChanged } from './changes.ts';
import './equipment.css';

type Key = Exclude<keyof Override, 'present'>;

const LABELS: Record<Key, string> = {
  setback: 'Setback from the rail',
  distance: 'Distance along the track',
  offset: 'Offset from the edge',
  length: 'Length',
  width: 'Width of face',
  height: 'Height',
  top: 'Top height',
  underside: 'Underside height',
  lean: 'Lean when raised',
  lamps: 'Lamps, from the pivot',
  skirt: 'Skirt',
  white: 'A white light, in place of red and green',
  spacing: 'Spacing',
  diagram: 'Diagram number',
  legend: 'Words',
};

const OWN_LABELS: Partial<Record<Equipment['kind'], Partial<Record<Key, string>>>> = {
  barrier: { length: 'Boom length', width: 'Width of machine' },
  'centre-line': { offset: 'Offset left of centre' },
  'yellow-box': { offset: 'Shift along the road' },
  panel: { offset: 'Extra beyond the road', width: 'Width outside each rail' },
  'trespass-guard': { offset: 'Gap from the surface' },
  fence: { length: 'Length along the railway' },
};

function labelOf(item: Equipment, key: Key): string {
  if (key === 'offset' && item.values.distance !== undefined) return 'Left of the track centre';
  return OWN_LABELS[item.kind]?.[key] ?? LABELS[key];
}

function readLamps(text: string): number[] | undefined {
  if (text.trim() === '') return undefined;
  if (text.trim().toLowerCase() === 'none') return [];
  const lamps = text
    .split(/[,;\s]+/)
    .filter(Boolean)
    .map(Number);
  if (lamps.every(Number.isFinite)) return lamps;
  throw new InputError({
    problem: 'this is not a list of distances',
    cure: 'Type metres from the pivot, such as 2, 4.1, or "none".',
  });
}

const showLamps = (lamps: number[]): string =>
  lamps.map((lamp) => formatNumber(lamp, 2)).join(', ') || 'none';

/** Empty while the value is automatic, which then shows faintly. */
function Value({ item, name, set }: { item: Equipment; name: Key; set: Override }): ReactNode {
  const [label, value] = [labelOf(item, name), item.values[name]!];
  const path = [...overridePath(item.id), name];
  if (typeof value === 'number')
    return (
      <DraftNumber
        label={label}
        path={path}
        quantity={name === 'lean' ? 'angle' : 'length'}
        placeholder={value}
      />
    );
  if (typeof value === 'string') return <DraftText label={label} path={path} placeholder={value} />;
  if (typeof value === 'boolean') {
    const change = (next: boolean): unknown =>
      edit('Change equipment', setEquipment(item.id, { [name]: next }));
    return <CheckField label={label} checked={value} onChange={change} />;
  }
  const commit = (text: string): void =>
    editOrThrow('Change lamps', setEquipment(item.id, { lamps: readLamps(text) }));
  return (
    <TextField
      label={label}
      unit="m"
      value={set.lamps && showLamps(set.lamps)}
      placeholder={showLamps(value)}
      onCommit={commit}
    />
  );
}

export default function EquipmentInspector({ selected }: { selected: Selected }): ReactNode {
  const { site, findings } = useAnalysis();
  const item = site && selected.kind === 'equipment' ? equipmentById(site, selected.id) : undefined;
  if (!site || !item) {
    return (
      <Section title="Equipment">
        <p className="equipment-note">This crossing no longer has that item.</p>
      </Section>
    );
  }
  const set = overridesOf(site.project)[item.id] ?? {};
  const diagram = 'diagram' in item && /\d/.test(item.diagram ?? '') && `Diagram ${item.diagram}. `;
  return (
    <Section
      title={item.name}
      actions={
        <>
          <IconButton
            icon={RotateCcw}
            label="Reset"
            disabled={!wasChanged(site, item.id)}
            onClick={() => reset(site, item)}
          />
          <IconButton icon={Trash2} label="Remove" onClick={() => remove(site, item)} />
        </>
      }
    >
      {troublesOf(findings, item.id).map((finding) => (
        <div key={findingKey(finding)} className="equipment-trouble">
          <FindingText finding={finding} />
          {finding.fix && (
            <Button onClick={() => edit(finding.fix!.label, finding.fix!.edits)}>{finding.fix.label}</Button>
          )}
        </div>
      ))}
      {(Object.keys(item.values) as Key[]).map((name) => (
        <Value key={name} item={item} name={name} set={set} />
      ))}
      <p className="equipment-note">{diagram}Faint values are automatic; empty a field to go back to one.</p>
    </Section>
  );
}
