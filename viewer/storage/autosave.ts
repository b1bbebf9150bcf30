import { create } from 'zustand';
import { InputError } from '../../src/project/input-error.ts';
import { attachmentNames } from '../../src/project/attachments.ts';
import { runAction } from '../app/actions.ts';
import { useDocument, type Contents } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { newDocumentId, openDocument } from '../state/open.ts';
import { saveProject } from './project-files.ts';
import { listProjects, readStored, removeStored, writeStored, type Summary } from './shelf.ts';

/** `saves` counts finished saves, so that lists can refresh. */
export const useAutosave = create<{ status: 'saved' | 'saving' | 'failed'; saves: number }>(() => ({
  status: 'saved',
  saves: 0,
}));

/** Where a document of this tab is kept, and what was last put there. */
interface Slot {
  id: string;
  revision: number;
  edited: boolean;
  /** Added to the name in the list, where this is a copy made after a clash. */
  suffix: string;
  saved?: Contents;
  failed?: boolean;
}

const slots = new Map<string, Slot>();
const waiting = new Map<string, Contents>();
const TAB_KEY = 'levelcross.open';
let saving = false;

function rememberInTab(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // The project is still in the list of recent ones.
  }
}

/** Opening one example or file again and again should not fill the list. */
async function dropUneditedTwins({ id, name }: Summary, { draft }: Contents): Promise<void> {
  for (const other of await listProjects()) {
    if (other.id === id || other.edited || other.name !== name) continue;
    if (JSON.stringify((await readStored(other.id))?.draft) === JSON.stringify(draft))
      await removeStored(other.id);
  }
}

async function save(slot: Slot, contents: Contents): Promise<void> {
  const { draft, files } = contents;
  const name = (draft.name || 'Untitled crossing') + slot.suffix;
  const edited = slot.edited || slot.saved !== undefined;
  const summary = {
    id: slot.id,
    name,
    type: draft.type,
    saved: Date.now(),
    revision: slot.revision + 1,
    edited,
  };
  const used = attachmentNames(draft).filter((file) => Object.hasOwn(files, file));
  const same =
    slot.saved?.files === files &&
    String(attachmentNames(slot.saved.draft)) === String(attachmentNames(draft));
  if (
    await writeStored(
      summary,
      draft,
      same ? undefined : Object.fromEntries(used.map((file) => [file, files[file]!])),
    )
  ) {
    Object.assign(slot, { revision: summary.revision, edited, saved: contents });
    if (!edited) await dropUneditedTwins(summary, contents);
    return;
  }
  Object.assign(slot, {
    id: newDocumentId(),
    revision: 0,
    edited: true,
    suffix: ' (copy)',
    saved: undefined,
  });
  notify({
    tone: 'warning',
    text: 'Another tab changed or removed this project. Nothing was overwritten: this tab now saves to a copy, listed on the start screen.',
  });
  await save(slot, contents);
}

function reportFailure(error: unknown): void {
  if (useAutosave.getState().status === 'failed') return;
  const why =
    (error as Error | null)?.name === 'QuotaExceededError'
      ? "This browser's storage is full"
      : 'This browser refuses to store projects';
  notify({
    tone: 'error',
    text: `${why}, so your changes are not being saved. Download the project to keep them.`,
    action: { label: 'Download', run: () => runAction('save') },
  });
  useAutosave.setState({ status: 'failed' });
}

/** Saves at once and one at a time, since a closing page cannot wait for a delayed save. */
async function drain(): Promise<void> {
  if (saving) return;
  saving = true;
  if (useAutosave.getState().status === 'saved') useAutosave.setState({ status: 'saving' });
  for (const [id, contents] of waiting) {
    waiting.delete(id);
    const slot = slots.get(id) ?? { id, revision: 0, edited: false, suffix: '' };
    slots.set(id, slot);
    try {
      await save(slot, contents);
      slot.failed = false;
      if (id === useDocument.getState().id) rememberInTab(slot.id);
      useAutosave.setState(({ saves }) => ({
        status: waiting.size > 0 ? 'saving' : 'saved',
        saves: saves + 1,
      }));
    } catch (error) {
      slot.failed = true;
      reportFailure(error);
    }
  }
  saving = false;
}

export async function openStored(id: string): Promise<void> {
  const stored = await readStored(id);
  if (!stored)
    throw new InputError({
      problem: 'That project is no longer stored in this browser',
      cure: 'Open its file instead.',
    });
  const { summary, draft, files } = stored;
  const documentId = newDocumentId();
  const suffix = summary.name.slice((draft.name || 'Untitled crossing').length);
  slots.set(documentId, {
    id,
    revision: summary.revision,
    edited: summary.edited,
    suffix,
    saved: { draft, files },
  });
  useAutosave.setState({ status: 'saved' });
  rememberInTab(id);
  openDocument(draft, files, documentId);
}

/** After a reload, opens what this tab had open. */
export async function reopenInTab(): Promise<void> {
  const id = await Promise.resolve()
    .then(() => sessionStorage.getItem(TAB_KEY))
    .catch(() => null);
  if (id) await openStored(id);
}

/** A project that the browser would not store is about to leave the page. */
function offerLeft(left: Contents): void {
  notify({
    tone: 'error',
    text: `“${left.draft.name || 'Untitled crossing'}” was closed with changes that this browser could not save.`,
    action: { label: 'Download it', run: () => saveProject(false, left) },
  });
}

export function startAutosave(): void {
  useDocument.subscribe((now, before) => {
    const unsaved = slots.get(before.id)?.failed && before.past.length > 0;
    if (now.id !== before.id && unsaved) offerLeft(before);
  });
  useDocument.subscribe(({ id, draft, files, gesture }) => {
    const saved = slots.get(id)?.saved;
    if (gesture || (!saving && saved?.draft === draft && saved.files === files)) return;
    waiting.set(id, { draft, files });
    void drain();
  });
  addEventListener(
    'beforeunload',
    (event) => useAutosave.getState().status !== 'saved' && event.preventDefault(),
  );
}
