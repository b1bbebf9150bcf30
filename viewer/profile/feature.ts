import { Flame, Spline, Upload } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { useAnalysis } from '../state/analysis.ts';
import { openDialog, useWorkspace } from '../state/workspace.ts';
import { HEAT_MAP, toggleHeatMap } from './heat-map-layer.ts';

const carriesVehicles = (): boolean => (useAnalysis.getState().site?.traits.way ?? 'path') !== 'path';
const surface = { menu: 'Check', group: 'surface', enabled: carriesVehicles } as const;

export const feature: Feature = {
  actions: [
    {
      ...surface,
      id: 'fit-profile',
      label: 'Fit the road profile…',
      icon: Spline,
      run: () => openDialog('fit-profile'),
    },
    {
      ...surface,
      id: 'attach-survey',
      label: 'Attach a level survey…',
      icon: Upload,
      run: () => openDialog('attach-survey'),
    },
    {
      ...surface,
      id: 'heat-map',
      label: 'Hog heat map',
      icon: Flame,
      checked: () => useWorkspace.getState().visibleLayers[HEAT_MAP] === true,
      run: toggleHeatMap,
    },
  ],
  dialogs: {
    'fit-profile': lazy(() => import('./FitDialog.tsx')),
    'attach-survey': lazy(() => import('./AttachDialog.tsx')),
  },
  planLayers: [
    {
      id: HEAT_MAP,
      label: 'Hog heat map',
      depth: 'over',
      hidden: true,
      Component: lazy(() => import('./HeatMap.tsx')),
    },
  ],
};
