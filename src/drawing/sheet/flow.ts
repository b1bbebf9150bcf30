import { pixelSize } from '../paths.ts';
import type { Sheet } from '../shapes.ts';
import { wrapped } from '../text.ts';
import { passagesOf, type Block, type Cell, type Chapter, type Passage, type Table } from './chapter.ts';
import { A4, A4_WIDE, blankSheet, boxAt, lineAt, MM, textAt } from './paper.ts';

// Pixels.
const MARGIN = { side: 16 * MM, top: 15 * MM, bottom: 15 * MM };
const SIZE = 11;
const LEADING = 14;
const PADDING = { x: 5, y: 3.5 };

/** A row of up to this many lines is never split between pages. */
const UNBROKEN_LINES = 24;

export const linesOf = (cell: Cell, width: number, size = SIZE): Passage[] =>
  passagesOf(cell).flatMap((passage) =>
    wrapped(passage.text, width, size, passage.bold).map((text) => ({ ...passage, text })),
  );

/** Fills pages from the top down. */
class Pages {
  readonly sheets: Sheet[] = [];
  readonly width: number;
  private y = 0;

  constructor(private readonly chapter: Chapter) {
    this.turn();
    this.width = this.sheet.box.maxX - 2 * MARGIN.side;
  }

  private get sheet(): Sheet {
    return this.sheets.at(-1)!;
  }

  private get room(): number {
    return this.y - MARGIN.bottom;
  }

  private turn(): void {
    const { title, wide } = this.chapter;
    const first = this.sheets.length === 0;
    const sheet = blankSheet(title, wide ? A4_WIDE : A4);
    const [top, right] = [sheet.box.maxY - MARGIN.top, sheet.box.maxX - MARGIN.side];
    const lettering = { size: first ? 21 : 13, bold: true, within: right - MARGIN.side };
    sheet.shapes.push(
      textAt(MARGIN.side, top - 10, first ? title : `${title} (continued)`, lettering),
      lineAt(MARGIN.side, top - 28, right, top - 28, { weight: 1.2 }),
    );
    this.sheets.push(sheet);
    this.y = top - 40;
  }

  private need(height: number): void {
    if (this.room < height) this.turn();
  }

  private row(source: Table, cells: readonly Cell[], head = false): void {
    const { columns } = source;
    const unit = this.width / columns.reduce((sum, { share }) => sum + share, 0);
    let rest = cells.map((cell, i) => linesOf(cell, columns[i]!.share * unit - 2 * PADDING.x));
    for (let count = Math.max(1, ...rest.map(({ length }) => length)); count > 0;) {
      if (this.room < Math.min(count + (head ? 3 : 0), UNBROKEN_LINES) * LEADING + 2 * PADDING.y) {
        this.turn();
        if (!head) this.head(source);
      }
      const taken = Math.min(count, Math.floor((this.room - 2 * PADDING.y + 1e-6) / LEADING));
      const bottom = this.y - taken * LEADING - 2 * PADDING.y;
      const band = { minX: MARGIN.side, maxX: MARGIN.side + this.width, minY: bottom, maxY: this.y };
      if (head) this.sheet.shapes.push(boxAt(band, { fill: 'ballast' }));
      let left = MARGIN.side;
      columns.forEach(({ share, numeric }, i) => {
        const x = numeric ? left + share * unit - PADDING.x : left + PADDING.x;
        this.write(rest[i]?.slice(0, taken) ?? [], x, this.y - PADDING.y, numeric);
        left += share * unit;
      });
      this.sheet.shapes.push(lineAt(band.minX, bottom, band.maxX, bottom, { stroke: 'faint' }));
      [this.y, count, rest] = [bottom, count - taken, rest.map((lines) => lines.slice(taken))];
    }
  }

  private head(source: Table): void {
    const titles = source.columns.map(({ title }) => [{ text: title, bold: true }]);
    if (source.columns.some(({ title }) => title)) this.row(source, titles, true);
  }

  private write(lines: readonly Passage[], x: number, top: number, numeric = false): void {
    lines.forEach(({ text, tone, bold }, i) => {
      const lettering = { size: SIZE, fill: tone, bold, anchor: numeric ? 'end' : 'start' } as const;
      this.sheet.shapes.push(textAt(x, top - (i + 0.5) * LEADING, text, lettering));
    });
  }

  private verdict({ status, text, detail }: Extract<Block, { kind: 'verdict' }>): void {
    const lines = linesOf(detail, this.width - 36);
    const height = 46 + lines.length * LEADING;
    this.need(height);
    const band = { minX: MARGIN.side, maxX: MARGIN.side + this.width, minY: this.y - height, maxY: this.y };
    this.sheet.shapes.push(
      boxAt(band, { fill: status, opacity: 0.08 }),
      boxAt({ ...band, maxX: MARGIN.side + 5 }, { fill: status }),
      textAt(MARGIN.side + 18, this.y - 20, text, { size: 18, bold: true, fill: status }),
    );
    this.write(lines, MARGIN.side + 18, this.y - 36);
    this.y -= height;
  }

  add(block: Block, next?: Block): void {
    if (block.kind === 'heading') {
      this.need(next?.kind === 'figure' ? 30 + pixelSize(next.draw(this.width)).height : 150);
      this.sheet.shapes.push(
        textAt(MARGIN.side, this.y - 14, block.text, { size: 14, bold: true, within: this.width }),
      );
      this.y -= 20;
    } else if (block.kind === 'paragraph') {
      for (const line of linesOf([block], this.width)) {
        this.need(LEADING);
        this.write([line], MARGIN.side, this.y);
        this.y -= LEADING;
      }
    } else if (block.kind === 'figure') {
      const drawing = block.draw(this.width);
      this.need(pixelSize(drawing).height);
      this.sheet.insets.push({ at: { x: MARGIN.side, y: this.y }, drawing });
      this.y -= pixelSize(drawing).height;
    } else if (block.kind === 'verdict') this.verdict(block);
    else {
      this.head(block);
      for (const cells of block.rows) this.row(block, cells);
    }
    this.y -= 8;
  }
}

/** A chapter on as many A4 pages as it needs. A sheet is already a page. */
export function sheetsOf(chapter: Chapter | Sheet): Sheet[] {
  if ('insets' in chapter) return [chapter];
  const pages = new Pages(chapter);
  chapter.blocks.forEach((block, i) => pages.add(block, chapter.blocks[i + 1]));
  return pages.sheets;
}
