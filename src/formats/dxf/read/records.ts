import { InputError } from '../../../project/input-error.ts';
import type { Progress } from '../../file.ts';
import { decodeText } from '../../text/decode.ts';

/** An entity, table entry or section: the group codes and values from one code 0 to the next. */
export interface DxfRecord {
  type: string;
  line: number;
  codes: number[];
  values: string[];
  /** The vertices of a polyline, or the attributes of a block reference. */
  parts: DxfRecord[];
}

export interface DxfDocument {
  header?: DxfRecord;
  layers: DxfRecord[];
  /** By name in capitals. */
  blocks: Map<string, { block: DxfRecord; entities: DxfRecord[] }>;
  entities: DxfRecord[];
}

const MOST_GROUPS = 20_000_000;

export const dxfFault = (
  line: number,
  problem: string,
  cure = 'The file may be damaged: save it again from CAD.',
): InputError => new InputError({ place: `line ${line}`, problem, cure });

export const textOf = ({ codes, values }: DxfRecord, code: number): string | undefined =>
  values[codes.indexOf(code)];

export function numberIn(record: DxfRecord, index: number): number {
  const word = record.values[index]!;
  if (word !== '' && Math.abs(Number(word)) < 1e21) return Number(word);
  throw dxfFault(
    record.line,
    `this ${record.type.slice(0, 40)} has "${word.slice(0, 40)}" where a number should be`,
  );
}

/** With no `otherwise`, the group must be there. */
export function numberOf(record: DxfRecord, code: number, otherwise?: number): number {
  const index = record.codes.indexOf(code);
  if (index >= 0) return numberIn(record, index);
  if (otherwise === undefined) throw dxfFault(record.line, `this ${record.type} lacks its group ${code}`);
  return otherwise;
}

export const numbersOf = (record: DxfRecord, code: number): number[] =>
  record.codes.flatMap((other, i) => (other === code ? [numberIn(record, i)] : []));

function* recordsIn(text: string, progress?: Progress): Generator<DxfRecord> {
  const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  let line = 0;
  const next = (): string => (line++, lines.exec(text)?.[1]?.trim() ?? '');
  let record: DxfRecord | undefined;
  while (lines.lastIndex < text.length) {
    const word = next();
    if (word === '') continue;
    if (!/^-?\d{1,4}$/.test(word))
      throw dxfFault(
        line,
        `"${word.slice(0, 40)}" is not a DXF group code`,
        'Save the drawing from CAD as ASCII DXF.',
      );
    if (line > 2 * MOST_GROUPS)
      throw dxfFault(
        line,
        `it has more than ${MOST_GROUPS} groups`,
        'Save only the area round the crossing.',
      );
    const [code, value] = [Number(word), next()];
    if (code === 0) {
      if (record) yield record;
      if (value === 'EOF') return;
      record = { type: value, line, codes: [], values: [], parts: [] };
      if (line % 2048 === 0) progress?.(lines.lastIndex / text.length);
    } else if (code < 1000) {
      record?.codes.push(code);
      record?.values.push(value);
    }
  }
  if (record) yield record;
}

export function parseDxf(bytes: Uint8Array, progress?: Progress): DxfDocument {
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(String.fromCharCode(...bytes.subarray(0, 18))))
    throw new InputError({
      problem: 'this is a binary DXF or a DWG',
      cure: 'Save the drawing from CAD as ASCII DXF.',
    });
  const document: DxfDocument = { layers: [], blocks: new Map(), entities: [] };
  let section: DxfRecord | undefined;
  let list: DxfRecord[] | undefined;
  let hasEntities = false;
  for (const record of recordsIn(decodeText(bytes), progress)) {
    const { type } = record;
    if (type === 'SECTION') {
      section = record;
      if (textOf(record, 2) === 'HEADER') document.header = record;
      list = textOf(record, 2) === 'ENTITIES' ? document.entities : undefined;
      hasEntities ||= list !== undefined;
    } else if (type === 'ENDSEC') section = list = undefined;
    else if (type === 'LAYER') document.layers.push(record);
    else if (type === 'BLOCK')
      document.blocks.set(textOf(record, 2)?.toUpperCase() ?? '', { block: record, entities: (list = []) });
    else if (type === 'VERTEX' || type === 'ATTRIB') list?.at(-1)?.parts.push(record);
    else if (type !== 'SEQEND' && type !== 'ENDBLK') list?.push(record);
  }
  if (section) throw dxfFault(section.line, 'the file stops before the end of the section that starts here');
  if (!hasEntities)
    throw new InputError({
      problem: 'it has no ENTITIES section',
      cure: 'Save the drawing from CAD as ASCII DXF.',
    });
  return document;
}

/** Undoes the escapes with which older drawings spell other alphabets. */
export const unescaped = (text: string): string =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
