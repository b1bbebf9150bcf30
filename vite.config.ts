import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licences } from './scripts/licences-plugin.ts';
import { offline } from './scripts/offline-plugin.ts';

// The solver and the glTF writer import these, but only when they run in Node.
const rolldownOptions = {
  external: ['node:fs', 'node:module', 'node:path'],
  checks: { pluginTimings: false },
};

// The web app. Relative addresses let it run from any sub-path of a static host.
export default defineConfig({
  base: './',
  plugins: [react(), licences({ write: true }), offline()],
  worker: { format: 'es', plugins: () => [licences()], rolldownOptions },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500, reportCompressedSize: false, rolldownOptions },
});
