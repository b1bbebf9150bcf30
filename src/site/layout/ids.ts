import type { Edit, Path } from '../../project/edit.ts';
import type { Overrides } from '../../project/schema/equipment.ts';
import type { Project } from '../../project/schema/project.ts';

// An override of lineside equipment is kept with its track, so that it stays with it when others are deleted.

/** `speed-board.start` on the first track is `speed-board.start.track1`. */
export const trackItemId = (key: string, track: number): string => `${key}.track${track + 1}`;

/** The index of the track that an item belongs to. */
export function trackOfId(id: string): number | undefined {
  const [, number] = /\.track(\d+)$/.exec(id) ?? [];
  return number ? Number(number) - 1 : undefined;
}

/** Where the project keeps an item's override. */
export function overridePath(id: string): Path {
  const track = trackOfId(id);
  return track === undefined
    ? ['equipment', id]
    : ['tracks', track, 'equipment', id.slice(0, id.lastIndexOf('.'))];
}

/** Every override of the road and the tracks, by item id. */
export function overridesOf({ equipment, tracks }: Pick<Project, 'equipment' | 'tracks'>): Overrides {
  const onTracks = tracks.flatMap((track, index) =>
    Object.entries(track.equipment ?? {}).map(([key, override]) => [trackItemId(key, index), override]),
  );
  return { ...equipment, ...Object.fromEntries(onTracks) };
}

/** Hands every item back to automatic placing. */
export const resetAllEquipment = ({ tracks }: Pick<Project, 'tracks'>): Edit[] => [
  { path: ['equipment'] },
  ...tracks.map((_, index) => ({ path: ['tracks', index, 'equipment'] })),
];
