import { FileOutput, GitCompareArrows, TableProperties } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { openDocument } from '../state/open.ts';
import { openDialog } from '../state/workspace.ts';

const opening = { menu: 'File', group: 'export' } as const;

export const feature: Feature = {
  actions: [
    {
      ...opening,
      id: 'export',
      label: 'Export…',
      icon: FileOutput,
      shortcuts: ['Mod+E'],
      run: () => openDialog('export'),
    },
    {
      ...opening,
      id: 'particulars',
      label: 'Order particulars…',
      icon: TableProperties,
      run: () => openDialog('particulars'),
    },
    {
      ...opening,
      id: 'compare',
      label: 'Compare with another version…',
      icon: GitCompareArrows,
      run: () => openDialog('compare'),
    },
  ],
  dialogs: {
    export: lazy(() => import('./ExportDialog.tsx')),
    particulars: lazy(() => import('./ParticularsDialog.tsx')),
    compare: lazy(() => import('./CompareDialog.tsx')),
  },
  fileHandlers: [
    {
      extensions: ['html', 'htm'],
      async open(pages) {
        const { readReviewPage } = await import('../../src/formats/review/embedded.ts');
        for (const { draft, files } of pages.map(readReviewPage)) openDocument(draft, files);
      },
    },
  ],
};
