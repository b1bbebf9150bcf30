import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformWithOxc, type Plugin } from 'vite';

const SOURCE = fileURLToPath(new URL('../viewer/offline/service-worker.ts', import.meta.url));
const OUTPUT = 'service-worker.js';

async function writeServiceWorker(folder: string): Promise<void> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== OUTPUT)
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  const version = paths
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'))
    .digest('hex')
    .slice(0, 12);
  // Some hosts redirect index.html, and a stored redirect cannot be shown.
  const files = paths.map((path) =>
    `./${encodeURI(relative(folder, path).replaceAll(sep, '/'))}`.replace('./index.html', './'),
  );
  const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
  writeFileSync(join(folder, OUTPUT), `const BUILD = ${JSON.stringify({ version, files })};\n${code}`);
}

/** Makes the built app installable, with a service worker that lists all its files. */
export const offline = (): Plugin => ({
  name: 'offline',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'link', attrs: { rel: 'manifest', href: './manifest.webmanifest' }, injectTo: 'head' },
    { tag: 'link', attrs: { rel: 'apple-touch-icon', href: './icon-192.png' }, injectTo: 'head' },
  ],
  writeBundle: { order: 'post', sequential: true, handler: ({ dir }) => writeServiceWorker(dir!) },
});
