import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './paths.ts';

export const command = join(root, 'dist', 'node', 'levelcross.js');

/** Runs the built command. `json()` gives one object per line of output. */
export function levelcross(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 170_000,
  });
  const json = () =>
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, json };
}
