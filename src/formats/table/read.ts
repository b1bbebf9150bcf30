import { inFile, InputError } from '../../project/input-error.ts';
import type { NamedFile } from '../file.ts';
import { decodeText } from '../text/decode.ts';
import { parseTable } from './delimited.ts';
import { MOST_ROWS, type Table } from './table.ts';

const MOST_TABLE_BYTES = 150 * 2 ** 20;

async function tablesOf(bytes: Uint8Array): Promise<Table[]> {
  if (bytes.length > MOST_TABLE_BYTES) {
    throw new InputError({
      problem: `the table is larger than ${MOST_TABLE_BYTES / 2 ** 20} MB`,
      cure: 'Cut it down to the rows and columns that are needed.',
    });
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    return (await import('./workbook.ts')).readWorkbook(bytes);
  const text = decodeText(bytes);
  const unprintable = text.startsWith('%PDF') ? 0 : text.indexOf('\0');
  if (unprintable >= 0) {
    throw new InputError({
      place: `row ${text.slice(0, unprintable).split('\n', MOST_ROWS).length}`,
      problem: 'it holds binary data, so it is not text or an .xlsx workbook',
      cure: 'Open it in a spreadsheet and save it as .xlsx or CSV, with no password.',
    });
  }
  return [parseTable(text)];
}

/** The one table of a text file, or a table for each visible sheet of a workbook. The content decides which. */
export async function readTables({ name, bytes }: NamedFile): Promise<Table[]> {
  try {
    return await tablesOf(bytes);
  } catch (error) {
    throw inFile(name, error);
  }
}
