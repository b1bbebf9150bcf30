import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { ACTIONS } from './actions.ts';
import { PICTURE_FILES } from './pictures/extensions.ts';

const Inspector = lazy(() => import('./inspectors/Inspector.tsx'));

export const feature: Feature = {
  actions: ACTIONS,
  dialogs: {
    'quick-start': lazy(() => import('./QuickStartDialog.tsx')),
    pictures: lazy(() => import('./pictures/PicturesDialog.tsx')),
  },
  inspectors: {
    road: Inspector,
    track: Inspector,
    obstacle: Inspector,
    'turning-path': Inspector,
    note: Inspector,
  },
  planLayers: [
    { id: 'grid', label: 'Grid', depth: 'under', Component: lazy(() => import('./view/GridLayer.tsx')) },
    {
      id: 'pictures',
      label: 'Pictures',
      depth: 'under',
      Component: lazy(() => import('./pictures/PictureLayer.tsx')),
    },
  ],
  fileHandlers: [
    {
      extensions: PICTURE_FILES,
      open: async (files) => (await import('./pictures/open.ts')).openPictures(files),
    },
  ],
};
