import { needsAttention, worstFirst, type Finding } from '../../src/findings/finding.ts';
import { addEquipment, removeEquipment, resetEquipment } from '../../src/site/layout/edits.ts';
import type { Absent, Equipment } from '../../src/site/layout/equipment.ts';
import { isExtra } from '../../src/site/layout/extras.ts';
import { overridesOf } from '../../src/site/layout/ids.ts';
import type { Site } from '../../src/site/site.ts';
import { edit } from '../state/document.ts';
import { select } from '../state/workspace.ts';

export const selectItem = (id: string): void => select([{ kind: 'equipment', id }]);

export const wasAdded = (site: Site, id: string): boolean =>
  isExtra(id) || overridesOf(site.project)[id]?.present === true;

/** Whether the user set any of its values. */
export const wasChanged = (site: Site, id: string): boolean =>
  Object.keys(overridesOf(site.project)[id] ?? {}).some((key) => key !== 'present');

/** An item that was added stays, in its automatic place. */
export function reset(site: Site, { id }: Equipment): void {
  edit('Reset equipment', [...resetEquipment(id), ...(wasAdded(site, id) ? addEquipment(id) : [])]);
}

export function remove(site: Site, { id }: Equipment): void {
  if (edit('Remove equipment', removeEquipment(site, id))) select([]);
}

export function add({ id, removed }: Pick<Absent, 'id' | 'removed'>): void {
  if (edit('Add equipment', removed ? resetEquipment(id) : addEquipment(id))) selectItem(id);
}

/** What is wrong with an item, worst first. */
export const troublesOf = (findings: readonly Finding[], id: string): Finding[] =>
  findings
    .filter((finding) => finding.item?.split(':')[0] === id && needsAttention(finding))
    .sort(worstFirst);
