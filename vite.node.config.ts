import { defineConfig } from 'vite';

// The command and the library. Dependencies stay outside the bundle.
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: { input: { levelcross: 'src/cli/levelcross.ts', index: 'src/index.ts' } },
  },
});
