import { Columns3, Timer, Upload } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { useAnalysis } from '../state/analysis.ts';
import { openDialog } from '../state/workspace.ts';

const traffic = { menu: 'Check', group: 'traffic' } as const;

export const feature: Feature = {
  actions: [
    {
      ...traffic,
      id: 'compare-types',
      label: 'Compare crossing types…',
      icon: Columns3,
      enabled: () => useAnalysis.getState().site !== undefined,
      run: () => openDialog('compare-types'),
    },
    {
      ...traffic,
      id: 'load-census',
      label: 'Load a traffic census…',
      icon: Upload,
      run: () => openDialog('census'),
    },
  ],
  panels: [
    { id: 'traffic', label: 'Traffic', icon: Timer, Component: lazy(() => import('./TrafficPanel.tsx')) },
  ],
  dialogs: {
    'compare-types': lazy(() => import('./CompareDialog.tsx')),
    census: lazy(() => import('./CensusDialog.tsx')),
  },
};
