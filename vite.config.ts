import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline } from './scripts/offline-plugin.ts';

// The solver and the glTF writer import these, but only when they run in Node.
const rolldownOptions = { external: ['node:fs', 'node:module', 'node:path'] };

// The web app. Relative addresses let it run from any sub-path of a static host.
export default defineConfig({
  base: './',
  plugins: [react(), offline()],
  worker: { format: 'es', rolldownOptions },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500, reportCompressedSize: false, rolldownOptions },
});
