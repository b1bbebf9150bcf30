import type { Status } from '../../findings/finding.ts';
import type { Drawing } from '../shapes.ts';

// The written parts of a report, as plain data. The PDF flows them onto pages; the review page marks them up.

export interface Passage {
  text: string;
  tone?: Status | 'muted';
  bold?: boolean;
}

/** Each passage starts a new line. */
export type Cell = string | readonly Passage[];

export interface Column {
  title: string;
  /** Its width beside the others'. */
  share: number;
  numeric?: boolean;
}

export interface Table {
  kind: 'table';
  /** With no titles there is no head. */
  columns: readonly Column[];
  rows: readonly (readonly Cell[])[];
}

export type Block =
  | Table
  | { kind: 'heading'; text: string }
  | ({ kind: 'paragraph' } & Passage)
  | { kind: 'verdict'; status: Status; text: string; detail: string }
  | { kind: 'figure'; title: string; draw: (width: number) => Drawing };

export interface Chapter {
  title: string;
  /** Its pages lie on their side. */
  wide?: boolean;
  blocks: readonly Block[];
}

export const passagesOf = (cell: Cell): readonly Passage[] =>
  typeof cell === 'string' ? [{ text: cell }] : cell.filter(({ text }) => text !== '');

export const heading = (text: string): Block => ({ kind: 'heading', text });

export const paragraph = (text: string, tone?: Passage['tone']): Block => ({ kind: 'paragraph', text, tone });

/** `columns` gives each title its share of the width. A title that starts with `#` is that of a column of numbers. */
export const table = (columns: Record<string, number>, rows: Table['rows']): Table => ({
  kind: 'table',
  columns: Object.entries(columns).map(([title, share]) => ({
    title: title.replace(/^#/, ''),
    share,
    numeric: title.startsWith('#'),
  })),
  rows,
});

/** Labels beside their values. A row with no value is left out. */
export const factsTable = (rows: readonly (readonly [string, Cell | undefined])[], share = 0.28): Table => ({
  kind: 'table',
  columns: [share, 1 - share].map((part) => ({ title: '', share: part })),
  rows: rows.flatMap(([label, value]) => (value ? [[[{ text: label, tone: 'muted' }], value]] : [])),
});
