import { InputError } from '../project/input-error.ts';

export const MOST_FILE_BYTES = 400 * 2 ** 20;

export const tooLarge = (file: string): InputError =>
  new InputError({
    file,
    problem: `it is larger than ${MOST_FILE_BYTES / 2 ** 20} MB`,
    cure: 'Cut it down to the area round the crossing.',
  });

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** The files that a project refers to, such as terrain and pictures, by the names that it uses. */
export type Attachments = Readonly<Record<string, Uint8Array>>;

/** Reports the share of some long work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** In lower case, without the dot. */
export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/** A name that every system accepts for a file, from the user's own words. */
export function safeFileName(name: string | undefined, fallback = 'crossing'): string {
  const words = (name ?? '').normalize('NFC').match(/[\p{L}\p{N}]+/gu) ?? [];
  const stem = [...words.join('-').toLowerCase()].slice(0, 60).join('') || fallback;
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}-${fallback}` : stem;
}
