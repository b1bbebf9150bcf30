import { dirname, resolve } from 'node:path';
import { readBundle, type Bundle } from '../formats/project/bundle.ts';
import { isReviewPage, readReviewPage } from '../formats/review/embedded.ts';
import { isZip } from '../formats/zip/unzip.ts';
import { terrainFiles } from '../project/terrain-files.ts';
import { inFile, InputError } from '../project/input-error.ts';
import { buildSite } from '../site/build.ts';
import type { Site } from '../site/site.ts';
import { readInput } from './files.ts';
import { withProgress } from './progress.ts';

export interface LoadedProject extends Bundle {
  site: Site;
  /** Every file that was read, so that none is overwritten. */
  inputs: string[];
}

function readTerrainFile(project: string, name: string): Uint8Array {
  try {
    return readInput(resolve(dirname(project), name)).bytes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ ...error.detail, file: project, place: `terrain "${name}"` });
  }
}

async function readTerrain({ draft, files }: Bundle): Promise<Site['terrain']> {
  const { loadTerrain } = await import('../formats/terrain/load.ts');
  return withProgress('Reading the terrain', (progress) => loadTerrain(draft, files, progress));
}

/** Reads a project, a bundle or a review page with its terrain, and builds its site. */
export async function loadProject(path: string): Promise<LoadedProject> {
  const file = readInput(path);
  const bundle = isReviewPage(file) ? readReviewPage(file) : readBundle(file);
  const { draft } = bundle;
  const beside = isZip(file.bytes) || isReviewPage(file) ? [] : terrainFiles(draft);
  const files = {
    ...bundle.files,
    ...Object.fromEntries(beside.map((name) => [name, readTerrainFile(path, name)])),
  };
  try {
    const terrain = draft.terrain && (await readTerrain({ draft, files }));
    const inputs = [path, ...beside.map((name) => resolve(dirname(path), name))];
    return { draft, files, site: buildSite(draft, { terrain }), inputs };
  } catch (error) {
    throw inFile(path, error);
  }
}
