import type { Point3 } from '../../../../geometry/vector.ts';
import { numberOf, type DxfRecord } from './records.ts';

/** Where an entity's own origin and axes lie in the drawing. */
export interface Frame {
  origin: Point3;
  axes: readonly [Point3, Point3, Point3];
}

const vector = (x: number, y: number, z: number): Point3 => ({ x, y, z });
const ZERO = vector(0, 0, 0);

export const scaledFrame = (x: number, y = x, z = x, turn = 0, origin = ZERO): Frame => ({
  origin,
  axes: [
    vector(x * Math.cos(turn), x * Math.sin(turn), 0),
    vector(-y * Math.sin(turn), y * Math.cos(turn), 0),
    vector(0, 0, z),
  ],
});

export function place({ origin, axes: [a, b, c] }: Frame, { x, y, z }: Point3): Point3 {
  return vector(
    origin.x + a.x * x + b.x * y + c.x * z,
    origin.y + a.y * x + b.y * y + c.y * z,
    origin.z + a.z * x + b.z * y + c.z * z,
  );
}

export function within(outer: Frame, { origin, axes: [a, b, c] }: Frame): Frame {
  const turned = { ...outer, origin: ZERO };
  return { origin: place(outer, origin), axes: [place(turned, a), place(turned, b), place(turned, c)] };
}

export const crossed = (a: Point3, b: Point3): Point3 =>
  vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);

function unit({ x, y, z }: Point3): Point3 {
  const size = Math.hypot(x, y, z);
  return size === 0 ? vector(0, 0, 1) : vector(x / size, y / size, z / size);
}

/** The point whose x has this group code. */
export const pointOf = (record: DxfRecord, code = 10): Point3 =>
  vector(numberOf(record, code), numberOf(record, code + 10), numberOf(record, code + 20, 0));

export const extrusionOf = (record: DxfRecord): Point3 =>
  unit(vector(numberOf(record, 210, 0), numberOf(record, 220, 0), numberOf(record, 230, 1)));

/** The plane of a flat entity, by DXF's arbitrary axis algorithm. A mirrored one faces down. */
export function planeOf(record: DxfRecord, outer: Frame): Frame {
  if (!record.codes.includes(230)) return outer;
  const normal = extrusionOf(record);
  const upright = Math.abs(normal.x) < 1 / 64 && Math.abs(normal.y) < 1 / 64;
  const across = unit(crossed(upright ? vector(0, 1, 0) : vector(0, 0, 1), normal));
  return within(outer, { origin: ZERO, axes: [across, crossed(normal, across), normal] });
}

/** 1 if circles stay circles in plan, -1 if they are also mirrored, and 0 if they become ellipses. */
export function handedness({ axes: [a, b] }: Frame): number {
  const size = a.x ** 2 + a.y ** 2;
  const distortion = Math.abs(size - b.x ** 2 - b.y ** 2) + Math.abs(a.x * b.x + a.y * b.y);
  return distortion > 1e-9 * size ? 0 : Math.sign(a.x * b.y - a.y * b.x);
}
