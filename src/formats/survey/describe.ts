import type { Finding } from '../../findings/finding.ts';
import { columnLetter, type Separator } from '../table/table.ts';
import type { Column } from './cells.ts';
import { HEIGHT_ROLES, PLAN_ROLES, unexplained, type Layout } from './layout.ts';
import { doubt } from './lines.ts';
import { unitShown } from './units-check.ts';

const SEPARATOR_NAMES: Record<Separator, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
  ' ': 'blanks',
};

const nameOf = ({ index, heading }: Column): string =>
  `${columnLetter(index)}${heading ? ` "${heading.slice(0, 40)}"` : ''}`;

/** How a table was read, in sentences. */
export function describe(layout: Layout): string[] {
  const { sheet, separator, mark, start, columns } = layout;
  const source = separator
    ? `Separated by ${SEPARATOR_NAMES[separator]}`
    : sheet === undefined
      ? 'Typed or edited here'
      : `Sheet "${sheet}"`;
  const used = columns
    .filter(({ role }) => role !== 'ignore')
    .map((column) => {
      const isLength = [...HEIGHT_ROLES, ...PLAN_ROLES].includes(column.role);
      return `${nameOf(column)} as ${column.role}${isLength ? ` in ${unitShown(layout, column) ?? 'm'}` : ''}`;
    });
  const unused = unexplained(layout);
  return [
    `${source}${mark === ',' ? ', with decimal commas' : ''}; ${start > 0 ? `data below row ${start}` : 'no header'}.`,
    `Column ${used.join(', ')}.`,
    ...(unused.length > 0
      ? [`Not used, as they do not look like this road's levels: column ${unused.map(nameOf).join(', ')}.`]
      : []),
  ];
}

/** A column that was left out, but is written as levels are, may be a line on another datum. */
export function columnDoubts(layout: Layout): Finding[] {
  const suspects = unexplained(layout).filter(({ index }) => {
    const cells = layout.sample
      .map((row) => row[index] ?? '')
      .filter((cell) => /^-?\d{1,4}[.,]\d{2,4}$/.test(cell));
    return cells.length * 2 > layout.sample.length && new Set(cells).size > 2;
  });
  const message = `Column ${suspects.map(nameOf).join(', ')} could be levels on another datum, and was not checked.`;
  return suspects.length > 0 ? [doubt('columns', message, 'Say what each column holds (--columns).')] : [];
}
