import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../project/input-error.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

// The solver is WebAssembly, and the interface libraries set inline styles.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "connect-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Addresses are looked up in this list and never joined to a path, so none can lead outside the app. */
function appFiles(): Map<string, string> {
  // The build puts this module in dist/node/assets.
  const folder = fileURLToPath(new URL('../../app', import.meta.url));
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError({ problem: 'the app is not built', cure: 'Run "npm run build".' });
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = new Map(
    paths.map((path) => [`/${encodeURI(relative(folder, path).replaceAll(sep, '/'))}`, path]),
  );
  return files.set('/', join(folder, 'index.html'));
}

function respond(files: Map<string, string>, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Buffer, type = 'text/plain; charset=utf-8'): void => {
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-cache',
    });
    response.end(body);
  };
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return send(405, 'Levelcross only serves its own pages.');
  const path = files.get((request.url ?? '').split('?')[0]!);
  if (!path || !existsSync(path)) return send(404, 'There is no such page.');
  send(200, readFileSync(path), TYPES[extname(path)] ?? 'application/octet-stream');
}

/** Starts serving on loopback, and gives the address. */
export function serveApp(port: number): Promise<string> {
  const files = appFiles();
  const server = createServer((request, response) => respond(files, request, response));
  return new Promise((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const problem = `port ${port} ${code === 'EADDRINUSE' ? 'is in use, perhaps by Levelcross itself' : `cannot be used (${code})`}`;
      reject(new InputError({ problem, cure: 'Choose another with --port.' }));
    });
    server.listen(port, '127.0.0.1', () =>
      resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
    );
  });
}

/** If no browser opens, the printed address is enough. */
export function openInBrowser(url: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
