import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROME_PATH ?? [...onPath, ...USUAL].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium was found. Set CHROME_PATH.');
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** Headless, with WebGL in software. */
export async function launchChromium() {
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'];
  return chromium.launch({ executablePath: await findChromium(), args });
}

/** Runs `levelcross serve` on a free port. */
export function startServer(
  command = fileURLToPath(new URL('../../dist/node/levelcross.js', import.meta.url)),
) {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0', '--json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise<{ url: string; stop: () => void }>((resolve, reject) => {
    server.stdout.once('data', (line) =>
      resolve({ url: JSON.parse(String(line)).url, stop: () => server.kill() }),
    );
    server.once('exit', () => reject(new Error('The server stopped. Is the app built?')));
  });
}
