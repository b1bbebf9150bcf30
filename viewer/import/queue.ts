import { create } from 'zustand';
import type { NamedFile } from '../../src/formats/file.ts';
import { closeDialog, openDialog } from '../state/workspace.ts';

/** The files that wait for their preview. `turn` changes with the first of them. */
export const useImportQueue = create<{ files: NamedFile[]; turn: number }>(() => ({ files: [], turn: 0 }));

export function startImport(files: NamedFile[]): void {
  if (files.length === 0) return;
  useImportQueue.setState(({ turn }) => ({ files, turn: turn + 1 }));
  openDialog('import');
}

export function nextImport(): void {
  const rest = useImportQueue.getState().files.slice(1);
  if (rest.length > 0) return startImport(rest);
  useImportQueue.setState({ files: [] });
  closeDialog();
}
