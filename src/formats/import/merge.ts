import { InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import { terrainFiles } from '../../project/terrain-files.ts';

/** Those of one name are replaced where they stand, and the rest are added. */
function byName<Item extends { name?: string }>(
  old: readonly Item[] = [],
  added: readonly Item[] = [],
  update: (old: Item, added: Item) => Item,
): Item[] {
  const left = new Map(added.filter(({ name }) => name).map((item) => [item.name, item]));
  const replaced = new Set<Item>();
  const kept = old.map((item) => {
    const twin = left.get(item.name);
    if (!twin) return item;
    left.delete(item.name);
    replaced.add(twin);
    return update(item, twin);
  });
  return [...kept, ...added.filter((item) => !replaced.has(item))];
}

/** Levels and cant go by chainage, so they do not outlive their alignment. Facts already given do. */
function withGeometry<Route extends { profile?: unknown; cant?: unknown }>(old: Route, added: Route): Route {
  const { profile: _profile, cant: _cant, ...facts } = old;
  const { alignment } = added as Draft['road'];
  return { ...added, ...facts, alignment } as unknown as Route;
}

/** The open project with an import added. An imported road replaces its road, and a track one of the same name. */
export function mergeImport(open: Draft, added: Draft): Draft {
  if (open.crs && added.crs && open.crs !== added.crs) {
    throw new InputError({
      problem: `the project is in ${open.crs} and the file in ${added.crs}`,
      cure: 'Start a new project from the file, or export the file on the same grid.',
    });
  }
  const merged: Draft = { ...open };
  if (added.road.alignment) {
    merged.road = withGeometry(open.road, added.road);
    delete merged.near;
    delete merged.survey;
  }
  if (added.tracks.length > 0) merged.tracks = byName(open.tracks, added.tracks, withGeometry);
  if (added.obstacles) merged.obstacles = [...(open.obstacles ?? []), ...added.obstacles];
  if (added.backdrop) merged.backdrop = byName(open.backdrop, added.backdrop, (_, layer) => layer);
  if (added.terrain)
    merged.terrain = {
      ...open.terrain,
      ...added.terrain,
      file: [...new Set([open, added].flatMap(terrainFiles))],
    };
  for (const key of ['near', 'crs', 'gauge'] as const)
    if (added[key]) Object.assign(merged, { [key]: merged[key] ?? added[key] });

  const both = [open.source, added.source];
  const joined = (key: 'file' | 'credit'): string =>
    [...new Set(both.flatMap((source) => source?.[key]?.split('; ') ?? []))].join('; ');
  const assumed = [...new Set(both.flatMap((source) => source?.assumed ?? []))];
  merged.source = {
    file: joined('file'),
    ...(both.some((source) => source?.approximate) && { approximate: true }),
    ...(joined('credit') && { credit: joined('credit') }),
    ...(assumed.length > 0 && { assumed }),
  };
  return merged;
}
