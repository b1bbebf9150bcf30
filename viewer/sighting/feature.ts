import { Eye, Mountain } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { addTerrain, startTerrainLoader } from '../state/terrain.ts';
import { chooseTerrain } from './choose-terrain.ts';

export const feature: Feature = {
  start: startTerrainLoader,
  actions: [
    {
      id: 'load-terrain',
      label: 'Load terrain…',
      menu: 'File',
      group: 'import',
      icon: Mountain,
      run: chooseTerrain,
    },
  ],
  panels: [
    { id: 'sighting', label: 'Sighting', icon: Eye, Component: lazy(() => import('./SightingPanel.tsx')) },
  ],
  planLayers: [
    { id: 'hillshade', label: 'Hillshade', depth: 'under', Component: lazy(() => import('./Hillshade.tsx')) },
    { id: 'contours', label: 'Contours', depth: 'under', Component: lazy(() => import('./Contours.tsx')) },
  ],
  fileHandlers: [{ extensions: ['asc', 'tif', 'tiff', 'xyz'], open: addTerrain }],
};
