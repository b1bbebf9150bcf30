import Flatbush from 'flatbush';
import { boxAround, type Box } from '../box.ts';
import { distance, lerp, type Point, type Point3 } from '../vector.ts';

/** Flat triangles. Where there is none the ground is unknown. */
export interface Mesh {
  kind: 'mesh';
  bounds: Box;
  /** The typical distance between points. */
  spacing: number;
  /** x, y and z of each point. */
  points: Float64Array;
  /** Three points to a face, anticlockwise. */
  faces: Uint32Array;
  /** Not 0 for a point on the edge of the data or of a hole. */
  rim: Int32Array;
  /** A packed tree of the faces' boxes. */
  index: ArrayBufferLike;
}

/** Metres by which a point may miss a face and still be on it. */
export const ON_FACE = 1e-7;

export const meshPoint = ({ points }: Pick<Mesh, 'points'>, index: number): Point3 => ({
  x: points[3 * index]!,
  y: points[3 * index + 1]!,
  z: points[3 * index + 2]!,
});

export const cornersOf = (mesh: Pick<Mesh, 'points' | 'faces'>, face: number): [Point3, Point3, Point3] => [
  meshPoint(mesh, mesh.faces[3 * face]!),
  meshPoint(mesh, mesh.faces[3 * face + 1]!),
  meshPoint(mesh, mesh.faces[3 * face + 2]!),
];

/** Twice the area, positive if anticlockwise. */
const turnOf = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Faces with no area in plan, or with a level of `NaN`, are left out. Undefined if none is left. */
export function meshOf(points: Float64Array, given: Uint32Array): Mesh | undefined {
  const kept = new Uint32Array(given.length);
  let [count, area] = [0, 0];
  for (let face = 0; face < given.length / 3; face++) {
    const [a, b, c] = cornersOf({ points, faces: given }, face);
    const turn = turnOf(a, b, c);
    if (!(Math.abs(turn) > 1e-9) || Number.isNaN(a.z + b.z + c.z)) continue;
    for (let k = 0; k < 3; k++) kept[3 * count + k] = given[3 * face + (turn > 0 ? k : 2 - k)]!;
    area += Math.abs(turn);
    count++;
  }
  if (count === 0) return undefined;
  const faces = kept.slice(0, 3 * count);
  const tree = new Flatbush(count);
  const rim = new Int32Array(points.length / 3);
  for (let face = 0; face < count; face++) {
    const [a, b, c] = cornersOf({ points, faces }, face);
    tree.add(
      Math.min(a.x, b.x, c.x),
      Math.min(a.y, b.y, c.y),
      Math.max(a.x, b.x, c.x),
      Math.max(a.y, b.y, c.y),
    );
    // Round an inner point every neighbour comes once before it and once after, so the sum cancels.
    const corner = (k: number): number => faces[3 * face + (k % 3)]!;
    for (let k = 0; k < 3; k++) rim[corner(k)]! += corner(k + 1) - corner(k + 2);
  }
  tree.finish();
  const bounds = { minX: tree.minX, minY: tree.minY, maxX: tree.maxX, maxY: tree.maxY };
  return { kind: 'mesh', bounds, spacing: Math.sqrt(area / count), points, faces, rim, index: tree.data };
}

const trees = new WeakMap<Mesh, Flatbush>();

/** The faces whose boxes meet a box. */
export function facesIn(mesh: Mesh, { minX, minY, maxX, maxY }: Box): number[] {
  if (!trees.has(mesh)) trees.set(mesh, Flatbush.from(mesh.index));
  return trees.get(mesh)!.search(minX - ON_FACE, minY - ON_FACE, maxX + ON_FACE, maxY + ON_FACE);
}

/** Faces that are looked up at once, in a row, when following a line. */
const FACES_IN_PIECE = 6;

/**
 * Some faces more than once, and all that meet a triangle. A long thin one is looked up in slices from `a`, since its
 * own box could hold the whole mesh. For a line, give its far end twice.
 */
export function facesNear(mesh: Mesh, a: Point, b: Point, c: Point): number[] {
  const slice = Math.max(FACES_IN_PIECE * mesh.spacing, distance(b, c));
  const slices = Math.min(300, Math.ceil(distance(a, b) / slice) || 1);
  const faces: number[] = [];
  for (let i = 0; i < slices; i++) {
    const [from, to] = [i / slices, (i + 1) / slices];
    for (const face of facesIn(
      mesh,
      boxAround([lerp(a, b, from), lerp(a, b, to), lerp(a, c, from), lerp(a, c, to)]),
    ))
      faces.push(face);
  }
  return faces;
}

/** The level of the plane through three points. */
export const planeLevel = (a: Point3, b: Point3, c: Point3, p: Point): number =>
  a.z + (turnOf(a, p, c) * (b.z - a.z) + turnOf(a, b, p) * (c.z - a.z)) / turnOf(a, b, c);

/** How far a point lies to the left of the line from a to b. */
const leftOf = (a: Point, b: Point, p: Point): number => turnOf(a, b, p) / distance(a, b);

function faceAt(mesh: Mesh, p: Point): [Point3, Point3, Point3] | undefined {
  for (const face of facesIn(mesh, { minX: p.x, minY: p.y, maxX: p.x, maxY: p.y })) {
    const [a, b, c] = cornersOf(mesh, face);
    if (Math.min(leftOf(a, b, p), leftOf(b, c, p), leftOf(c, a, p)) >= -ON_FACE) return [a, b, c];
  }
  return undefined;
}

/** `NaN` where there is no face. */
export function meshLevel(mesh: Mesh, point: Point): number {
  const face = faceAt(mesh, point);
  return face ? planeLevel(...face, point) : NaN;
}

export function meshSpacing(mesh: Mesh, point: Point): number | undefined {
  const face = faceAt(mesh, point);
  return face && Math.max(...face.map((corner, k) => distance(corner, face[(k + 1) % 3]!)));
}
