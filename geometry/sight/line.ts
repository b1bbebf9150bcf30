import { boxAround, boxesOverlap } from '../box.ts';
import { insideRing } from '../polygon/ring.ts';
import { crestAlong, wherePositive, type Crest, type Interval } from '../terrain/crest.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { distance, lerp, type Point3 } from '../vector.ts';
import { baseAt, type Cut, type Scene, type Solid } from './scene.ts';
import { stripAbove, type Strip } from './strip.ts';

// One straight line of sight, from a to b. Either may have a level of NaN, where it is not known.

export type Visibility = 'visible' | 'hidden' | 'unknown';

/** A line that only touches something is not blocked by it. Metres. */
export const TOUCH = 1e-9;

/** Metres between tests of a top that follows a varying base. */
const BASE_STEP = 10;

export const pointAlong = (a: Point3, b: Point3, t: number): Point3 => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
  z: a.z + (b.z - a.z) * t,
});

/** The parts of a line that no cut keeps clear. `lift` raises every cut. */
function uncut(cuts: readonly Cut[], a: Point3, b: Point3, parts: Interval[], lift = 0): Interval[] {
  if (cuts.length === 0 || parts.length === 0) return parts;
  const box = boxAround([a, b]);
  for (const cut of cuts) {
    if (!boxesOverlap(box, cut.box)) continue;
    for (const inside of insideRing(cut.outline, a, b)) {
      const [from, to] = wherePositive(inside, a.z - cut.level - lift, b.z - a.z);
      if (!(from < to)) continue;
      parts = parts.flatMap(([p, q]): Interval[] => [
        ...(p < from ? [[p, Math.min(q, from)] as Interval] : []),
        ...(q > to ? [[Math.max(p, to), q] as Interval] : []),
      ]);
    }
  }
  return parts;
}

/** The parts of a line that pass through a solid in plan, and that no cut keeps clear. */
export function partsThrough({ cuts }: Scene, solid: Solid, a: Point3, b: Point3): Interval[] {
  const inside = insideRing(solid.outline, a, b);
  return solid.base === undefined ? uncut(cuts, a, b, inside, solid.regrowth) : inside;
}

export type Excess = Pick<Crest, 'excess' | 'at'>;

/** How far a solid stands above a line at worst; `-Infinity` if the line misses it. */
export function solidExcess(
  scene: Scene,
  solid: Solid,
  a: Point3,
  b: Point3,
  parts = partsThrough(scene, solid, a, b),
): Excess {
  let worst = { excess: -Infinity, at: 0 };
  if (parts.length === 0) return worst;
  if (solid.height === Infinity) return { excess: Infinity, at: parts[0]![0] };
  if (scene.terrain && solid.base === undefined) {
    const { excess, at } = crestAlong(scene.terrain, a, b, parts);
    return { excess: excess + solid.height, at };
  }
  const level = solid.base !== undefined || typeof scene.base === 'number';
  for (const [from, to] of parts) {
    const steps = level ? 1 : Math.ceil((distance(a, b) * (to - from)) / BASE_STEP) || 1;
    for (let i = 0; i <= steps; i++) {
      const at = from + ((to - from) * i) / steps;
      const top = (solid.base ?? baseAt(scene, lerp(a, b, at))) + solid.height;
      const excess = top - a.z - (b.z - a.z) * at;
      if (excess > worst.excess) worst = { excess, at };
    }
  }
  return worst;
}

const terrainCrest = (terrain: Terrain, cuts: readonly Cut[], a: Point3, b: Point3): Crest =>
  crestAlong(terrain, a, b, uncut(cuts, a, b, [[0, 1]]));

/** Whether the terrain and the strips, without the solids, let one point see another. */
export function groundVisibility({ terrain, strips, cuts }: Scene, a: Point3, b: Point3): Visibility {
  if (Number.isNaN(a.z + b.z)) return 'unknown';
  if (strips.some((strip) => (stripAbove(strip, a, b)?.excess ?? 0) > TOUCH)) return 'hidden';
  if (!terrain) return 'visible';
  const { excess, gaps } = terrainCrest(terrain, cuts, a, b);
  if (excess > TOUCH) return 'hidden';
  return gaps.length > 0 ? 'unknown' : 'visible';
}

/** One thing that stands above a line: a solid, a strip, or else the terrain. */
export interface Blockage extends Excess {
  solid?: Solid;
  strip?: Strip;
}

/** Everything that blocks a line, nearest to a first. */
export function blockagesOf(scene: Scene, a: Point3, b: Point3): Blockage[] {
  const box = boxAround([a, b]);
  const all: Blockage[] = [
    ...scene.solids
      .filter((solid) => boxesOverlap(box, solid.box))
      .map((solid) => ({ solid, ...solidExcess(scene, solid, a, b) })),
    ...scene.strips.map((strip) => ({ strip, excess: 0, at: 0, ...stripAbove(strip, a, b) })),
    ...(scene.terrain ? [terrainCrest(scene.terrain, scene.cuts, a, b)] : []),
  ];
  return all.filter(({ excess }) => excess > TOUCH).sort((p, q) => p.at - q.at);
}

export const visibilityOf = (scene: Scene, a: Point3, b: Point3): Visibility =>
  blockagesOf(scene, a, b).length > 0 ? 'hidden' : groundVisibility(scene, a, b);
