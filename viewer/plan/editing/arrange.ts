// Moving, copying and deleting any number of things at once.
import { add, type Point } from '../../../geometry/vector.ts';
import { valueAt, type Edit } from '../../../src/project/edit.ts';
import type { Draft } from '../../../src/project/schema/project.ts';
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
  return { added, edits: added.map((thing, i) => ({ path: pathOf(thing), value: things[i]!.value })) };
}

export const copyThings = (draft: Draft, things: readonly Selected[], by: Point): Addition =>
  addThings(
    draft,
    things.filter(isCopyable).map((thing) => ({ kind: thing.kind, value: copyOf(draft, thing, by) })),
  );

export function deleteThings({ site }: Sheet, things: readonly Selected[]): Edit[] {
  // Equipment that was swept up with a road or track is not struck off the crossing for good.
  const equipment = things.some(isRoute) ? [] : things.filter((thing) => thing.kind === 'equipment');
  const road = things.some(({ kind }) => kind === 'road') ? ['alignment', 'profile'] : [];
  const listed = things.filter(isCopyable).sort((a, b) => b.index - a.index);
  return [
    ...equipment.flatMap(({ id }) => (site ? removeEquipment(site, id) : [])),
    ...road.map((key) => ({ path: ['road', key] })),
    ...listed.map((thing) => ({ path: pathOf(thing) })),
  ];
}
