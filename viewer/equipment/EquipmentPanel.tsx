import { RotateCcw, Trash2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { resetEquipment } from '../../src/site/layout/edits.ts';
import { allEquipment, type Equipment, type Layout } from '../../src/site/layout/equipment.ts';
import { overridesOf, resetAllEquipment, trackOfId } from '../../src/site/layout/ids.ts';
import { layoutOf } from '../../src/site/layout/layout.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Section } from '../ui/Section.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import { AddEquipment } from './AddEquipment.tsx';
import { add, remove, reset, selectItem, troublesOf, wasAdded, wasChanged } from './changes.ts';
import { SiteFacts } from './SiteFacts.tsx';
import './equipment.css';

const GROUPS = [
  'Barriers and gates',
  'Signals and telephones',
  'Signs',
  'Markings',
  'Surface and fences',
  'Along the railway',
] as const;

function groupOf(item: Equipment): (typeof GROUPS)[number] {
  if ('pivot' in item) return 'Barriers and gates';
  if ('lines' in item) return 'Markings';
  if (!('at' in item)) return 'Surface and fences';
  if (trackOfId(item.id) !== undefined) return 'Along the railway';
  return item.kind === 'sign' ? 'Signs' : 'Signals and telephones';
}

function Row({ site, item }: { site: Site; item: Equipment }): ReactNode {
  const { id, name } = item;
  const selected = useWorkspace(({ selection }) =>
    selection.some((thing) => 'id' in thing && thing.id === id),
  );
  const status = useAnalysis(({ findings }) => troublesOf(findings, id)[0]?.status);
  const changed = item.overridden && wasChanged(site, id);
  const note = item.overridden && (wasAdded(site, id) ? 'added' : 'changed');
  return (
    <li data-selected={selected}>
      <button type="button" className="name" aria-pressed={selected} onClick={() => selectItem(id)}>
        {name}
        {note && <em> {note}</em>}
      </button>
      {status && <StatusBadge status={status} />}
      {changed && <IconButton icon={RotateCcw} label={`Reset ${name}`} onClick={() => reset(site, item)} />}
      <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => remove(site, item)} />
    </li>
  );
}

function LeftOut({ layout }: { layout: Layout }): ReactNode {
  const removed = layout.absent.filter((absent) => absent.removed);
  return (
    <>
      {removed.length > 0 && (
        <Section title="Removed">
          <ul className="equipment-list">
            {removed.map((absent) => (
              <li key={absent.id}>
                <span className="name">{absent.name}</span>
                {absent.removed!.without && <StatusBadge status={absent.removed!.without} />}
                <IconButton icon={Undo2} label={`Put back ${absent.name}`} onClick={() => add(absent)} />
              </li>
            ))}
          </ul>
        </Section>
      )}
      {layout.dormant.length > 0 && (
        <Section title="Changes not in use">
          <p className="equipment-note">
            This crossing has no such items. The changes are kept in case they return.
          </p>
          <ul className="equipment-list">
            {layout.dormant.map((id) => (
              <li key={id}>
                <code className="name">{id}</code>
                <IconButton
                  icon={Trash2}
                  label={`Discard the change to ${id}`}
                  onClick={() => edit('Discard a change', resetEquipment(id))}
                />
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}

export default function EquipmentPanel(): ReactNode {
  const site = useAnalysis((analysis) => analysis.site);
  if (!site) {
    return (
      <Section title="Equipment">
        <p className="equipment-note">Draw a road across a track, and its equipment is laid out for you.</p>
      </Section>
    );
  }
  const layout = layoutOf(site);
  const items = allEquipment(layout);
  const resetAll = (
    <Button
      icon={RotateCcw}
      disabled={Object.keys(overridesOf(site.project)).length === 0}
      onClick={() => edit('Reset all equipment', resetAllEquipment(site.project))}
    >
      Reset all
    </Button>
  );
  return (
    <>
      <Section title="Equipment" actions={resetAll}>
        <p className="equipment-note">
          Placed for you. Drag an item on the plan, or pick it here to type its position.
        </p>
        <AddEquipment site={site} />
      </Section>
      <LeftOut layout={layout} />
      {GROUPS.map((group, i) => {
        const members = items.filter((item) => groupOf(item) === group);
        return (
          members.length > 0 && (
            <details key={group} className="equipment-group" open={i < 2}>
              <summary>
                {group} <span>{members.length}</span>
              </summary>
              <ul className="equipment-list">
                {members.map((item) => (
                  <Row key={item.id} site={site} item={item} />
                ))}
              </ul>
            </details>
          )
        );
      })}
      <SiteFacts site={site} />
    </>
  );
}
