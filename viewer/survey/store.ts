import { createStore, delMany, entries, setMany } from 'idb-keyval';
import { create } from 'zustand';
import type { HogCategory } from '../../src/standards/hog.ts';
import { notify } from '../state/notices.ts';
import { titleOf, type SavedSurvey, type Source } from './saved.ts';

interface SurveysState {
  loaded: boolean;
  surveys: SavedSurvey[];
  /** The id of the one on show. Without it the list is shown. */
  current?: string;
  /** The browser would not keep the last change. */
  unsaved: boolean;
}

const CURRENT = 'levelcross-survey';
/** A file's bytes have a key of their own, so that a keystroke does not write them again. */
const bytesKey = (id: string): string => `bytes ${id}`;

const shelf = createStore('levelcross-surveys', 'surveys');
// Other tabs take each change at once, so that none later writes an old copy over it.
const tabs = new BroadcastChannel('levelcross-surveys');

export const useSurveys = create<SurveysState>(() => ({ loaded: false, surveys: [], unsaved: false }));
const { getState, setState } = useSurveys;

/** Storage may be refused; the surveys are then kept only while the page is open. */
async function kept(write: () => Promise<unknown>): Promise<void> {
  try {
    await write();
  } catch {
    setState({ unsaved: true });
  }
}

async function restore(): Promise<void> {
  await kept(async () => {
    const stored = new Map(await entries<string, SavedSurvey | Uint8Array>(shelf));
    const surveys = [...stored.values()]
      .filter((value): value is SavedSurvey => 'id' in value)
      .map((survey) => ({ ...survey, bytes: stored.get(bytesKey(survey.id)) as Uint8Array | undefined }));
    setState({ surveys: surveys.sort((a, b) => a.added - b.added) });
    // A tab that is new, as after a crash, goes back to the survey last used in any tab.
    setState({ current: sessionStorage.getItem(CURRENT) ?? localStorage.getItem(CURRENT) ?? undefined });
  });
  setState({ loaded: true });
}
const restored = restore();

interface Change {
  added?: SavedSurvey[];
  removed?: string[];
  /** New values by id. */
  changed?: Map<string, Partial<SavedSurvey>>;
}

function apply({ added = [], removed = [], changed }: Change): void {
  const gone = new Set(removed);
  const rest = getState().surveys.filter(({ id }) => !gone.has(id));
  setState({
    surveys: [
      ...rest.map((survey) => (changed?.has(survey.id) ? { ...survey, ...changed.get(survey.id) } : survey)),
      ...added,
    ],
  });
}
tabs.addEventListener('message', ({ data }: MessageEvent<Change>) => apply(data));

function commit(change: Change): void {
  apply(change);
  tabs.postMessage(change);
  const { added = [], removed, changed } = change;
  const written = changed ? getState().surveys.filter(({ id }) => changed.has(id)) : added;
  const records = written.map((survey): [string, unknown] => [survey.id, { ...survey, bytes: undefined }]);
  const files = added.flatMap(({ id, bytes }): [string, unknown][] => (bytes ? [[bytesKey(id), bytes]] : []));
  void kept(() =>
    removed ? delMany([...removed, ...removed.map(bytesKey)], shelf) : setMany([...records, ...files], shelf),
  );
}

export function showSurvey(id?: string): void {
  setState({ current: id });
  void kept(async () =>
    [sessionStorage, localStorage].forEach((storage) => storage.setItem(CURRENT, id ?? '')),
  );
}

/** Gives their ids. */
export async function addSurveys(sources: readonly Omit<Source, 'read'>[]): Promise<string[]> {
  await restored;
  const added = sources.map((source): SavedSurvey => {
    const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
    return { ...source, id, added: Date.now(), read: {}, options: {}, works: {}, details: {} };
  });
  commit({ added });
  return added.map(({ id }) => id);
}

/** One survey is shown; several are listed. */
export async function openSurveys(sources: readonly Omit<Source, 'read'>[]): Promise<void> {
  const ids = await addSurveys(sources);
  if (ids.length > 0) showSurvey(ids.length === 1 ? ids[0] : undefined);
}

export const changeSurvey = (id: string, keys: Partial<SavedSurvey>): void =>
  commit({ changed: new Map([[id, keys]]) });

export function changeCategories(category: HogCategory): void {
  const { surveys } = getState();
  commit({
    changed: new Map(
      surveys.map(({ id, options }) => [id, { options: { ...options, category, wheelbase: undefined } }]),
    ),
  });
}

/** Sets some keys of one of a survey's groups of settings. */
export function changeSettings<Group extends 'read' | 'options' | 'works' | 'details'>(
  id: string,
  group: Group,
  keys: SavedSurvey[Group],
): void {
  const survey = getState().surveys.find((each) => each.id === id);
  if (survey) changeSurvey(id, { [group]: { ...survey[group], ...keys } });
}

export function removeSurveys(surveys: SavedSurvey[]): void {
  commit({ removed: surveys.map(({ id }) => id) });
  let undone = false;
  const run = (): void => {
    if (!undone) commit({ added: surveys });
    undone = true;
  };
  const what = surveys.length === 1 ? titleOf(surveys[0]!) : `${surveys.length} surveys`;
  notify({ text: `Removed ${what}.`, tone: 'warning', action: { label: 'Undo', run } });
}
