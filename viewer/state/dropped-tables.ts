// Tables dropped on an open crossing, held until a dialog takes them.
import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { NamedFile } from '../../src/formats/file.ts';
import { openDialog, useWorkspace } from './workspace.ts';

export const useDroppedTables = create<{ files: NamedFile[] }>(() => ({ files: [] }));

const forget = (): void => useDroppedTables.setState({ files: [] });

/** A dialog that is waiting for a table gets it. Otherwise the user is asked what it holds. */
export function offerTables(files: NamedFile[]): void {
  const { dialog } = useWorkspace.getState();
  if (files.length > 1 || (dialog !== 'census' && dialog !== 'attach-survey')) openDialog('dropped-tables');
  useDroppedTables.setState({ files });
}

export function useDroppedTable(read: (file: NamedFile) => void): void {
  const file = useDroppedTables(({ files }) => files[0]);
  const take = useEffectEvent(read);
  useEffect(() => {
    if (!file) return;
    forget();
    take(file);
  }, [file]);
}

useWorkspace.subscribe((now, before) => {
  if (before.dialog && !now.dialog) forget();
});
