import { sidesOf, signedArea } from '../../../geometry/polygon/ring.ts';
import { advance, distance, headingOf, lerp, type Point } from '../../../geometry/vector.ts';
import type { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS, type Colour } from '../mesh/colour.ts';
import { drapeArea } from '../mesh/drape.ts';
import type { Vec } from '../piece.ts';

const STOREY = 2.7;

/** Local heights. */
interface Elevation {
  bottom: number;
  ground: number;
  top: number;
}

type Raise = (point: Point, z: number) => Vec;

function addWindows(
  mesh: MeshBuilder,
  raise: Raise,
  [a, b]: [Point, Point],
  out: number,
  ground: number,
  eaves: number,
): void {
  const count = Math.min(30, Math.floor(distance(a, b) / 3));
  for (let sill = ground + 1; sill + 1.3 < Math.min(eaves, ground + 10 * STOREY); sill += STOREY) {
    for (let i = 0; i < count; i++) {
      const corner = (along: number, up: number, proud: number): Vec =>
        raise(advance(lerp(a, b, (i + 0.5) / count), headingOf(a, b), along, out * proud), sill + 0.55 + up);
      for (const [half, proud, colour] of [
        [0.58, 0.02, COLOURS.white],
        [0.48, 0.04, COLOURS.glass],
      ] as const)
        mesh.face(
          [
            corner(-half, -half, proud),
            corner(half, -half, proud),
            corner(half, half, proud),
            corner(-half, half, proud),
          ],
          colour,
        );
    }
  }
}

/** A building that keeps within its outline and height. One with four corners gets a pitched roof. */
export function addBuilding(
  mesh: MeshBuilder,
  raise: Raise,
  outline: readonly Point[],
  { bottom, ground, top }: Elevation,
  walls: Colour,
): void {
  const sides = sidesOf(outline);
  const pitched = outline.length === 4;
  const narrowest = Math.min(...sides.map(([a, b]) => distance(a, b)));
  const eaves = pitched ? top - Math.min(narrowest * 0.35, (top - ground) * 0.35) : top;
  for (const [a, b] of sides) {
    mesh.face([raise(a, bottom), raise(b, bottom), raise(b, eaves), raise(a, eaves)], walls);
    addWindows(mesh, raise, [a, b], -Math.sign(signedArea(outline)), ground, eaves);
  }
  if (!pitched) return drapeArea(mesh, outline, (point) => raise(point, top), COLOURS.slate);
  const first = distance(...sides[0]!) < distance(...sides[1]!) ? 0 : 1;
  const [near, far] = [sides[first]!, sides[first + 2]!].map(([a, b]) => [
    raise(a, eaves),
    raise(lerp(a, b, 0.5), top),
    raise(b, eaves),
  ]);
  mesh.face(near!, walls).face(far!, walls).sweep([near!, far!.toReversed()], [COLOURS.slate, COLOURS.slate]);
}
