import { gridOf } from '../../geometry/terrain/grid.ts';
import { terrainOf } from '../../geometry/terrain/terrain.ts';

export const verticesOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);

/** The heights at which an upright line meets a mesh, by trying every triangle. */
export function heightsAt({ positions: p, indices }, x, y) {
  const found = [];
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [indices[i] * 3, indices[i + 1] * 3, indices[i + 2] * 3];
    const area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    const u = ((x - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (y - p[a + 1])) / area;
    const v = ((p[b] - p[a]) * (y - p[a + 1]) - (x - p[a]) * (p[b + 1] - p[a + 1])) / area;
    if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9)
      found.push(p[a + 2] + u * (p[b + 2] - p[a + 2]) + v * (p[c + 2] - p[a + 2]));
  }
  return found;
}

export const topAt = (mesh, x, y) => Math.max(...heightsAt(mesh, x, y));

export const named = (model, name) => model.find((piece) => piece.name === name);

/** Made-up terrain at 1 m, `half` metres each way from the origin. */
export function terrainFrom(level, half = 300) {
  const side = 2 * half + 1;
  const levels = Float32Array.from({ length: side * side }, (_, i) =>
    level((i % side) - half, Math.floor(i / side) - half),
  );
  return terrainOf('Made up', [gridOf({ x: -half, y: -half }, { x: 1, y: 1 }, side, levels)]);
}

export const levelProfile = (level, length) => [0, length].map((chainage) => ({ chainage, level }));
