import type { Sheet } from '../../drawing/shapes.ts';
import {
  passagesOf,
  type Block,
  type Cell,
  type Chapter,
  type Passage,
  type Table,
} from '../../drawing/sheet/chapter.ts';
import { escapeMarkup } from '../svg/escape.ts';
import { paintSvg } from '../svg/paint.ts';

/** Pixels. */
const FIGURE_WIDTH = 1200;

function passage(tag: string, { text, tone, bold }: Passage): string {
  const classes = [tone, bold && 'bold'].filter(Boolean).join(' ');
  return `<${tag}${classes && ` class="${classes}"`}>${escapeMarkup(text)}</${tag}>`;
}

function tableMarkup({ columns, rows }: Table): string {
  const whole = columns.reduce((sum, { share }) => sum + share, 0);
  const kind = (i: number): string => (columns[i]?.numeric ? ' class="number"' : '');
  const cell = (content: Cell, i: number): string =>
    `<td${kind(i)}>${passagesOf(content)
      .map((part) => passage('span', part))
      .join('')}</td>`;
  const widths = columns.map(({ share }) => `<col style="width:${((100 * share) / whole).toFixed(1)}%">`);
  const titles = columns.map(({ title }, i) => `<th${kind(i)}>${escapeMarkup(title)}</th>`);
  const head = columns.some(({ title }) => title) ? `<thead><tr>${titles.join('')}</tr></thead>` : '';
  const body = rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
  return `<div class="scroll" tabindex="0"><table><colgroup>${widths.join('')}</colgroup>${head}<tbody>${body}</tbody></table></div>`;
}

function blockMarkup(block: Block, level: number): string {
  switch (block.kind) {
    case 'heading':
      return passage(`h${level}`, block);
    case 'paragraph':
      return passage('p', block);
    case 'table':
      return tableMarkup(block);
    case 'verdict':
      return `<div class="verdict ${block.status}">${passage('strong', block)}${passage('p', { text: block.detail })}</div>`;
    case 'figure':
      return `<figure><div>${paintSvg(block.draw(FIGURE_WIDTH), { title: block.title })}</div></figure>`;
  }
}

/** A chapter or a drawing under a heading of that level. */
export function partMarkup(part: Chapter | Sheet, level: number): string {
  const title = passage(`h${level}`, { text: part.title });
  if ('blocks' in part)
    return [title, ...part.blocks.map((block) => blockMarkup(block, level + 1))].join('\n');
  const toggle = '<label><input type="checkbox"> Show at full size</label>';
  return `${title}<figure>${toggle}<div class="scroll" tabindex="0">${paintSvg(part, { title: part.title })}</div></figure>`;
}
