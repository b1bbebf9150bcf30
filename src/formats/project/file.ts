import stringify from 'json-stringify-pretty-compact';
import { inFile } from '../../project/input-error.ts';
import { parseDraft } from '../../project/parse.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { NamedFile } from '../file.ts';
import { parseJson } from '../json/parse.ts';
import { decodeText } from '../text/decode.ts';

/** Reads a `*.lx.json` file. One saved part-way through drawing may lack its road or tracks. */
export function readProject({ name, bytes }: NamedFile): Draft {
  try {
    return parseDraft(parseJson(decodeText(bytes)));
  } catch (error) {
    throw inFile(name, error);
  }
}

/** The text of a `*.lx.json` file, laid out to be read and compared line by line. */
export function projectText(draft: Draft): string {
  const { $schema, format, version, name, standard, type, ...rest } = draft;
  return `${stringify({ $schema, format, version, name, standard, type, ...rest }, { maxLength: 110 })}\n`;
}
