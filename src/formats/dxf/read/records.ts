import { InputError } from '../../../project/input-error.ts';
import type { Progress } from '../../file.ts';
import { decodeDeclared } from '../../text/declared.ts';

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

const MOST_GROUPS = 10_000_000;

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

/** Handles, owners, class names and other programs' data, which are half of a file and say nothing of shape. */
const isUnused = (code: number): boolean => code === 5 || code === 100 || code === 102 || code >= 300;

function* recordsIn(text: string, progress?: Progress): Generator<DxfRecord> {
  const newline = text.includes('\n') ? '\n' : '\r';
  let [at, line] = [0, 0];
  const next = (): string => {
    const end = text.indexOf(newline, at);
    const found = text.slice(at, end < 0 ? undefined : end);
    at = end < 0 ? text.length : end + 1;
    line++;
    return found.trim();
  };
  let open: Pick<DxfRecord, 'type' | 'line'> | undefined;
  const [codes, values]: [number[], string[]] = [[], []];
  // `splice` empties the lists, and gives copies with no spare room.
  const close = (): DxfRecord => ({
    type: open!.type,
    line: open!.line,
    codes: codes.splice(0),
    values: values.splice(0),
    parts: [],
  });
  while (at < text.length) {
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
      if (open) yield close();
      if (value === 'EOF') return;
      open = { type: value, line };
      if (line % 2048 === 0) progress?.(at / text.length);
    } else if (open && !isUnused(code)) {
      codes.push(code);
      values.push(value);
    }
  }
  if (open) yield close();
}

const CODE_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** Before 2007 a drawing was saved in the code page that its header names. */
function decodeDxf(bytes: Uint8Array): string {
  const page = /ANSI_(\d+)/i.exec(String.fromCharCode(...bytes.subarray(0, 1000)))?.[1];
  return decodeDeclared(bytes, page && (CODE_PAGES[page] ?? `windows-${page}`));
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
  for (const record of recordsIn(decodeDxf(bytes), progress)) {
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
