import type { Attachments } from '../../src/formats/file.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { useDocument } from './document.ts';
import { useWorkspace } from './workspace.ts';

// `randomUUID` is missing on a page served over plain HTTP.
export const newDocumentId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** Shows another project. The one that was open stays among the recent ones. */
export function openDocument(draft: Draft, files: Attachments = {}, id = newDocumentId()): void {
  useWorkspace.setState({ selection: [], cursor: undefined, focus: undefined });
  useDocument.setState({ id, draft, files, past: [], future: [], gesture: undefined });
  useWorkspace.setState({ screen: 'design', dialog: undefined, panel: 'findings' });
}
