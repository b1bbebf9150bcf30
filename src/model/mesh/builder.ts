import type { Mesh, Placement, Vec } from '../piece.ts';
import type { Colour } from './colour.ts';
import { aimed, lengthBetween, placer } from './placement.ts';

/** Each vertex takes the mean of its triangles' normals, so shared vertices are smooth and others sharp. */
function normalsOf(positions: Float32Array, indices: Uint32Array): Mesh['normals'] {
  const normals = new Float32Array(positions.length);
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [indices[i]! * 3, indices[i + 1]! * 3, indices[i + 2]! * 3];
    for (let axis = 0; axis < 3; axis++) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const area =
        (positions[b + u]! - positions[a + u]!) * (positions[c + v]! - positions[a + v]!) -
        (positions[b + v]! - positions[a + v]!) * (positions[c + u]! - positions[a + u]!);
      normals[a + axis]! += area;
      normals[b + axis]! += area;
      normals[c + axis]! += area;
    }
  }
  for (let i = 0; i < normals.length; i += 3) {
    const size = Math.hypot(normals[i]!, normals[i + 1]!, normals[i + 2]!);
    if (size < 1e-20) normals[i + 2] = 1;
    else for (let axis = 0; axis < 3; axis++) normals[i + axis]! /= size;
  }
  return normals;
}

/** Gathers simple solids into one mesh. */
export class MeshBuilder {
  private readonly positions: number[] = [];
  private readonly colours: number[] = [];
  private readonly indices: number[] = [];
  private place = (point: Vec): Vec => point;

  get triangles(): number {
    return this.indices.length / 3;
  }

  vertex(point: Vec, colour: Colour): number {
    const [x, y, z] = this.place(point);
    this.colours.push(colour[0], colour[1], colour[2]);
    return this.positions.push(x, y, z) / 3 - 1;
  }

  triangle(a: number, b: number, c: number): void {
    this.indices.push(a, b, c);
  }

  /** What `draw` adds is in the axes of the placement. */
  within(placement: Placement, draw: () => void): this {
    const [outer, inner] = [this.place, placer(placement)];
    this.place = (point) => outer(inner(point));
    draw();
    this.place = outer;
    return this;
  }

  /** A convex polygon. */
  face(corners: readonly Vec[], colour: Colour): this {
    const ids = corners.map((corner) => this.vertex(corner, colour));
    for (let i = 2; i < ids.length; i++) this.triangle(ids[0]!, ids[i - 1]!, ids[i]!);
    return this;
  }

  /** A smooth sheet through rows of equal length. */
  sheet(rows: readonly (readonly Vec[])[], colourAt: (row: number, column: number) => Colour): this {
    const ids = rows.map((row, i) => row.map((point, j) => this.vertex(point, colourAt(i, j))));
    for (let i = 1; i < ids.length; i++) {
      const [near, far] = [ids[i - 1]!, ids[i]!];
      for (let j = 1; j < near.length; j++) {
        this.triangle(near[j - 1]!, far[j - 1]!, far[j]!);
        this.triangle(near[j - 1]!, far[j]!, near[j]!);
      }
    }
    return this;
  }

  /** Joins cross-sections, with a sharp edge at each of their points and a colour for each strip between. */
  sweep(sections: readonly (readonly Vec[])[], colours: readonly Colour[]): this {
    colours.forEach((colour, strip) =>
      this.sheet(
        sections.map((section) => [section[strip]!, section[(strip + 1) % section.length]!]),
        () => colour,
      ),
    );
    return this;
  }

  /** A closed solid between two convex ends. */
  solid(near: readonly Vec[], far: readonly Vec[], colour: Colour): this {
    return this.sweep(
      [near, far],
      near.map(() => colour),
    )
      .face(near, colour)
      .face(far, colour);
  }

  /** Between two opposite corners. */
  box([x0, y0, z0]: Vec, [x1, y1, z1]: Vec, colour: Colour): this {
    const end = (x: number): Vec[] => [
      [x, y0, z0],
      [x, y0, z1],
      [x, y1, z1],
      [x, y1, z0],
    ];
    return this.solid(end(x0), end(x1), colour);
  }

  /** A rectangular bar. */
  beam(from: Vec, to: Vec, width: number, depth: number, colour: Colour): this {
    return this.within(aimed(from, to), () =>
      this.box([0, -width / 2, -depth / 2], [lengthBetween(from, to), width / 2, depth / 2], colour),
    );
  }

  /** A round bar. */
  rod(from: Vec, to: Vec, radius: number, colour: Colour, sides = 8): this {
    const end = (x: number): Vec[] =>
      Array.from({ length: sides }, (_, i) => {
        const angle = (2 * Math.PI * i) / sides;
        return [x, radius * Math.sin(angle), radius * Math.cos(angle)];
      });
    return this.within(aimed(from, to), () => this.solid(end(0), end(lengthBetween(from, to)), colour));
  }

  build(): Mesh {
    const [positions, indices] = [new Float32Array(this.positions), new Uint32Array(this.indices)];
    return {
      positions,
      indices,
      colours: new Float32Array(this.colours),
      normals: normalsOf(positions, indices),
    };
  }
}
