import { FileInput } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/feature.ts';
import { pickFiles } from '../ui/files.ts';
import { startImport } from './queue.ts';

const EXTENSIONS = ['xml', 'landxml', 'dxf', 'osm', 'geojson'];

export const feature: Feature = {
  actions: [
    {
      id: 'import',
      label: 'Import a drawing or map…',
      menu: 'File',
      icon: FileInput,
      anywhere: true,
      run: async () =>
        startImport(
          await pickFiles({ accept: EXTENSIONS.map((extension) => `.${extension}`).join(), multiple: true }),
        ),
    },
  ],
  dialogs: { import: lazy(() => import('./ImportDialog.tsx')) },
  fileHandlers: [{ extensions: EXTENSIONS, open: async (files) => startImport(files) }],
};
