import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import type { NamedFile } from '../../src/formats/file.ts';
import { terrainFiles } from '../../src/project/terrain-files.ts';
import { BLANK, edit, useDocument, type Contents } from './document.ts';
import { errorText, notify } from './notices.ts';
import { openDocument } from './open.ts';
import type { LoadedTerrain, LoadTerrain } from './terrain.worker.ts';
import { showPanel, showScreen } from './workspace.ts';
import { workerFault } from './worker-fault.ts';

interface TerrainState extends Partial<LoadedTerrain> {
  /** The share that is done, while files are being read. */
  loading?: number;
  /** Why the terrain that the project names is not loaded. */
  problem?: string;
}

/** The open project's terrain, once its files are read. The check runs again whenever it changes. */
export const useTerrain = create<TerrainState>(() => ({}));
const { setState } = useTerrain;

/** All that a terrain is made from, to compare by identity. */
const sourcesOf = ({ draft, files }: Contents): unknown[] => [
  draft.terrain?.surface,
  ...terrainFiles(draft).flatMap((name) => [name, files[name]]),
];
const same = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

let stopReading: (() => void) | undefined;
/** Kept so that an undo, or the edit that adds files just tried, reads nothing again. */
let latest: { sources: unknown[]; loaded: LoadedTerrain } | undefined;

/** Reads in a worker, in place of any reading under way. Undefined if it is stopped. */
async function read(contents: Contents): Promise<LoadedTerrain | undefined> {
  stopReading?.();
  const worker = new Worker(new URL('./terrain.worker.ts', import.meta.url), { type: 'module' });
  let stop: () => void;
  const stopped = new Promise<undefined>((resolve) => {
    stopReading = stop = () => resolve(undefined);
  });
  const names = terrainFiles(contents.draft);
  const files = Object.fromEntries(Object.entries(contents.files).filter(([name]) => names.includes(name)));
  const progress = (loading: number): void => void (stopReading === stop && setState({ loading }));
  setState({ loading: 0 });
  try {
    const loaded = await Promise.race([
      wrap<LoadTerrain>(worker)(contents.draft, files, proxy(progress)),
      stopped,
      workerFault(worker),
    ]);
    if (loaded) latest = { sources: sourcesOf(contents), loaded };
    return loaded;
  } finally {
    worker.terminate();
    if (stopReading === stop!) {
      stopReading = undefined;
      setState({ loading: undefined });
    }
  }
}

/** Brings the terrain into step with the project. Until it is, the views are incomplete. */
export async function refreshTerrain(): Promise<void> {
  const contents = useDocument.getState();
  const sources = sourcesOf(contents);
  stopReading?.();
  const ready = latest && same(latest.sources, sources) ? latest.loaded : undefined;
  setState({ terrain: ready?.terrain, relief: ready?.relief, problem: undefined });
  if (ready || !contents.draft.terrain) return;
  const missing = terrainFiles(contents.draft).filter((name) => !Object.hasOwn(contents.files, name));
  if (missing.length > 0)
    return setState({
      problem: `Drop in or add ${missing.join(', ')}, which did not come with the project.`,
    });
  const current = (): boolean => same(sources, sourcesOf(useDocument.getState()));
  try {
    const loaded = await read(contents);
    if (current()) setState(loaded ?? { problem: 'Loading was cancelled.' });
  } catch (error) {
    if (!current()) return;
    setState({ problem: errorText(error) });
    notify({ text: errorText(error), tone: 'error' });
  }
}

export const cancelTerrain = (): void => stopReading?.();

/** Adds tiles to the project, or starts one on them. The project is untouched if they cannot be read. */
export async function addTerrain(tiles: readonly NamedFile[]): Promise<void> {
  const { id, draft, files } = useDocument.getState();
  const named = terrainFiles(draft);
  // A project may name a file by a path, which a browser does not give.
  const known = (name: string): string => named.find((path) => path.split(/[/\\]/).at(-1) === name) ?? name;
  const attach = Object.fromEntries(tiles.map(({ name, bytes }) => [known(name), bytes]));
  const names = [...new Set([...named, ...Object.keys(attach)])];
  const terrain = { ...draft.terrain, file: names.length === 1 ? names[0]! : names };
  const all = { ...files, ...attach };
  const here = names.filter((name) => Object.hasOwn(all, name));
  const loaded = await read({ draft: { ...draft, terrain: { ...terrain, file: here } }, files: all });
  if (!loaded || useDocument.getState().id !== id) return;
  if (id) edit('Load terrain', [{ path: ['terrain'], value: terrain }], attach);
  else openDocument({ ...BLANK, terrain }, attach);
  showScreen('design');
  showPanel('sighting');
}

export function startTerrainLoader(): void {
  useDocument.subscribe((now, before) => {
    if (!same(sourcesOf(now), sourcesOf(before))) void refreshTerrain();
  });
}
