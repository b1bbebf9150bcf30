// Projects in IndexedDB. Each has a summary, a draft and its files, under `summary:`, `draft:` and `files:` + id.
import { createStore, delMany, getMany, promisifyRequest } from 'idb-keyval';
import type { Attachments } from '../../src/formats/file.ts';
import { parseDraft } from '../../src/project/parse.ts';
import type { CrossingType } from '../../src/project/terms.ts';
import type { Contents } from '../state/document.ts';

export interface Summary {
  id: string;
  name: string;
  type: CrossingType;
  /** Milliseconds since 1970. */
  saved: number;
  /** Counts the saves. A tab may only replace the revision that it last saw. */
  revision: number;
  /** Whether it was changed since it was opened. */
  edited: boolean;
}

const shelf = createStore('levelcross', 'projects');
const keysOf = (id: string): [string, string, string] => [`summary:${id}`, `draft:${id}`, `files:${id}`];

/** Newest first. */
export async function listProjects(): Promise<Summary[]> {
  const all = await shelf('readonly', (store) =>
    promisifyRequest<Summary[]>(store.getAll(IDBKeyRange.bound('summary:', 'summary;'))),
  );
  return all.sort((a, b) => b.saved - a.saved);
}

export async function readStored(id: string): Promise<(Contents & { summary: Summary }) | undefined> {
  const [summary, draft, files = {}] = await getMany(keysOf(id), shelf);
  return summary && { summary, draft: parseDraft(draft), files };
}

/**
 * Saves all or nothing. Gives false, and saves nothing, if another tab has changed or removed the project
 * since the revision before this one. `files` are left as they are when not given.
 */
export function writeStored(
  summary: Summary,
  draft: Contents['draft'],
  files?: Attachments,
): Promise<boolean> {
  const [summaryKey, draftKey, filesKey] = keysOf(summary.id);
  return shelf('readwrite', async (store) => {
    const current = await promisifyRequest<Summary | undefined>(store.get(summaryKey));
    if ((current?.revision ?? 0) !== summary.revision - 1) return false;
    try {
      store.put(summary, summaryKey);
      store.put(draft, draftKey);
      if (files) store.put(files, filesKey);
    } catch (error) {
      store.transaction.abort();
      throw error;
    }
    await promisifyRequest(store.transaction);
    return true;
  });
}

export const removeStored = (id: string): Promise<void> => delMany(keysOf(id), shelf);
