import type { Path } from '../../src/project/edit.ts';
import type { ProfileSpec } from '../../src/project/schema/alignment.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { editOrThrow, useDocument } from '../state/document.ts';

// The long section shows one route: a track by its index or, with none, the road.

export const routePath = (track?: number): Path => (track === undefined ? ['road'] : ['tracks', track]);

export const profileIn = (draft: Draft, track?: number): ProfileSpec | undefined =>
  (track === undefined ? draft.road : draft.tracks[track])?.profile;

/** One undo step, or part of a gesture. Throws an `InputError` if the change cannot be built. */
export function changeProfile(
  label: string,
  track: number | undefined,
  change: (points: ProfileSpec) => ProfileSpec | undefined,
): void {
  const value = change(profileIn(useDocument.getState().draft, track) ?? []);
  editOrThrow(label, [{ path: [...routePath(track), 'profile'], value }]);
}
