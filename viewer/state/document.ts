import { produce } from 'immer';
import { create } from 'zustand';
import type { Attachments } from '../../src/formats/file.ts';
import { applyEdits, type Edit } from '../../src/project/edit.ts';
import { parseDraft } from '../../src/project/parse.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { notifyError } from './notices.ts';

export interface Contents {
  draft: Draft;
  /** Terrain, pictures and the like, by the names that the draft uses. */
  files: Attachments;
}

interface Step extends Contents {
  label: string;
}

export interface DocumentState extends Contents {
  /** Changes when another project is opened. Empty until one is. */
  id: string;
  past: Step[];
  future: Step[];
  /** While a drag is under way: its label, and the contents before it. */
  gesture?: Step;
}

/** Edits as data, or a function that changes the draft in place. */
export type Change = readonly Edit[] | ((draft: Draft) => void);

export const BLANK: Draft = { format: 'levelcross', version: 1, type: 'ahb', road: {}, tracks: [] };
const MOST_STEPS = 200;

export const useDocument = create<DocumentState>(() => ({
  id: '',
  draft: BLANK,
  files: {},
  past: [],
  future: [],
}));
const { getState, setState } = useDocument;

/** Throws if a change would leave a project that could not be opened again. */
function checkChanged(before: Draft, after: Draft): void {
  const changed = Object.entries(after).filter(([key, value]) => value !== before[key as keyof Draft]);
  parseDraft({ ...BLANK, ...Object.fromEntries(changed) });
}

/** As `edit`, but a refusal is thrown, for a form to show beside its field. */
export function editOrThrow(label: string, change: Change, attach?: Attachments): void {
  const { draft, files, past, gesture } = getState();
  const next =
    typeof change === 'function' ? produce(draft, (copy) => void change(copy)) : applyEdits(draft, change);
  if (next === draft && !attach) return;
  checkChanged(draft, next);
  const contents = { draft: next, files: attach ? { ...files, ...attach } : files };
  setState(
    gesture
      ? contents
      : { ...contents, past: [...past.slice(1 - MOST_STEPS), { label, draft, files }], future: [] },
  );
}

/** Makes one undo step, or adds to the gesture under way. Says whether the change was allowed. */
export function edit(label: string, change: Change, attach?: Attachments): boolean {
  try {
    editOrThrow(label, change, attach);
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

/** All edits until `endGesture` make one undo step. */
export function beginGesture(label: string): void {
  endGesture();
  const { draft, files } = getState();
  setState({ gesture: { label, draft, files } });
}

export function endGesture(): void {
  const { gesture, draft, past } = getState();
  if (!gesture) return;
  const step = draft === gesture.draft ? {} : { past: [...past.slice(1 - MOST_STEPS), gesture], future: [] };
  setState({ ...step, gesture: undefined });
}

export function cancelGesture(): void {
  const { gesture } = getState();
  if (gesture) setState({ draft: gesture.draft, files: gesture.files, gesture: undefined });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const step = state[from].at(-1);
  if (!step || state.gesture) return;
  const back = { label: step.label, draft: state.draft, files: state.files };
  setState({
    draft: step.draft,
    files: step.files,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], back],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
