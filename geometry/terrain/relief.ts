// Terrain prepared for drawing. Nothing is measured on these.
import type { Box } from '../box.ts';
import { lerp, type Point } from '../vector.ts';
import { gridOf, type Grid } from './grid.ts';
import { terrainLevel, type Terrain } from './terrain.ts';

/** A mesh is slower to sample than a grid. */
const MOST_SAMPLES = { grid: 6_000_000, mesh: 400_000 };

/** The whole terrain as one grid: its own if it has just one of a fair size. */
export function asGrid(terrain: Terrain): Grid {
  const { parts, bounds } = terrain;
  const [first] = parts;
  if (parts.length === 1 && first!.kind === 'grid' && first!.levels.length <= MOST_SAMPLES.grid)
    return first!;
  const meshed = parts.some(({ kind }) => kind === 'mesh');
  const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
  const fitting = Math.sqrt((width * height) / MOST_SAMPLES[meshed ? 'mesh' : 'grid']);
  const cell = Math.max(fitting, Math.max(width, height) / 8000, terrain.spacing / (meshed ? 8 : 1));
  const [columns, rows] = [width, height].map((side) => Math.max(2, Math.floor(side / cell) + 1)) as [
    number,
    number,
  ];
  const levels = new Float32Array(columns * rows).map((_, i) => {
    const point = { x: bounds.minX + (i % columns) * cell, y: bounds.minY + Math.floor(i / columns) * cell };
    return terrainLevel(terrain, point) ?? NaN;
  });
  return gridOf({ x: bounds.minX, y: bounds.minY }, { x: cell, y: cell }, columns, levels);
}

/** Slopes are drawn this many times steeper, since the banks that matter here are low. */
const EXAGGERATION = 2;

/**
 * RGBA pixels from the north-west, one to a cell, lit from the north-west at 45°: black in shade and white in light,
 * as opaque as the effect is strong. Unknown ground is clear.
 */
export function hillshade({ columns, rows, cell, levels }: Grid): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(4 * columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const at = row * columns + column;
      if (Number.isNaN(levels[at])) continue;
      const east = levels[column < columns - 1 ? at + 1 : at]! - levels[column > 0 ? at - 1 : at]!;
      const north = levels[row < rows - 1 ? at + columns : at]! - levels[row > 0 ? at - columns : at]!;
      const p = (EXAGGERATION * east) / (2 * cell.x) || 0;
      const q = (EXAGGERATION * north) / (2 * cell.y) || 0;
      const light = (Math.SQRT1_2 + (p - q) / 2) / Math.sqrt(1 + p * p + q * q) - Math.SQRT1_2;
      // Level ground keeps a faint tone, which tells it from ground that is unknown.
      const tone = 0.5 * light - 0.06;
      const pixel = 4 * ((rows - 1 - row) * columns + column);
      if (tone > 0) pixels.fill(255, pixel, pixel + 3);
      pixels[pixel + 3] = 255 * Math.min(0.5, Math.abs(tone));
    }
  }
  return pixels;
}

/** Every `stride`th level of a grid that lies in a box, and one more all round. Undefined if there are too few. */
export function thinned(grid: Grid, box: Box, stride: number): Grid | undefined {
  const { bounds, cell } = grid;
  const range = (from: number, to: number, size: number, count: number): [number, number] => [
    Math.max(0, Math.floor(from / size / stride)),
    Math.min(Math.floor((count - 1) / stride), Math.ceil(to / size / stride)),
  ];
  const [west, east] = range(box.minX - bounds.minX, box.maxX - bounds.minX, cell.x, grid.columns);
  const [south, north] = range(box.minY - bounds.minY, box.maxY - bounds.minY, cell.y, grid.rows);
  if (east <= west || north <= south) return undefined;
  const columns = east - west + 1;
  const levels = new Float32Array(columns * (north - south + 1)).map(
    (_, i) =>
      grid.levels[stride * ((south + Math.floor(i / columns)) * grid.columns + west + (i % columns))]!,
  );
  const step = { x: cell.x * stride, y: cell.y * stride };
  return gridOf({ x: bounds.minX + west * step.x, y: bounds.minY + south * step.y }, step, columns, levels);
}

/** Lines at one level, by marching squares, with higher ground on their left. */
export function contoursAt({ bounds, cell, columns, rows, levels }: Grid, level: number): Point[][] {
  // A side of a cell is numbered twice its south or west end, plus 1 if it runs north.
  const next = new Map<number, number>();
  for (let row = 0; row < rows - 1; row++) {
    for (let at = row * columns; at < (row + 1) * columns - 1; at++) {
      const low = Math.min(levels[at]!, levels[at + 1]!, levels[at + columns]!, levels[at + columns + 1]!);
      const high = Math.max(levels[at]!, levels[at + 1]!, levels[at + columns]!, levels[at + columns + 1]!);
      if (!(low < level && high >= level)) continue;
      const above = [at, at + 1, at + columns + 1, at + columns].map((corner) => levels[corner]! >= level);
      const sides = [2 * at, 2 * at + 3, 2 * (at + columns), 2 * at + 1];
      const crossed = [0, 1, 2, 3].filter((k) => above[k] !== above[(k + 1) % 4]);
      crossed.forEach((k, i) => above[k] && next.set(sides[k]!, sides[crossed[(i + 1) % crossed.length]!]!));
    }
  }
  const node = (at: number): Point => ({
    x: bounds.minX + (at % columns) * cell.x,
    y: bounds.minY + Math.floor(at / columns) * cell.y,
  });
  const pointOn = (side: number): Point => {
    const [from, to] = [side >> 1, (side >> 1) + (side & 1 ? columns : 1)];
    return lerp(node(from), node(to), (level - levels[from]!) / (levels[to]! - levels[from]!));
  };
  const reached = new Set(next.values());
  const starts = [...next.keys()].sort((a, b) => Number(reached.has(a)) - Number(reached.has(b)));
  return starts.flatMap((start) => {
    const line = [start];
    for (let to = next.get(start); to !== undefined; to = next.get(to)) {
      next.delete(line.at(-1)!);
      line.push(to);
    }
    return line.length > 1 ? [line.map(pointOn)] : [];
  });
}
