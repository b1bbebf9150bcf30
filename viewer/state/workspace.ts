import { create } from 'zustand';
import type { Theme } from '../../src/drawing/inks.ts';

export type Screen = 'start' | 'design' | 'survey';

export type Selected =
  | { kind: 'road' }
  | { kind: 'track' | 'obstacle' | 'turning-path' | 'note'; index: number }
  | { kind: 'equipment'; id: string };

export interface WorkspaceState {
  screen: Screen;
  /** What fills the middle of the design screen. */
  centre: 'plan' | 'split' | 'scene';
  showSection: boolean;
  /** The id of the side panel on show, and of the open dialog. */
  panel: string;
  dialog?: string;
  selection: Selected[];
  /** The chainage cursor: on the road, or on the track of that index. */
  cursor?: { chainage: number; track?: number };
  /** The key of the finding whose evidence is shown. A new object asks the views to frame it again. */
  focus?: { finding: string };
  /** By layer id. A layer that is not listed has its default. */
  visibleLayers: Record<string, boolean>;
  lockedLayers: Record<string, boolean>;
  railwayUnits: 'metres' | 'chains' | 'yards';
  theme: Theme;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  screen: 'start',
  centre: 'plan',
  showSection: true,
  panel: 'findings',
  selection: [],
  visibleLayers: {},
  lockedLayers: {},
  railwayUnits: 'metres',
  theme: 'light',
}));
const { setState } = useWorkspace;

export const selectedKey = (item: Selected): string =>
  [item.kind, 'id' in item ? item.id : '', 'index' in item ? item.index : ''].join(':');

export const select = (selection: Selected[]): void => setState({ selection });
export const setCursor = (cursor: WorkspaceState['cursor']): void => setState({ cursor });
export const focusFinding = (finding?: string): void =>
  setState({ focus: finding === undefined ? undefined : { finding } });
export const showScreen = (screen: Screen): void => setState({ screen, dialog: undefined });
export const showPanel = (panel: string): void => setState({ panel });
export const openDialog = (dialog: string): void => setState({ dialog });
export const closeDialog = (): void => setState({ dialog: undefined });
export const isDesigning = (): boolean => useWorkspace.getState().screen === 'design';
