import type { Draft } from './schema/project.ts';
import { terrainFiles } from './terrain-files.ts';

/** The names of all the files that a project refers to. */
export function attachmentNames(draft: Draft): string[] {
  return [...new Set([...terrainFiles(draft), ...(draft.pictures ?? []).map(({ file }) => file)])];
}
