// Decompression into a buffer of the size that a block should have, so that no file can expand without bound.
import { unzlibSync } from 'fflate';

/** Fills `out` as far as the input goes, and gives the number of bytes. */
type Unpack = (input: Uint8Array, out: Uint8Array) => number;

const [CLEAR, END, FIRST_FREE, MOST_CODES] = [256, 257, 258, 4096];

/** TIFF 6.0 section 13. Each string of the table is kept as a place in the output where it already stands. */
function unpackLzw(input: Uint8Array, out: Uint8Array): number {
  const [starts, lengths] = [new Uint32Array(MOST_CODES), new Uint32Array(MOST_CODES)];
  let [size, next, width, previous] = [0, FIRST_FREE, 9, 0];
  for (let bit = 0; bit + width <= input.length * 8 && size < out.length;) {
    const byte = bit >>> 3;
    const window = (input[byte]! << 16) | ((input[byte + 1] ?? 0) << 8) | (input[byte + 2] ?? 0);
    const code = (window >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [next, width, previous] = [FIRST_FREE, 9, 0];
      continue;
    }
    if (previous > 0 && next < MOST_CODES) {
      starts[next] = size - previous;
      lengths[next++] = previous + 1;
      if (next + 1 >= 1 << width && width < 12) width++;
    }
    if (code >= next) throw new RangeError('LZW code out of range');
    previous = code < CLEAR ? 1 : lengths[code]!;
    if (code < CLEAR) out[size] = code;
    else for (let i = 0, from = starts[code]!; i < previous; i++) out[size + i] = out[from + i]!;
    size += previous;
  }
  return Math.min(size, out.length);
}

/** TIFF 6.0 section 9. */
function unpackBits(input: Uint8Array, out: Uint8Array): number {
  let size = 0;
  for (let at = 0; at + 1 < input.length && size < out.length;) {
    const count = (input[at++]! << 24) >> 24;
    if (count >= 0) {
      const run = input.subarray(at, at + Math.min(count + 1, out.length - size));
      out.set(run, size);
      [size, at] = [size + run.length, at + count + 1];
    } else if (count > -128) out.fill(input[at++]!, size, (size += 1 - count));
  }
  return Math.min(size, out.length);
}

const inflate: Unpack = (input, out) => unzlibSync(input, { out }).length;

function copy(input: Uint8Array, out: Uint8Array): number {
  out.set(input.subarray(0, out.length));
  return Math.min(input.length, out.length);
}

/** By the TIFF `Compression` tag. */
export const UNPACKERS: Readonly<Record<number, Unpack>> = {
  1: copy,
  5: unpackLzw,
  8: inflate,
  32773: unpackBits,
  32946: inflate,
};

function reverseEach(block: Uint8Array, size: number): void {
  for (let at = 0; at < block.length; at += size) block.subarray(at, at + size).reverse();
}

function addAlongRows(values: Uint8Array | Uint16Array | Uint32Array, width: number): void {
  for (let row = 0; row < values.length; row += width) {
    for (let at = row + 1; at < row + width; at++) values[at]! += values[at - 1]!;
  }
}

/** Adobe's TIFF technical note 3: each row holds its samples' first bytes, then their second, as differences. */
function gatherBytes(block: Uint8Array, width: number, size: number): void {
  addAlongRows(block, width * size);
  for (let row = 0; row < block.length; row += width * size) {
    const planes = block.slice(row, row + width * size);
    for (let byte = 0; byte < size; byte++) {
      const plane = (size - 1 - byte) * width;
      for (let i = 0; i < width; i++) block[row + i * size + byte] = planes[plane + i]!;
    }
  }
}

export interface Samples {
  /** Samples to a row, and bytes to a sample. */
  width: number;
  size: number;
  predictor: number;
  littleEndian: boolean;
}

/** Undoes the predictor in place, and leaves the samples little-endian. */
export function restoreSamples(block: Uint8Array, { width, size, predictor, littleEndian }: Samples): void {
  if (predictor === 3) return gatherBytes(block, width, size);
  if (!littleEndian) reverseEach(block, size);
  if (predictor === 2)
    addAlongRows(size === 2 ? new Uint16Array(block.buffer) : new Uint32Array(block.buffer), width);
}
