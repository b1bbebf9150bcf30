import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const fixture = (name) => join(root, 'fixtures', name);

/** Other people's files, kept beside the checkout. Use `describe.skipIf(!hasRealFiles)`. */
export const realFile = (name) => join(root, '..', 'shared', 'data', name);
export const hasRealFiles = existsSync(realFile('.'));

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'levelcross-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
