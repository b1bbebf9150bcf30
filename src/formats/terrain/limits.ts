import { InputError } from '../../project/input-error.ts';

/** In all of a project's grids together: 8 km square at 1 m. */
export const MOST_CELLS = 64_000_000;
export const MOST_POINTS = 3_000_000;
export const MOST_COORDINATE = 1e8;

/** Metres. No ground lies outside these: such a figure marks an empty cell, whether or not the file says so. */
export const LEVELS = { lowest: -500, highest: 9000 } as const;

export const levelOrEmpty = (level: number): number =>
  level >= LEVELS.lowest && level <= LEVELS.highest ? level : NaN;

export const CUT_DOWN = 'Cut it down to the area round the crossing, or use larger cells.';

export interface GridSize {
  columns: number;
  rows: number;
  /** The centre of the south-west cell. */
  first: { x: number; y: number };
  cell: { x: number; y: number };
}

/** Throws before any memory is spent on a grid that cannot be used. `room` is how many cells may yet be loaded. */
export function checkGridSize({ columns, rows, first, cell }: GridSize, room: number): void {
  if (![columns, rows].every((count) => Number.isInteger(count) && count >= 2)) {
    throw new InputError({
      problem: `a grid of ${columns} by ${rows} cells cannot be used`,
      cure: 'Give at least 2 columns and 2 rows.',
    });
  }
  if (columns * rows > room) {
    throw new InputError({
      problem: `its ${columns} by ${rows} cells take the terrain past ${MOST_CELLS / 1e6} million`,
      cure: CUT_DOWN,
    });
  }
  if (![cell.x, cell.y].every((size) => size >= 0.005 && size <= 1000)) {
    throw new InputError({
      problem: `its cells measure ${cell.x} by ${cell.y}, which is not a size in metres`,
      cure: "If it is in latitude and longitude, reproject it to the project's grid.",
    });
  }
  if (![first.x, first.y].every((value) => Math.abs(value) <= MOST_COORDINATE)) {
    throw new InputError({ problem: 'its corner is not on any grid', cure: 'Export it again, in metres.' });
  }
}
