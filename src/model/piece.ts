import type { Point } from '../../geometry/vector.ts';
import type { Crossing } from '../site/site.ts';

/** Metres east, north and up from the site's origin and datum: small enough for 32-bit floats. */
export type Vec = readonly [number, number, number];

export const toLocal = ({ origin, datum }: Crossing, { x, y }: Point, level: number): Vec => [
  x - origin.x,
  y - origin.y,
  level - datum,
];

/** Triangles, seen from both sides. Colours are linear RGB. */
export interface Mesh {
  positions: Float32Array<ArrayBuffer>;
  normals: Float32Array<ArrayBuffer>;
  colours: Float32Array<ArrayBuffer>;
  indices: Uint32Array<ArrayBuffer>;
}

/** Scaled, then rolled about x (left side up), pitched (nose up), turned to its heading, and moved. */
export interface Placement {
  at: Vec;
  heading?: number;
  pitch?: number;
  roll?: number;
  scale?: Vec;
}

/** What a surface is made of. `panel` and `paint` lie on the road; a `lamp` gives its own light. */
export type Finish = 'plain' | 'grass' | 'stone' | 'asphalt' | 'leaves' | 'panel' | 'paint' | 'lamp';

/** What a click selects. */
export type Subject =
  | { kind: 'road' }
  | { kind: 'track'; index: number }
  | { kind: 'obstacle'; index: number }
  | { kind: 'equipment'; id: string };

/** Lamps that are switched together. The two reds of a road signal flash in turn. */
export type Circuit = 'amber' | 'red-left' | 'red-right' | 'red' | 'clear' | 'proceed' | 'danger';

export interface Piece {
  name: string;
  mesh: Mesh;
  finish: Finish;
  placement?: Placement;
  /** The mesh is repeated at each of these. */
  instances?: Placement[];
  /** Whose it is: each has the triangles (or the instances) from the one before up to `until`. */
  owners?: { subject: Subject; until: number }[];
  /** A boom or gate is modelled closed. Fully open, its placement has turned by these angles. */
  swing?: { heading: number; pitch: number; exit: boolean };
  /** A skirt folds against its boom as that rises. */
  folds?: boolean;
  circuit?: Circuit;
  /** An obstacle has a likeness, and also the plain solid that sight lines are tested against. */
  form?: 'likeness' | 'tested';
  /** Metres beyond which it is too fine to draw. */
  range?: number;
}

export const ownedBy = (subject: Subject): Piece['owners'] => [{ subject, until: Infinity }];

/** The owner of a triangle, or of an instance. */
export const ownerOf = (piece: Piece, index: number): Subject | undefined =>
  piece.owners?.find(({ until }) => index < until)?.subject;

export const hasTriangles = ({ mesh, instances }: Piece): boolean =>
  mesh.indices.length > 0 && instances?.length !== 0;
