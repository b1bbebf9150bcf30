// Made-up terrain for tests.
import { gridOf } from '../../geometry/terrain/grid.ts';
import { terrainOf } from '../../geometry/terrain/terrain.ts';

/** A grid of `level(x, y)`, whose outermost cell centres lie on the sides of `[west, south, east, north]`. */
export function gridFrom(level, [west, south, east, north], cell = 1) {
  const [columns, rows] = [east - west, north - south].map((side) => Math.round(side / cell) + 1);
  const levels = new Float32Array(columns * rows).map((_, i) =>
    level(west + (i % columns) * cell, south + Math.floor(i / columns) * cell),
  );
  return gridOf({ x: west, y: south }, { x: cell, y: cell }, columns, levels);
}

export const terrainFrom = (level, box, cell = 1) => terrainOf('made-up.asc', [gridFrom(level, box, cell)]);

/** A grid as an ESRI ASCII file. */
export function asciiGrid({ bounds, cell, columns, rows, levels }) {
  const lines = Array.from({ length: rows }, (_, i) =>
    Array.from(levels.subarray((rows - 1 - i) * columns, (rows - i) * columns), (level) =>
      Number.isNaN(level) ? -9999 : level.toFixed(3),
    ).join(' '),
  );
  const corner = `xllcorner ${bounds.minX - cell.x / 2}\nyllcorner ${bounds.minY - cell.y / 2}`;
  return `ncols ${columns}\nnrows ${rows}\n${corner}\ncellsize ${cell.x}\nNODATA_value -9999\n${lines.join('\n')}\n`;
}

/** The same rough value, from 0 to 1, for the same place and seed. */
export function roughness(x, y, seed = 0) {
  const wave = Math.sin(x * 12.9898 + y * 78.233 + seed) * 43_758.5453;
  return wave - Math.floor(wave);
}

export const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
