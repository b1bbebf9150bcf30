import type { Box } from '../../../geometry/box.ts';
import { STATUS_WORDS } from '../../findings/finding.ts';
import { TYPE_TRAITS } from '../../standards/crossing-types.ts';
import { STANDARD_NAMES } from '../../standards/editions.ts';
import { pixelSize, placed } from '../paths.ts';
import type { Drawing, Shape, Sheet } from '../shapes.ts';
import type { Passage } from '../sheet/chapter.ts';
import type { Size } from '../sheet/fit.ts';
import { linesOf } from '../sheet/flow.ts';
import { blankSheet, boxAt, lineAt, MM, textAt, type Lettering, type Paper } from '../sheet/paper.ts';
import { wrapped } from '../text.ts';
import type { Design } from './design.ts';
import type { LegendEntry } from './legend.ts';

// Pixels.
const MARGIN = 12 * MM;
const PANEL = 68 * MM;
const PAD = 8;
const CELL = 30;
const NOTE = { size: 9.5, leading: 12 };

export interface SheetContent {
  title: string;
  paper: Paper;
  /** Such as `1:100`. */
  scale: string;
  /** One above another, each of the size that `windowOf` gives. */
  views: readonly { caption?: string; drawing: Drawing }[];
  legend?: readonly LegendEntry[];
  notes?: readonly Passage[];
}

/** The size of each of `count` views on a sheet. */
export const windowOf = (paper: Paper, count = 1): Size => ({
  width: paper.width * MM - 2 * MARGIN - PANEL,
  height: (paper.height * MM - 2 * MARGIN) / count,
});

type Field = [label: string, value: string | undefined, lettering?: Lettering];

function fieldsOf({ site, report }: Design, { title, scale, paper }: SheetContent): Field[][] {
  const { submission = {}, crs } = site.project;
  return [
    [['Crossing', report.name, { size: 14, bold: true }]],
    [['Type', `${TYPE_TRAITS[site.type].name} (${TYPE_TRAITS[site.type].short})`]],
    [['Drawing', title, { size: 13, bold: true }]],
    [['Scale', `${scale} at ${paper.name}`, { bold: true }]],
    [
      ['Standard', STANDARD_NAMES[site.standard]],
      ['Grid', crs ?? 'Local'],
    ],
    [
      ['Reference', submission.reference],
      ['Revision', submission.revision],
    ],
    [
      ['Prepared by', submission.preparedBy],
      ['Checked by', submission.checkedBy],
    ],
    [
      ['Date', submission.date],
      ['Verdict of the whole check', STATUS_WORDS[report.verdict], { bold: true, fill: report.verdict }],
    ],
  ];
}

/** Rows of fields up from the foot of the panel, and the height at which they end. */
function titleBlock(rows: readonly Field[][], panel: Box): [Shape[], top: number] {
  const shapes: Shape[] = [];
  let y = panel.minY;
  for (const row of rows.toReversed()) {
    const width = PANEL / row.length;
    const lines = row.map(([, value = '', { size = 11, bold } = {}]) => {
      const all = wrapped(value, width - 2 * PAD, size, bold);
      return all.length > 3 ? [all[0]!, all[1]!, `${all[2]}…`] : all;
    });
    const top = y + CELL + 15 * (Math.max(...lines.map(({ length }) => length)) - 1);
    row.forEach(([label, , lettering], i) => {
      const left = panel.minX + i * width;
      shapes.push(
        boxAt({ minX: left, maxX: left + width, minY: y, maxY: top }, { stroke: 'ink', weight: 0.6 }),
        textAt(left + PAD, top - 7, label, { size: 7.5, fill: 'muted' }),
        ...lines[i]!.map((line, j) => textAt(left + PAD, top - 20 - 15 * j, line, lettering)),
      );
    });
    y = top;
  }
  return [shapes, y];
}

function sidePanel({ legend = [], notes = [] }: SheetContent, panel: Box): Shape[] {
  const shapes: Shape[] = [];
  const left = panel.minX + PAD;
  let y = panel.maxY - 4;
  const head = (text: string): void => void shapes.push(textAt(left, (y -= 24) + 10, text, { bold: true }));
  if (legend.length > 0) head('Legend');
  for (const { name, sample } of legend) {
    y -= 17;
    shapes.push(...placed(sample, { to: { x: left + 22, y: y + 8 }, layer: 'sheet' }));
    shapes.push(textAt(left + 54, y + 8, name, { size: NOTE.size }));
  }
  if (notes.length > 0) head('Notes');
  for (const note of notes) {
    const lines = linesOf([note], PANEL - 2 * PAD, NOTE.size);
    if (y - (lines.length + 2) * NOTE.leading < panel.minY) {
      shapes.push(
        textAt(left, y - 6, 'There is more in the list of findings.', { size: NOTE.size, bold: true }),
      );
      break;
    }
    for (const { text, tone, bold } of lines)
      shapes.push(textAt(left, (y -= NOTE.leading) + 6, text, { size: NOTE.size, fill: tone, bold }));
    y -= 4;
  }
  return shapes;
}

/** Views in a frame, beside their legend, notes and title block. */
export function drawingSheet(design: Design, content: SheetContent): Sheet {
  const sheet = blankSheet(content.title, content.paper);
  const frame = { minX: MARGIN, minY: MARGIN, maxX: sheet.box.maxX - MARGIN, maxY: sheet.box.maxY - MARGIN };
  const panel = { ...frame, minX: frame.maxX - PANEL };
  let top = frame.maxY;
  content.views.forEach(({ caption, drawing }, i) => {
    sheet.insets.push({ at: { x: frame.minX, y: top }, drawing });
    if (i > 0) sheet.shapes.push(lineAt(frame.minX, top, panel.minX, top));
    if (caption)
      sheet.shapes.push(
        textAt(frame.minX + 14, top - 18, caption, { size: 13, bold: true, halo: true, within: 560 }),
      );
    top -= pixelSize(drawing).height;
  });
  const [block, blockTop] = titleBlock(fieldsOf(design, content), panel);
  const { credit, approximate } = design.site.project.source ?? {};
  const sources: Passage[] = [
    ...(approximate ? [{ text: 'The geometry is approximate. Do not build from it.', bold: true }] : []),
    ...(credit ? [{ text: credit }] : []),
  ];
  sheet.shapes.push(
    ...block,
    ...sidePanel({ ...content, notes: [...sources, ...(content.notes ?? [])] }, { ...panel, minY: blockTop }),
    lineAt(panel.minX, frame.minY, panel.minX, frame.maxY, { weight: 1 }),
    boxAt(frame, { stroke: 'ink', weight: 1.6 }),
  );
  return sheet;
}
