import { edit, useDocument } from '../../state/document.ts';
import { select, useWorkspace } from '../../state/workspace.ts';
import { addThings, type Copyable } from '../editing/arrange.ts';
import { LAYER_OF, type Drawn } from '../editing/things.ts';

/** What is drawn on a hidden layer would seem to have been lost. */
export function showLayerOf(kind: Drawn['kind']): void {
  useWorkspace.setState(({ visibleLayers }) => ({
    visibleLayers: { ...visibleLayers, [LAYER_OF[kind]]: true },
  }));
}

/** Adds things of one kind as one undo step, and selects them. Says whether that was allowed. */
export function addAndSelect(label: string, kind: Copyable['kind'], values: readonly object[]): boolean {
  const things = values.map((value) => ({ kind, value }));
  const { edits, added } = addThings(useDocument.getState().draft, things);
  if (!edit(label, edits)) return false;
  showLayerOf(kind);
  select(added);
  return true;
}
