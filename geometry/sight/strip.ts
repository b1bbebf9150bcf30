import { ringContains } from '../polygon/ring.ts';
import { planeLevel } from '../terrain/mesh.ts';
import { cross, distance, subtract, type Point, type Point3 } from '../vector.ts';
import { footprintOf } from './scene.ts';

/** A few neighbouring rungs, with a circle round them and their highest level, so that most lines can skip them. */
interface Block {
  left: Point3[];
  right: Point3[];
  centre: Point;
  radius: number;
  top: number;
}

/** A surface like a road's: level across at each rung, and straight from one rung to the next. */
export interface Strip {
  name: string;
  blocks: Block[];
}

const RUNGS_IN_BLOCK = 6;

/** `left` and `right` are the two ends of each rung, in order. */
export function stripThrough(name: string, left: readonly Point3[], right: readonly Point3[]): Strip {
  const blocks: Block[] = [];
  for (let i = 0; i < left.length - 1; i += RUNGS_IN_BLOCK) {
    const sides = {
      left: left.slice(i, i + RUNGS_IN_BLOCK + 1),
      right: right.slice(i, i + RUNGS_IN_BLOCK + 1),
    };
    const { centre, radius } = footprintOf([...sides.left, ...sides.right]);
    blocks.push({ ...sides, centre, radius, top: Math.max(...sides.left.map(({ z }) => z)) });
  }
  return { name, blocks };
}

/** Where a strip stands highest above a line, which is on a rung or a side. Undefined if it is nowhere above. */
export function stripAbove(
  { blocks }: Strip,
  a: Point3,
  b: Point3,
): { excess: number; at: number } | undefined {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const dz = b.z - a.z;
  const length = Math.sqrt(dx * dx + dy * dy);
  let worst: { excess: number; at: number } | undefined;
  const leftOf = (p: Point): number => (dx * (p.y - a.y) - dy * (p.x - a.x)) / length;
  const along = (p: Point): number => (dx * (p.x - a.x) + dy * (p.y - a.y)) / length ** 2;
  const meet = (p: Point3, q: Point3): void => {
    const share = leftOf(p) / (leftOf(p) - leftOf(q));
    if (!(share >= 0 && share <= 1)) return;
    const at = along(p) + (along(q) - along(p)) * share;
    const excess = p.z + (q.z - p.z) * share - a.z - dz * at;
    if (at >= 0 && at <= 1 && excess > (worst?.excess ?? 0)) worst = { excess, at };
  };
  for (const { left, right, centre, radius, top } of blocks) {
    const from = Math.max(0, along(centre) - radius / length);
    const to = Math.min(1, along(centre) + radius / length);
    if (!(from <= to) || Math.abs(leftOf(centre)) > radius || a.z + Math.min(dz * from, dz * to) >= top)
      continue;
    for (let i = 0; i < left.length; i++) {
      meet(left[i]!, right[i]!);
      if (i === 0) continue;
      meet(left[i - 1]!, left[i]!);
      meet(right[i - 1]!, right[i]!);
    }
  }
  return worst;
}

/** Whether the end of any rung stands up through a triangle. */
export function stripPierces({ blocks }: Strip, a: Point3, b: Point3, c: Point3): boolean {
  const turn = cross(subtract(b, a), subtract(c, a));
  if (Math.abs(turn) < 1e-6) return false;
  const within = (p: Point, q: Point, { x, y }: Point): boolean =>
    ((q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x)) * turn >= 0;
  const pierces = (end: Point3): boolean =>
    within(a, b, end) && within(c, a, end) && within(b, c, end) && end.z > planeLevel(a, b, c, end);
  const lowest = Math.min(a.z, b.z, c.z);
  return blocks.some(({ left, right, top }) => top > lowest && (left.some(pierces) || right.some(pierces)));
}

/** Undefined off the strip. */
export function stripLevel({ blocks }: Strip, point: Point): number | undefined {
  for (const { left, right } of blocks.filter(({ centre, radius }) => distance(centre, point) <= radius)) {
    const i = left.findIndex(
      (end, k) => k > 0 && ringContains([left[k - 1]!, end, right[k]!, right[k - 1]!], point),
    );
    if (i > 0) return planeLevel(left[i - 1]!, right[i - 1]!, left[i]!, point);
  }
  return undefined;
}
