import { safeFileName, type NamedFile } from '../../src/formats/file.ts';
import { readBundle, usedFiles, writeBundle } from '../../src/formats/project/bundle.ts';
import { projectText, readProject } from '../../src/formats/project/file.ts';
import { attachmentNames } from '../../src/project/attachments.ts';
import { useDocument, type Contents } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { openDocument } from '../state/open.ts';
import { download } from '../ui/files.ts';

export function openProjects(chosen: NamedFile[]): void {
  // All are read before any opens, so that a bad one leaves the open project in place.
  const bundles = chosen.map(readBundle);
  for (const { draft, files } of bundles) openDocument(draft, files);
  if (bundles.length > 1)
    notify({ text: `${bundles.length} projects were opened. The others are on the start screen.` });
}

/** Opens a project whose other files can be fetched by name. */
export async function openProjectWith(
  file: NamedFile,
  fetchFile: (name: string) => Promise<NamedFile>,
): Promise<void> {
  const draft = readProject(file);
  const attached = await Promise.all(attachmentNames(draft).map(fetchFile));
  openDocument(draft, Object.fromEntries(attached.map(({ name, bytes }) => [name, bytes])));
}

/** A project with terrain or pictures is saved as one bundle, unless `alone` asks for just its own file. */
export function saveProject(alone = false, { draft, files }: Contents = useDocument.getState()): void {
  const stem = safeFileName(draft.name);
  if (alone || Object.keys(usedFiles({ draft, files })).length === 0)
    download(`${stem}.lx.json`, projectText(draft), 'application/json');
  else download(`${stem}.lx.zip`, writeBundle({ draft, files }), 'application/zip');
}
