import { InputError } from '../../project/input-error.ts';
import { decodeText } from '../text/decode.ts';
import { unzip } from '../zip/unzip.ts';
import { checkTableSize, type Table } from './table.ts';

// Office Open XML (ECMA-376 part 1, section 18). Sheets are scanned tag by tag, and never built into a tree,
// so that size is checked before memory is spent.

const MOST_UNZIPPED_BYTES = 250 * 2 ** 20;
const MOST_SHEETS = 100;

const damaged = (): InputError =>
  new InputError({
    problem: 'this is not a workbook that can be read',
    cure: 'Open it in a spreadsheet and save it as .xlsx or CSV.',
  });

const PART = /^xl\/(?:_rels\/workbook|workbook|sharedStrings|worksheets\/[^/]+)\.xml(?:\.rels)?$/;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (text: string): string =>
  text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(x[\da-f]{1,5}|\d{1,6}));/gi,
    (whole, name?: string, code?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  );

interface Tag {
  /** Without its prefix. A closing tag starts with `/`. */
  name: string;
  attributes: string;
  /** What follows, up to the next tag. */
  text: string;
}

/** `root` must be closed: a part that was cut short would otherwise lose rows unseen. */
function* tagsOf(part: Uint8Array | undefined, root: string): Generator<Tag> {
  let name = '';
  for (const match of decodeText(part ?? new Uint8Array()).matchAll(
    /<(\/?)(?:\w{1,20}:)?(\w{1,40})([^<>]*)>([^<]*)/g,
  )) {
    name = match[1]! + match[2]!;
    yield { name, attributes: match[3]!, text: match[4]! };
  }
  if (name !== `/${root}` && name !== root) throw damaged();
}

const ATTRIBUTES = new Map<string, RegExp>();

function attribute({ attributes }: Tag, name: string): string {
  if (!ATTRIBUTES.has(name)) ATTRIBUTES.set(name, new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`));
  const match = ATTRIBUTES.get(name)!.exec(attributes);
  return match?.[1] ?? match?.[2] ?? '';
}

function sharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  for (const { name, text } of part ? tagsOf(part, 'sst') : []) {
    if (name === 'si') checkTableSize(0, 0, strings.push(''));
    if (name === 't' && strings.length > 0) strings[strings.length - 1] += unescaped(text);
  }
  return strings;
}

const columnIndex = (reference: string): number =>
  [...reference.slice(0, 6).replace(/[^A-Z]/g, '')].reduce(
    (index, letter) => index * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

function cellText(type: string, value: string, strings: readonly string[]): string {
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  // A spreadsheet shows 15 digits, and stores 17.
  const isNumber = (type === '' || type === 'n') && value !== '' && Number.isFinite(Number(value));
  return isNumber ? String(Number(Number(value).toPrecision(15))) : unescaped(value);
}

function sheetRows(
  part: Uint8Array | undefined,
  strings: readonly string[],
  used: { cells: number },
): string[][] {
  const rows: string[][] = [];
  let [row, column, type, value, formula] = [-1, -1, '', '', false];
  for (const tag of tagsOf(part, 'worksheet')) {
    if (tag.name === 'row') [row, column] = [(Number.parseInt(attribute(tag, 'r')) || row + 2) - 1, -1];
    else if (tag.name === 'c') {
      const stated = columnIndex(attribute(tag, 'r'));
      [column, type, value, formula] = [stated >= 0 ? stated : column + 1, attribute(tag, 't'), '', false];
    } else if (tag.name === 'f') formula = true;
    else if (tag.name === 'v' || tag.name === 't') value += tag.text;
    else if (tag.name === '/c' && (value !== '' || (formula && type !== 'str'))) {
      if (row < 0 || column < 0) throw damaged();
      used.cells += Math.max(0, row + 1 - rows.length) + Math.max(1, column + 1 - (rows[row]?.length ?? 0));
      checkTableSize(row + 1, column + 1, used.cells);
      while (rows.length <= row) rows.push([]);
      while (rows[row]!.length < column) rows[row]!.push('');
      // A formula that was never worked out must not pass for an empty cell.
      rows[row]![column] = value === '' ? '#FORMULA' : cellText(type, value, strings).trim();
    }
  }
  return rows;
}

/** The visible sheets of an `.xlsx` file. Dates and times come as the numbers that stand for them. */
export function readWorkbook(bytes: Uint8Array): Table[] {
  const parts = unzip(bytes, (name) => PART.test(name), MOST_UNZIPPED_BYTES);
  const targets = new Map<string, string>();
  for (const tag of tagsOf(parts.get('xl/_rels/workbook.xml.rels'), 'Relationships'))
    targets.set(attribute(tag, 'Id'), `xl/${attribute(tag, 'Target').replace(/^\/xl\//, '')}`);
  const pathOf = (sheet: Tag): string => targets.get(attribute(sheet, 'id')) ?? '';
  const sheets = [...tagsOf(parts.get('xl/workbook.xml'), 'workbook')].filter(
    (tag) =>
      tag.name === 'sheet' &&
      !/hidden/i.test(attribute(tag, 'state')) &&
      !pathOf(tag).includes('chartsheets'),
  );
  if (sheets.length === 0 || sheets.length > MOST_SHEETS || new Set(sheets.map(pathOf)).size < sheets.length)
    throw damaged();
  const [strings, used] = [sharedStrings(parts.get('xl/sharedStrings.xml')), { cells: 0 }];
  return sheets.map((tag) => ({
    sheet: unescaped(attribute(tag, 'name')),
    rows: sheetRows(parts.get(pathOf(tag)), strings, used),
  }));
}
