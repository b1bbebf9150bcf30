import { boxAround } from '../../../geometry/box.ts';
import { ringContains, sidesOf, signedArea } from '../../../geometry/polygon/ring.ts';
import type { Solid } from '../../../geometry/sight/scene.ts';
import { advance, distanceToSegment, headingOf, lerp, type Point } from '../../../geometry/vector.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { blend, COLOURS, scatter } from '../mesh/colour.ts';
import { evenly } from '../mesh/lines.ts';
import type { Vec } from '../piece.ts';

/** A lumpy ball of radius 1, darker underneath. */
function addClump(mesh: MeshBuilder, seed: number): void {
  const [rings, sides] = [4, 7];
  const rows = evenly(0, rings, 1).map((ring) =>
    evenly(0, sides, 1).map((side): Vec => {
      const [down, round] = [(Math.PI * ring) / rings, (2 * Math.PI * (side + ring / 2)) / sides];
      const out = Math.sin(down) * (0.85 + 0.25 * scatter(seed + ring, side % sides));
      return [out * Math.cos(round), out * Math.sin(round), Math.cos(down)];
    }),
  );
  mesh.sheet(rows, (ring) =>
    blend(COLOURS.youngLeaves, COLOURS.leaves, ring / 3 + scatter(seed) * 0.4 - 0.1),
  );
}

function treeMesh(): MeshBuilder {
  const mesh = new MeshBuilder().rod([0, 0, -0.1], [0, 0, 0.5], 0.085, COLOURS.rust, 6);
  mesh.within({ at: [0, 0, 0.76], scale: [0.6, 0.6, 0.24] }, () => addClump(mesh, 0));
  for (let i = 1; i <= 7; i++) {
    const at: Vec = [0.52 * Math.cos(i * 2.4), 0.52 * Math.sin(i * 2.4), 0.36 + 0.045 * i];
    mesh.within({ at, scale: [0.5, 0.5, 0.19] }, () => addClump(mesh, i * 10));
  }
  return mesh;
}

function bushMesh(): MeshBuilder {
  const mesh = new MeshBuilder();
  return mesh.within({ at: [0, 0, 0.42], scale: [1, 1, 0.58] }, () => addClump(mesh, 3));
}

/** Each has a radius of 1 and stands 1 high. */
export const PLANTS = { tree: treeMesh().build(), hedge: bushMesh().build() };

interface Plant extends Point {
  radius: number;
}

const MOST_PLANTS = 300;

/** Plants of about that radius that fill an outline: round its edge, then across its middle. */
export function planting({ outline, centre, radius: reach }: Solid, radius: number): Plant[] {
  if (reach < radius * 1.6) return [{ ...centre, radius: reach }];
  const sides = sidesOf(outline);
  const length = ([a, b]: [Point, Point]): number => Math.hypot(b.x - a.x, b.y - a.y);
  const perimeter = sides.reduce((sum, side) => sum + length(side), 0);
  const step = Math.max(radius * 1.3, perimeter / MOST_PLANTS);
  const plants: Plant[] = [];
  const plant = (point: Point): void => {
    if (plants.every((other) => Math.hypot(other.x - point.x, other.y - point.y) > step * 0.7))
      plants.push({ ...point, radius: (step / 1.3) * (0.9 + 0.3 * scatter(plants.length)) });
  };
  const inset =
    Math.min(radius * 0.7, Math.abs(signedArea(outline)) / perimeter) * Math.sign(signedArea(outline));
  for (const [a, b] of sides) {
    for (const t of evenly(0, 1, step / length([a, b]))) {
      const point = advance(lerp(a, b, t), headingOf(a, b), 0, inset);
      if (ringContains(outline, point)) plant(point);
    }
  }
  const { minX, minY, maxX, maxY } = boxAround(outline);
  const apart = Math.max(step, Math.sqrt(((maxX - minX) * (maxY - minY)) / MOST_PLANTS));
  for (const x of evenly(minX, maxX, apart)) {
    for (const y of evenly(minY, maxY, apart))
      if (
        ringContains(outline, { x, y }) &&
        sides.every(([a, b]) => distanceToSegment({ x, y }, a, b) > radius)
      )
        plant({ x, y });
  }
  return plants.length > 0 ? plants : [{ ...outline[0]!, radius }];
}
