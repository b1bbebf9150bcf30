import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// The web app. Relative addresses let it run from any sub-path of a static host.
export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500, reportCompressedSize: false },
});
