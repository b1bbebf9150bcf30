import type { Draft } from './schema/project.ts';

/** The names of the files that hold a project's terrain. */
export const terrainFiles = (draft: Draft): string[] => [...new Set([draft.terrain?.file ?? []].flat())];
