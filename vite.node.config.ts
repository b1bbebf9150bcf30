import { defineConfig } from 'vite';
import { licences } from './scripts/licences-plugin.ts';

// The command and the library; with `--mode bench`, the benchmarks.
export default defineConfig(({ mode }) => ({
  publicDir: false,
  plugins: [licences({ write: true })],
  // Node would spend longer loading the packages' hundreds of files than checking a site, so they are bundled.
  // These two read files of their own.
  ssr: { noExternal: true, external: ['highs', 'pdfkit'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: mode === 'bench' ? '.bench' : 'dist/node',
    rolldownOptions: {
      input:
        mode === 'bench'
          ? 'test/bench/run.ts'
          : { levelcross: 'src/cli/levelcross.ts', index: 'src/index.ts' },
    },
  },
}));
