import type { InputError } from '../../../project/input-error.ts';
import { tidyName } from '../../import/wording.ts';
import { dxfFault, numberOf, textOf, type DxfDocument, type DxfRecord } from './records.ts';

const MOST_DEPTH = 32;
export const MOST_VERTICES = 2_000_000;

export const tooManyVertices = ({ line }: DxfRecord): InputError =>
  dxfFault(
    line,
    `with its blocks exploded it has more than ${MOST_VERTICES} vertices`,
    'Save only the layers and the area that you need.',
  );

export const blockName = (reference: DxfRecord): string => textOf(reference, 2)?.toUpperCase() ?? '';

/** The columns and rows of a block reference. */
export const arrayOf = (reference: DxfRecord): number[] =>
  [70, 71].map((code) => Math.max(1, Math.floor(numberOf(reference, code, 1))));

interface Expansion {
  /** Roughly in vertices. */
  size: number;
  depth: number;
}

/** Works out how large the drawing would grow without exploding it, so that a refusal is quick. */
export function checkExpansion({ blocks, entities }: DxfDocument): void {
  const known = new Map<string, Expansion>();
  const ofBlock = (reference: DxfRecord, outer: string[]): Expansion => {
    const name = blockName(reference);
    if (outer.includes(name)) throw dxfFault(reference.line, `the block "${tidyName(name)}" contains itself`);
    if (outer.length + (known.get(name)?.depth ?? 0) >= MOST_DEPTH)
      throw dxfFault(
        reference.line,
        `blocks are nested more than ${MOST_DEPTH} deep`,
        'Explode them in CAD.',
      );
    if (!known.has(name)) known.set(name, ofList(blocks.get(name)?.entities ?? [], [...outer, name]));
    return known.get(name)!;
  };
  const ofList = (records: DxfRecord[], outer: string[]): Expansion => {
    const total = { size: 0, depth: 0 };
    for (const record of records) {
      total.size += 1 + record.codes.length / 20 + record.parts.length;
      if (record.type === 'INSERT') {
        const [{ size, depth }, [columns = 1, rows = 1]] = [ofBlock(record, outer), arrayOf(record)];
        total.size += columns * rows * (1 + size);
        total.depth = Math.max(total.depth, depth + 1);
      }
      if (total.size > MOST_VERTICES) throw tooManyVertices(record);
    }
    return total;
  };
  ofList(entities, []);
}
