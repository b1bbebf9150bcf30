import { expose, transfer } from 'comlink';
import type { Grid } from '../../geometry/terrain/grid.ts';
import { asGrid, hillshade } from '../../geometry/terrain/relief.ts';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import type { Attachments, Progress } from '../../src/formats/file.ts';
import { loadTerrain } from '../../src/formats/terrain/load.ts';
import type { Draft } from '../../src/project/schema/project.ts';

export interface LoadedTerrain {
  terrain: Terrain;
  /** For the plan: the terrain as one grid, and its hillshade. */
  relief: { grid: Grid; pixels: Uint8ClampedArray<ArrayBuffer> };
}

/** The share of the work that is reading. */
const READING = 0.85;

async function load(draft: Draft, files: Attachments, progress: Progress): Promise<LoadedTerrain> {
  let told = 0;
  const terrain = (await loadTerrain(draft, files, (share) => {
    if (share > told + 0.02) progress((told = share) * READING);
  }))!;
  const grid = asGrid(terrain);
  const pixels = hillshade(grid);
  return transfer({ terrain, relief: { grid, pixels } }, [grid.levels.buffer, pixels.buffer]);
}

export type LoadTerrain = typeof load;
expose(load);
