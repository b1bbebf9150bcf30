import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../project/input-error.ts';
import { MOST_FILE_BYTES } from '../file.ts';

const MOST_ENTRIES = 2000;
/** Deflate expands by about 1,000 times at most, so one piece cannot take much memory. */
const PIECE = 16_384;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The wanted entries by name. Bytes are counted as they come, since a header may lie about its size. */
export function unzip(
  bytes: Uint8Array,
  wanted: (name: string) => boolean = () => true,
  mostBytes = MOST_FILE_BYTES,
): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let [count, total, unfinished] = [0, 0, 0];
  const reader = new Unzip((entry) => {
    count++;
    if (!wanted(entry.name)) return;
    const pieces: Uint8Array[] = [];
    unfinished++;
    entry.ondata = (error, piece, last) => {
      if (error) throw error;
      total += piece.length;
      pieces.push(piece);
      if (!last) return;
      entries.set(entry.name, joined(pieces));
      unfinished--;
    };
    entry.start();
  });
  reader.register(UnzipInflate);
  const tooMuch = (): boolean => total > mostBytes || count > MOST_ENTRIES;
  try {
    for (let at = 0; at < bytes.length && !tooMuch(); at += PIECE)
      reader.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch {
    unfinished = Infinity;
  }
  if (tooMuch()) {
    const problem = `it unpacks to more than ${Math.round(mostBytes / 2 ** 20)} MB or ${MOST_ENTRIES} files`;
    throw new InputError({ problem, cure: 'Cut it down to what the crossing needs.' });
  }
  if (unfinished > 0 || count === 0)
    throw new InputError({ problem: 'the archive is damaged or cut short', cure: 'Save or send it again.' });
  return entries;
}
