import type { Box } from '../../../geometry/box.ts';
import { cornersOf } from '../paths.ts';
import type { PathShape, Sheet, Style, TextShape } from '../shapes.ts';
import { oneLine, shortened } from '../text.ts';

/** Pixels in a millimetre of paper. */
export const MM = 96 / 25.4;

/** Metres on the ground in one pixel of paper, at 1 to `scale`. */
export const pixelAt = (scale: number): number => scale / 1000 / MM;

/** In millimetres. */
export interface Paper {
  name: string;
  width: number;
  height: number;
}

export const A4: Paper = { name: 'A4', width: 210, height: 297 };
export const A4_WIDE: Paper = { name: 'A4', width: 297, height: 210 };

/** Smallest first. The last two are for a very acute crossing of many tracks. */
export const DRAWING_PAPERS: readonly Paper[] = [
  { name: 'A3', width: 420, height: 297 },
  { name: 'A2', width: 594, height: 420 },
  { name: 'A1', width: 841, height: 594 },
  { name: 'A0', width: 1189, height: 841 },
  { name: '2A0', width: 1682, height: 1189 },
  { name: '4A0', width: 2378, height: 1682 },
];

export const blankSheet = (title: string, { width, height }: Paper): Sheet => ({
  title,
  box: { minX: 0, minY: 0, maxX: width * MM, maxY: height * MM },
  unitsPerPixel: 1,
  shapes: [],
  insets: [],
});

const layer = 'sheet';

export type Lettering = Partial<Pick<TextShape, 'size' | 'bold' | 'fill' | 'anchor' | 'halo'>> & {
  /** Longer text is cut to this. */
  within?: number;
};

export function textAt(x: number, y: number, words: string, lettering: Lettering = {}): TextShape {
  const { size = 11, within = Infinity, ...style } = lettering;
  const text = shortened(oneLine(words), within, size, style.bold);
  return { kind: 'text', layer, at: { x, y }, text, size, ...style };
}

export const lineAt = (x: number, y: number, toX: number, toY: number, style?: Style): PathShape => ({
  kind: 'path',
  layer,
  points: [
    { x, y },
    { x: toX, y: toY },
  ],
  stroke: 'ink',
  weight: 0.6,
  ...style,
});

export const boxAt = (box: Box, style: Style): PathShape => ({
  kind: 'path',
  layer,
  points: cornersOf(box),
  closed: true,
  ...style,
});

/** Adds the foot of each page: what it belongs to, the stamp, and its number. */
export function numbered(sheets: readonly Sheet[], name: string, stamp: string): Sheet[] {
  return sheets.map((sheet, i) => {
    const [y, right] = [6.5 * MM, sheet.box.maxX - 12 * MM];
    const style = { size: 9, fill: 'muted' } as const;
    const foot = [
      textAt(12 * MM, y, name, { ...style, within: right - 12 * MM - 360 }),
      textAt(right, y, `${stamp}  ·  Sheet ${i + 1} of ${sheets.length}`, { ...style, anchor: 'end' }),
    ];
    return { ...sheet, shapes: [...sheet.shapes, ...foot] };
  });
}
