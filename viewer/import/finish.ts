import type { NamedFile } from '../../src/formats/file.ts';
import { mergeImport } from '../../src/formats/import/merge.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { editOrThrow, useDocument } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { openDocument } from '../state/open.ts';

/** What is still to be drawn, in words. */
export function missingFrom({ road, tracks }: Draft): string | undefined {
  if (!road.alignment) return tracks.length > 0 ? 'the road' : 'the road and the railway';
  return tracks.length > 0 ? undefined : 'the railway';
}

/** Opens the import as a new project, or adds it to the open one as one undo step. */
export function finishImport(draft: Draft, files: NamedFile[], adding: boolean): void {
  const attachments = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  if (adding) {
    const open = useDocument.getState().draft;
    const merged = mergeImport(open, draft);
    const keys = Object.keys({ ...open, ...merged }) as (keyof Draft)[];
    const edits = keys
      .filter((key) => merged[key] !== open[key])
      .map((key) => ({ path: [key], value: merged[key] }));
    editOrThrow('Import', edits, attachments);
  } else openDocument(draft, attachments);
  const missing = missingFrom(useDocument.getState().draft);
  if (missing) notify({ text: `Imported. Now draw or import ${missing}.` });
}
