import { decodeText } from './decode.ts';

/** Undefined if the bytes are not sound in that encoding, or it is not known. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Believes the code page that a file declares, but not against text that is sound UTF-8. */
export const decodeDeclared = (bytes: Uint8Array, declared: string | undefined): string =>
  (declared && (decodeStrictly(bytes, 'utf-8') ?? decodeStrictly(bytes, declared))) || decodeText(bytes);
