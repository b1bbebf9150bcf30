import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Draft } from './schema/project.ts';
import { terrainFiles } from './terrain-files.ts';
import { VERSION } from './version.ts';

const sortedKeys = (_key: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/**
 * Sixteen hexadecimal digits of the SHA-256 of a project and its terrain. The layout of the file and the
 * order of its keys do not count, so it is the same wherever the project was saved.
 */
export function fingerprintOf(project: Draft, files: Readonly<Record<string, Uint8Array>> = {}): string {
  const text = JSON.stringify({ ...project, $schema: undefined }, sortedKeys);
  const hash = sha256.create().update(new TextEncoder().encode(text));
  for (const name of terrainFiles(project)) if (Object.hasOwn(files, name)) hash.update(files[name]!);
  return bytesToHex(hash.digest()).slice(0, 16);
}

/** The words that every export carries. */
export const stampOf = (fingerprint: string): string =>
  `Levelcross ${VERSION}, project fingerprint ${fingerprint}`;
