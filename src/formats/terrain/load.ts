import { boxAround, type Box } from '../../../geometry/box.ts';
import { joinTiles } from '../../../geometry/terrain/grid.ts';
import { meshOf, type Mesh } from '../../../geometry/terrain/mesh.ts';
import { terrainOf, type Terrain, type TerrainPart } from '../../../geometry/terrain/terrain.ts';
import { inFile, InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import { terrainFiles } from '../../project/terrain-files.ts';
import { extensionOf, type Attachments, type NamedFile, type Progress } from '../file.ts';
import { decodeText } from '../text/decode.ts';
import { isAsciiGrid, readAsciiGrid } from './ascii-grid.ts';
import { CUT_DOWN, LEVELS, levelOrEmpty, MOST_CELLS, MOST_COORDINATE } from './limits.ts';

interface Reading {
  draft: Draft;
  /** How many more cells may be loaded. */
  room: number;
  progress: Progress;
}

const isTiff = ([a, b, c, d]: Uint8Array): boolean =>
  (a === 0x49 && b === 0x49 && d === 0) || (a === 0x4d && b === 0x4d && c === 0);

/** Round the points that the road, or failing that the tracks, are drawn through. */
function drawnBox({ road, tracks }: Draft): Box {
  const drawn = road.alignment ? [road.alignment] : tracks.map(({ alignment }) => alignment);
  return boxAround(
    drawn.flatMap(({ points, elements = [] }) => points ?? elements.flatMap(({ start }) => start ?? [])),
    1000,
  );
}

async function meshFromPoints(points: Float64Array): Promise<Mesh | undefined> {
  return (await import('../../../geometry/terrain/triangulate.ts')).triangulate(points);
}

async function readLandXml(bytes: Uint8Array, { draft, progress }: Reading): Promise<Mesh | undefined> {
  const surfaces = (await import('../landxml/surfaces.ts')).readSurfaces(bytes, progress);
  const wanted = draft.terrain?.surface;
  const surface = surfaces.length === 1 ? surfaces[0] : surfaces.find(({ name }) => name === wanted);
  if (!surface) {
    const names = surfaces.slice(0, 10).map(({ name }) => `"${name}"`);
    throw new InputError({
      problem: `it holds the surfaces ${names.join(', ')}${wanted ? `, and none called "${wanted}"` : ''}`,
      cure: 'Name the one to use in terrain.surface.',
    });
  }
  const points = surface.points.map((value, i) => (i % 3 === 2 ? levelOrEmpty(value) : value));
  if (points.some((value) => Math.abs(value) > MOST_COORDINATE))
    throw new InputError({ problem: 'a point of its surface is not on any grid', cure: 'Export it again.' });
  return surface.faces.length > 0 ? meshOf(points, surface.faces) : meshFromPoints(points);
}

async function readPoints(file: NamedFile, { draft, progress }: Reading): Promise<Mesh | undefined> {
  const [{ readTables }, { readPointList }] = await Promise.all([
    import('../table/read.ts'),
    import('./point-list.ts'),
  ]);
  const tables = (await readTables(file)).filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  if (tables.length > 1)
    throw new InputError({
      problem: 'it has several sheets',
      cure: 'Save the sheet of points by itself, as CSV.',
    });
  progress(0.3);
  const points = readPointList(
    tables[0] ?? { rows: [] },
    extensionOf(file.name) === 'xyz' ? undefined : drawnBox(draft),
  );
  progress(0.6);
  return meshFromPoints(points);
}

/** The content decides the format, since `.asc` and `.txt` are used for grids and for points alike. */
async function readPart(file: NamedFile, reading: Reading): Promise<TerrainPart | undefined> {
  const { bytes } = file;
  if (isTiff(bytes)) return (await import('./geotiff.ts')).readGeoTiff(bytes, reading.room, reading.progress);
  const start = decodeText(bytes.subarray(0, 400)).replace(/^\u00ef\u00bb\u00bf/, '');
  if (isAsciiGrid(start)) return readAsciiGrid(decodeText(bytes), reading.room, reading.progress);
  return start.trimStart().startsWith('<') ? readLandXml(bytes, reading) : readPoints(file, reading);
}

async function readKnownGround(name: string, files: Attachments, reading: Reading): Promise<TerrainPart> {
  if (!Object.hasOwn(files, name))
    throw new InputError({ problem: 'this terrain file is not with the project', cure: 'Load it again.' });
  const part = await readPart({ name, bytes: files[name]! }, reading);
  if (part && (part.kind === 'mesh' || part.levels.some((level) => !Number.isNaN(level)))) return part;
  throw new InputError({
    problem: 'it gives no ground',
    cure: `It needs three or more points, not in one line, with levels from ${LEVELS.lowest} m to ${LEVELS.highest} m.`,
  });
}

/** Reads the files that a project's `terrain` names. Undefined if it names none. */
export async function loadTerrain(
  draft: Draft,
  files: Attachments,
  progress?: Progress,
): Promise<Terrain | undefined> {
  const names = terrainFiles(draft);
  if (names.length === 0) return undefined;
  const parts: TerrainPart[] = [];
  let room = MOST_CELLS;
  for (const [i, name] of names.entries()) {
    const reading = { draft, room, progress: (share: number) => progress?.((i + share) / names.length) };
    const part = await readKnownGround(name, files, reading).catch((error: unknown) => {
      throw inFile(name, error);
    });
    // A point of a mesh takes about as much memory as ten cells.
    room -= part.kind === 'grid' ? part.levels.length : (10 * part.points.length) / 3;
    if (room < 0)
      throw new InputError({ file: name, problem: 'the terrain is too large in all', cure: CUT_DOWN });
    parts.push(part);
  }
  const grids = joinTiles(
    parts.filter((part) => part.kind === 'grid'),
    MOST_CELLS,
  );
  const name = names.length === 1 ? names[0]! : `${names[0]} and ${names.length - 1} more`;
  return terrainOf(name, [...grids, ...parts.filter((part) => part.kind === 'mesh')]);
}
