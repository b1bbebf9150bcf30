import { create } from 'zustand';
import type { Stretch } from '../../geometry/chord/levels.ts';
import { findingKey } from '../../src/findings/finding.ts';
import { HOG_LIMIT_NAMES, HOG_LIMITS, type HogLimit } from '../../src/standards/hog.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';
import { useWorkspace, type WorkspaceState } from '../state/workspace.ts';

/** What the user has chosen to see in the long section. */
export interface Choices {
  /** The road, unless a track's index is given. */
  track?: number;
  line: string;
  limit: HogLimit;
  /** Without these the view frames the crossing and fits the levels. */
  range?: Stretch;
  exaggeration?: number;
  /** The selected point of the profile. */
  point?: number;
  form?: 'points' | 'surface';
}

const FIRST: Choices = { line: 'worst', limit: 'design' };

export const useChoices = create<Choices>(() => FIRST);
export const choose = (choices: Partial<Choices>): void => useChoices.setState(choices);

export function showRoute(track?: number): void {
  if (track !== useChoices.getState().track) choose({ track, range: undefined, point: undefined });
}

function followSelection({ selection }: WorkspaceState): void {
  const [only] = selection.length === 1 ? selection : [];
  if (only?.kind === 'track') showRoute(only.index);
  if (only?.kind === 'road' || only?.kind === 'turning-path') showRoute(undefined);
  if (only?.kind === 'turning-path') choose({ line: `turning-path-${only.index + 1}`, range: undefined });
}

function followFocus({ focus }: WorkspaceState): void {
  const finding = useAnalysis.getState().findings.find((each) => findingKey(each) === focus?.finding);
  const limit = HOG_LIMIT_NAMES.find((name) => HOG_LIMITS[name].rule === finding?.rule);
  if (!limit && finding?.rule !== 'surface-meets-rails') return;
  showRoute(undefined);
  if (limit) return choose({ limit, line: finding!.item ?? 'worst', range: undefined });
  const rails = useAnalysis.getState().site?.rails;
  choose({ line: 'Centre line', range: rails && { from: rails.start - 6, to: rails.end + 6 } });
}

useWorkspace.subscribe((now, before) => {
  if (now.selection !== before.selection) followSelection(now);
  if (now.focus !== before.focus) followFocus(now);
});

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) useChoices.setState(FIRST, true);
});
