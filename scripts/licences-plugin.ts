import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

// Vite's own list leaves out what only a worker includes, and the fonts' licences.
const packages = new Set<string>();

function notice(folder: string): string {
  const {
    name,
    version,
    license = 'see its text',
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Notes the packages in a bundle. With `write`, it lists all those noted in `licences.md`. */
export const licences = ({ write = false } = {}): Plugin => ({
  name: 'licences',
  generateBundle(_options, bundle) {
    for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
      const [folder] = /^(?:\/|\w:).*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [];
      if (folder) packages.add(folder);
    }
    if (!write) return;
    const source = ['# Libraries and fonts in this build', ...[...packages].map(notice).sort()].join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'licences.md', source });
  },
});
