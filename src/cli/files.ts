import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { MOST_FILE_BYTES, tooLarge, type NamedFile } from '../formats/file.ts';
import { InputError } from '../project/input-error.ts';

const REASONS: Record<string, [problem: string, cure: string]> = {
  ENOENT: ['there is no such file', 'Check the name and the folder.'],
  EISDIR: ['this is a folder', 'Name a file.'],
  ENOTDIR: ['part of this path is a file, not a folder', 'Check the path.'],
  EEXIST: ['part of this path is a file, not a folder', 'Check the path.'],
  EACCES: ['permission is refused', 'Check who may use the file and its folder.'],
  EBUSY: ['another program has it open', 'Close it there and try again.'],
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
};

function explained(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '' } = error as NodeJS.ErrnoException;
  const [problem, cure] = REASONS[code] ?? [
    `it cannot be used (${code})`,
    'Check the path and its permissions.',
  ];
  return new InputError({ file, problem, cure });
}

export function readInput(path: string): NamedFile {
  try {
    const stats = statSync(path);
    if (stats.size > MOST_FILE_BYTES) throw tooLarge(path);
    // A device may never end.
    if (stats.isCharacterDevice())
      throw new InputError({ file: path, problem: 'this is a device', cure: 'Name a file.' });
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    throw explained(path, error);
  }
}

function sameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/** Writes a file whole or not at all, and never over one of the command's `inputs`. */
export function writeOutput(path: string, content: string | Uint8Array, inputs: readonly string[]): void {
  const partial = join(dirname(path), `.${basename(path)}.${process.pid}.part`);
  try {
    if (inputs.some((input) => sameFile(input, path))) {
      throw new InputError({
        file: path,
        problem: 'this is an input, and would be overwritten',
        cure: 'Choose another name for the output.',
      });
    }
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(partial, content);
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    throw explained(path, error);
  }
}
