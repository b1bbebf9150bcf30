// Moving, copying and deleting any number of things at once.
import { add, type Point } from '../../../geometry/vector.ts';
import { valueAt, type Edit } from '../../../src/project/edit.ts';
import type { Draft } from '../../../src/project/schema/project.ts';
import { trackName } from '../../../src/site/crossing.ts';
import { equipmentById, handlesOf, moveEquipment, removeEquipment } from '../../../src/site/layout/edits.ts';
import type { Selected } from '../../state/workspace.ts';
import { movedAlignment, movedPoint, shiftBy } from './alignment-edits.ts';
import { setCorners } from './reshape.ts';
import {
  cornersOf,
  isDrawn,
  isRoute,
  LISTS,
  pairsOf,
  pathOf,
  routeOf,
  type Drawn,
  type Sheet,
} from './things.ts';

const shiftedCorners = (draft: Draft, thing: Drawn, by: Point): Point[] =>
  cornersOf(draft, thing).map((corner) => movedPoint(corner, shiftBy(by)));

function moveOne(sheet: Sheet, thing: Selected, by: Point): Edit[] {
  const { draft, site } = sheet;
  if (thing.kind === 'equipment') {
    const item = site && equipmentById(site, thing.id);
    const body = item && handlesOf(item).find(({ handle }) => handle === 'body');
    return body ? moveEquipment(site!, thing.id, add(body.at, by)) : [];
  }
  const route = routeOf(draft, thing);
  if (!route) return setCorners(sheet, thing, shiftedCorners(draft, thing, by));
  const edits: Edit[] = [
    { path: [...pathOf(thing), 'alignment'], value: movedAlignment(route.alignment, shiftBy(by)) },
  ];
  if (thing.kind === 'road' && draft.near)
    edits.push({ path: ['near'], value: movedPoint(draft.near, shiftBy(by)) });
  return edits;
}

/** Equipment follows the road and the tracks of itself, so it is left alone when they move. */
export function moveThings(sheet: Sheet, things: readonly Selected[], by: Point): Edit[] {
  return (things.some(isRoute) ? things.filter(isDrawn) : things).flatMap((thing) =>
    moveOne(sheet, thing, by),
  );
}

export type Copyable = Exclude<Drawn, { kind: 'road' }>;

/** A crossing has one road, and its equipment is placed for it. */
export const isCopyable = (thing: Selected): thing is Copyable => 'index' in thing;

function copyOf(draft: Draft, thing: Copyable, by: Point): object {
  const original = valueAt(draft, pathOf(thing)) as object;
  const corners = shiftedCorners(draft, thing, by);
  if (thing.kind === 'note') return { ...original, ...corners[0] };
  if (thing.kind === 'obstacle') return { ...original, outline: pairsOf(corners) };
  if (thing.kind === 'turning-path') return { ...original, name: undefined, points: pairsOf(corners) };
  // Levels and cant are facts about the first track, and are not carried over.
  const { alignment, speed } = draft.tracks[thing.index]!;
  return { alignment: movedAlignment(alignment, shiftBy(by)), ...(speed && { speed }) };
}

export interface Addition {
  edits: Edit[];
  added: Selected[];
}

/** A new track goes by its number, unless another has kept that as its name. Then it counts on past them all. */
function freeName({ tracks }: Draft, index: number): { name?: string } {
  const highest = Math.max(
    0,
    ...tracks.map((track, i) => Number(/^Track (\d+)$/.exec(trackName(track, i))?.[1] ?? 0)),
  );
  return highest > tracks.length ? { name: `Track ${highest + 1 + index - tracks.length}` } : {};
}

/** Puts new things at the ends of their lists. */
export function addThings(
  draft: Draft,
  things: readonly { kind: Copyable['kind']; value: object }[],
): Addition {
  const counts = new Map<string, number>();
  const added = things.map(({ kind }): Copyable => {
    const index = counts.get(kind) ?? draft[LISTS[kind]]?.length ?? 0;
    counts.set(kind, index + 1);
    return { kind, index };
  });
  const edits = added.map((thing, i) => {
    const { value } = things[i]!;
    return {
      path: pathOf(thing),
      value: thing.kind === 'track' ? { ...freeName(draft, thing.index), ...value } : value,
    };
  });
  return { added, edits };
}

export const copyThings = (draft: Draft, things: readonly Selected[], by: Point): Addition =>
  addThings(
    draft,
    things.filter(isCopyable).map((thing) => ({ kind: thing.kind, value: copyOf(draft, thing, by) })),
  );

/** A road's levels and its survey hang on its chainage, and mean nothing without it. */
export const DROP_ROAD_LEVELS: readonly Edit[] = [{ path: ['road', 'profile'] }, { path: ['survey'] }];

/**
 * Measurements name their track. Those of a deleted track go with it, and no other track may slip into its
 * number and inherit them.
 */
function releaseTrackNames(draft: Draft, deleted: readonly number[]): Edit[] {
  if (deleted.length === 0) return [];
  const names = draft.tracks.map(trackName);
  const gone = ({ track }: { track: string }): boolean => deleted.includes(names.indexOf(track));
  const { measured, standingTrain } = draft.sighting ?? {};
  const later = names
    .map((value, index) => ({ path: ['tracks', index, 'name'], value }))
    .slice(Math.min(...deleted));
  return [
    ...later,
    ...(measured ? [{ path: ['sighting', 'measured'], value: measured.filter((one) => !gone(one)) }] : []),
    ...(standingTrain && gone(standingTrain) ? [{ path: ['sighting', 'standingTrain'] }] : []),
  ];
}

export function deleteThings({ draft, site }: Sheet, things: readonly Selected[]): Edit[] {
  // Equipment that was swept up with a road or track is not struck off the crossing for good.
  const equipment = things.some(isRoute) ? [] : things.filter((thing) => thing.kind === 'equipment');
  const road = things.some(({ kind }) => kind === 'road');
  const listed = things.filter(isCopyable).sort((a, b) => b.index - a.index);
  const tracks = listed.filter(({ kind }) => kind === 'track').map(({ index }) => index);
  return [
    ...equipment.flatMap(({ id }) => (site ? removeEquipment(site, id) : [])),
    ...(road ? [{ path: ['road', 'alignment'] }, ...DROP_ROAD_LEVELS] : []),
    ...releaseTrackNames(draft, tracks),
    ...listed.map((thing) => ({ path: pathOf(thing) })),
  ];
}
