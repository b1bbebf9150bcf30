import type { Box } from '../box.ts';
import type { Point } from '../vector.ts';

/** Levels at the centres of equal cells, bilinear between them. */
export interface Grid {
  kind: 'grid';
  /** Round the outermost centres. Beyond them the ground is unknown. */
  bounds: Box;
  cell: Point;
  /** The longer side of a cell. */
  spacing: number;
  columns: number;
  rows: number;
  /** Row by row from the south-west. `NaN` is an empty cell. */
  levels: Float32Array;
}

/** `first` is the centre of the south-west cell. */
export function gridOf(first: Point, cell: Point, columns: number, levels: Float32Array): Grid {
  const rows = levels.length / columns;
  const [maxX, maxY] = [first.x + (columns - 1) * cell.x, first.y + (rows - 1) * cell.y];
  const bounds = { minX: first.x, minY: first.y, maxX, maxY };
  return { kind: 'grid', bounds, cell, spacing: Math.max(cell.x, cell.y), columns, rows, levels };
}

/** `NaN` outside the grid or beside an empty cell. */
export function gridLevel({ bounds, cell, columns, rows, levels }: Grid, { x, y }: Point): number {
  if (!(x >= bounds.minX && x <= bounds.maxX && y >= bounds.minY && y <= bounds.maxY)) return NaN;
  const u = (x - bounds.minX) / cell.x;
  const v = (y - bounds.minY) / cell.y;
  const column = Math.min(Math.floor(u), columns - 2);
  const row = Math.min(Math.floor(v), rows - 2);
  const at = row * columns + column;
  const south = levels[at]! + (levels[at + 1]! - levels[at]!) * (u - column);
  const north = levels[at + columns]! + (levels[at + columns + 1]! - levels[at + columns]!) * (u - column);
  return south + (north - south) * (v - row);
}

/** Whether the centres of one grid carry on those of another, to a hundredth of a cell. */
function inStep(a: Grid, b: Grid): boolean {
  const whole = (cells: number): boolean => Math.abs(cells - Math.round(cells)) < 0.01;
  return (
    Math.abs(a.cell.x / b.cell.x - 1) * b.columns < 0.01 &&
    Math.abs(a.cell.y / b.cell.y - 1) * b.rows < 0.01 &&
    whole((b.bounds.minX - a.bounds.minX) / a.cell.x) &&
    whole((b.bounds.minY - a.bounds.minY) / a.cell.y)
  );
}

function mosaic(tiles: Grid[], mostCells: number): Grid[] {
  if (tiles.length === 1) return tiles;
  const { cell } = tiles[0]!;
  const edges = (key: keyof Box): number[] => tiles.map(({ bounds }) => bounds[key]);
  const first = { x: Math.min(...edges('minX')), y: Math.min(...edges('minY')) };
  const columnAt = (x: number): number => Math.round((x - first.x) / cell.x);
  const rowAt = (y: number): number => Math.round((y - first.y) / cell.y);
  const [columns, rows] = [columnAt(Math.max(...edges('maxX'))) + 1, rowAt(Math.max(...edges('maxY'))) + 1];
  if (columns * rows > mostCells) return tiles;
  const levels = new Float32Array(columns * rows).fill(NaN);
  for (const tile of tiles.toReversed()) {
    const corner = rowAt(tile.bounds.minY) * columns + columnAt(tile.bounds.minX);
    for (let row = 0, from = 0; row < tile.rows; row++) {
      for (let column = 0; column < tile.columns; column++, from++) {
        const level = tile.levels[from]!;
        if (!Number.isNaN(level)) levels[corner + row * columns + column] = level;
      }
    }
  }
  return [gridOf(first, cell, columns, levels)];
}

/**
 * Joins tiles that are in step, so that the ground is known across their seams. Where they overlap the earlier
 * one wins. Tiles too far apart to fit in `mostCells` stay separate.
 */
export function joinTiles(tiles: readonly Grid[], mostCells: number): Grid[] {
  const groups: Grid[][] = [];
  for (const tile of tiles) {
    const group = groups.find(([first]) => inStep(first!, tile));
    if (group) group.push(tile);
    else groups.push([tile]);
  }
  return groups.flatMap((group) => mosaic(group, mostCells));
}
