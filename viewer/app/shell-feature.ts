import { Box, ChartSpline, Columns2, Keyboard, Map, Moon, Redo2, Search, Undo2 } from 'lucide-react';
import { lazy } from 'react';
import { redo, undo, useDocument } from '../state/document.ts';
import { openDialog, useWorkspace, type WorkspaceState } from '../state/workspace.ts';
import { keepPreferences } from '../storage/preferences.ts';
import { onShortcut } from './actions.ts';
import type { Action, Feature } from './feature.ts';
import { followAddress } from './navigation.ts';

const { getState, setState } = useWorkspace;

const centreAction = (
  centre: WorkspaceState['centre'],
  label: string,
  icon: Action['icon'],
  key: string,
): Action => ({
  id: `centre-${centre}`,
  label,
  menu: 'View',
  group: 'panes',
  icon,
  shortcuts: [key],
  checked: () => getState().centre === centre,
  run: () => setState({ centre }),
});

export const feature: Feature = {
  actions: [
    {
      id: 'undo',
      label: 'Undo',
      menu: 'Edit',
      group: 'history',
      icon: Undo2,
      shortcuts: ['Mod+Z'],
      enabled: () => useDocument.getState().past.length > 0,
      run: undo,
    },
    {
      id: 'redo',
      label: 'Redo',
      menu: 'Edit',
      group: 'history',
      icon: Redo2,
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => useDocument.getState().future.length > 0,
      run: redo,
    },
    centreAction('plan', 'Plan', Map, 'Mod+Shift+ArrowLeft'),
    centreAction('split', 'Plan and 3D', Columns2, 'Mod+Shift+ArrowUp'),
    centreAction('scene', '3D', Box, 'Mod+Shift+ArrowRight'),
    {
      id: 'long-section',
      label: 'Long section',
      menu: 'View',
      group: 'panes',
      icon: ChartSpline,
      shortcuts: ['Mod+Shift+ArrowDown'],
      checked: () => getState().showSection,
      run: () => setState(({ showSection }) => ({ showSection: !showSection })),
    },
    {
      id: 'theme',
      label: 'Dark theme',
      menu: 'View',
      group: 'theme',
      icon: Moon,
      anywhere: true,
      checked: () => getState().theme === 'dark',
      run: () => setState(({ theme }) => ({ theme: theme === 'dark' ? 'light' : 'dark' })),
    },
    {
      id: 'palette',
      label: 'Find a command',
      menu: 'Help',
      icon: Search,
      shortcuts: ['Mod+K'],
      anywhere: true,
      run: () => openDialog('palette'),
    },
    {
      id: 'help',
      label: 'Commands and shortcuts',
      menu: 'Help',
      icon: Keyboard,
      shortcuts: ['?'],
      anywhere: true,
      run: () => openDialog('help'),
    },
  ],
  dialogs: { palette: lazy(() => import('./Palette.tsx')), help: lazy(() => import('./Help.tsx')) },
  start() {
    keepPreferences();
    followAddress();
    addEventListener('keydown', onShortcut);
  },
};
