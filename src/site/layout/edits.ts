import { distance, dot, direction, subtract, type Point } from '../../../geometry/vector.ts';
import type { Edit } from '../../project/edit.ts';
import { overrideSchema, type Override } from '../../project/schema/equipment.ts';
import { outward, type Side } from '../../project/terms.ts';
import type { Site } from '../site.ts';
import { allEquipment, equipmentPoints, type Equipment, type Hand } from './equipment.ts';
import { isExtra, type Extra } from './extras.ts';
import { overridePath } from './ids.ts';
import { layoutOf } from './layout.ts';

export type Handle = 'body' | 'tip';

export const equipmentById = (site: Site, id: string): Equipment | undefined =>
  allEquipment(layoutOf(site)).find((item) => item.id === id);

/** Sets some of an item's values. One that is undefined goes back to automatic. */
export const setEquipment = (id: string, values: Override): Edit[] =>
  Object.entries(values).map(([key, value]) => ({ path: [...overridePath(id), key], value }));

export const addEquipment = (id: string, values: Override = {}): Edit[] =>
  setEquipment(id, { present: true, ...values });

/** Forgets all that the user did to an item: one that was removed comes back, and one that was added goes. */
export const resetEquipment = (id: string): Edit[] => [{ path: overridePath(id) }];

export function removeEquipment(site: Site, id: string): Edit[] {
  if (!equipmentById(site, id)) return [];
  return isExtra(id) ? resetEquipment(id) : [{ path: overridePath(id), value: { present: false } }];
}

/** An id for one more sign, signal or telephone. Undefined when all 99 are taken. */
export function newExtraId(site: Site, family: Extra, side: Side, hand: Hand): string | undefined {
  const ids = Array.from({ length: 99 }, (_, i) => `${family}.${side}.${hand}.${i + 1}`);
  return ids.find((id) => !site.project.equipment?.[id]);
}

/** The points by which an item can be dragged. */
export function handlesOf(item: Equipment): { handle: Handle; at: Point }[] {
  const points = equipmentPoints(item);
  if ('pivot' in item)
    return [
      { handle: 'body', at: item.pivot },
      { handle: 'tip', at: item.tip },
    ];
  const { setback, offset, length } = item.values;
  if (item.kind === 'studs' || item.kind === 'panel') return [];
  if ('lines' in item && setback === undefined && offset === undefined && length !== undefined)
    return [{ handle: 'tip', at: item.lines[0]!.at(-1)! }];
  return [{ handle: 'body', at: item.kind === 'fence' ? points.at(-1)! : points[0]! }];
}

/** How far the values of an item change when a handle goes from one point to another. */
function shiftOf(site: Site, item: Equipment, handle: Handle, from: Point, to: Point): Override {
  if ('at' in item && item.onTrack) {
    const { alignment } = site.tracks[item.onTrack.track]!;
    const [a, b, way] = [alignment.project(from), alignment.project(to), outward(item.onTrack.from)];
    return {
      distance: along(site.tracks[item.onTrack.track]!, from, to) * way,
      offset: (a.offset - b.offset) * way,
    };
  }
  const way = item.side ? outward(item.side) : -1;
  const ahead = along(site.road, from, to);
  const left = site.road.alignment.project(to).offset - site.road.alignment.project(from).offset;
  const outwards = -way * left * (item.hand === 'right' ? -1 : 1);
  if (handle === 'tip') return { length: 'pivot' in item ? -outwards : ahead * way };
  if (item.kind === 'yellow-box') return { offset: ahead };
  if (item.kind === 'fence')
    return { length: distance(item.line.at(-2)!, to) - distance(item.line.at(-2)!, from) };
  return { setback: ahead * way, offset: outwards };
}

/** The change of chainage between two points. Past either end the alignment runs straight on. */
function along({ alignment }: Pick<Site['road'], 'alignment'>, from: Point, to: Point): number {
  const chainageOf = (point: Point): number => {
    const { chainage } = alignment.project(point);
    const pose = alignment.poseAt(chainage);
    return chainage + dot(subtract(point, pose), direction(pose.heading));
  };
  return chainageOf(to) - chainageOf(from);
}

/** To the millimetre, and within what a project file may hold. */
function storable(key: keyof Override, value: number): number {
  const { minValue, maxValue } = overrideSchema.shape[key].unwrap() as { minValue: number; maxValue: number };
  return Math.min(maxValue, Math.max(minValue === 0 ? 0.1 : minValue, Math.round(value * 1000) / 1000));
}

/** Puts one of an item's handles at a point, as nearly as the item can move. A barrier or gate keeps its length. */
export function moveEquipment(site: Site, id: string, point: Point, handle: Handle = 'body'): Edit[] {
  const item = equipmentById(site, id);
  const grip = item && handlesOf(item).find((other) => other.handle === handle);
  if (!grip) return [];
  const shift = { ...('pivot' in item && { length: 0 }), ...shiftOf(site, item, handle, grip.at, point) };
  const moved = Object.entries(shift).flatMap(([key, by]) => {
    const value = item.values[key as keyof Override] as number | undefined;
    if (value === undefined) return [];
    return [[key, by === 0 ? value : storable(key as keyof Override, value + (by as number))]];
  });
  return setEquipment(id, Object.fromEntries(moved));
}
