import type { Point } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import type { Equipment, Layout } from '../../site/layout/equipment.ts';
import { cornersOf, placed } from '../paths.ts';
import { drawArea, drawClosure, drawFence, drawMarking, drawPost } from '../plan/equipment.ts';
import { Pen } from '../plan/pen.ts';
import type { Shape, Style } from '../shapes.ts';
import { viewAbout } from '../sheet/fit.ts';

export interface LegendEntry {
  name: string;
  /** In pixels about its middle. */
  sample: Shape[];
}

/** Metres in a pixel of a sample. */
const PIXEL = 0.04;
const ORIGIN = { x: 0, y: 0 };
const [LEFT, RIGHT] = [-21, 21].map((x) => ({ x: x * PIXEL, y: 0 })) as [Point, Point];
const SWATCH = cornersOf({ minX: LEFT.x, maxX: RIGHT.x, minY: -6 * PIXEL, maxY: 6 * PIXEL });

/** A sample drawn by the plan's own pen, so that the two cannot differ. */
export function legendEntry(name: string, draw: (pen: Pen) => void): LegendEntry {
  const pen = new Pen(viewAbout(ORIGIN, { width: 60, height: 30 }, PIXEL), new Set(), 0);
  draw(pen);
  return { name, sample: placed(pen.finish([]), { to: ORIGIN, scale: 1 / PIXEL }) };
}

export const swatchEntry = (name: string, style: Style): LegendEntry =>
  legendEntry(name, (pen) => pen.outline('zones', SWATCH, style));

export const lineEntry = (name: string, style: Style): LegendEntry =>
  legendEntry(name, (pen) => pen.line('sight-lines', [LEFT, RIGHT], style));

const KIND_NAMES: Partial<Record<Equipment['kind'], string>> = {
  barrier: 'Barrier, lowered',
  'road-signal': 'Road traffic signal',
  'stop-light': 'Stop lights',
  'driver-indicator': "Driver's crossing indicator",
  'strike-in': 'Strike-in point',
  panel: 'Surface panels',
  'centre-line': 'Centre marking',
  studs: 'Road studs',
  board: 'Lineside board',
};

const kindName = (kind: Equipment['kind']): string =>
  KIND_NAMES[kind] ?? capitalised(kind.replaceAll('-', ' '));

function drawSample(pen: Pen, item: Equipment): void {
  if ('pivot' in item) drawClosure(pen, { ...item, pivot: { x: LEFT.x + 0.2, y: 0 }, tip: RIGHT, lamps: [] });
  else if ('facing' in item) drawPost(pen, { kind: item.kind, at: ORIGIN, facing: Math.PI / 2 });
  else if ('outline' in item) drawArea(pen, { ...item, outline: SWATCH });
  else if (item.kind === 'fence') drawFence(pen, { line: [LEFT, RIGHT] });
  else {
    pen.outline('carriageway', SWATCH, { fill: 'road' });
    const lines = item.kind === 'studs' ? [-0.5, 0, 0.5].map((x) => [{ x, y: 0 }]) : [[LEFT, RIGHT]];
    drawMarking(pen, {
      ...item,
      lines,
      width: item.kind === 'studs' ? item.width : item.width / 2,
      dash: item.dash && [0.45, 0.2],
    });
  }
}

/** One entry for each kind of thing that is there. */
export function equipmentLegend(layout: Partial<Layout>): LegendEntry[] {
  const { closures = [], posts = [], markings = [], areas = [], fences = [] } = layout;
  const lines = markings.filter(({ kind }) => kind !== 'arrow');
  const kinds = new Map(
    [...closures, ...posts, ...lines, ...areas, ...fences].map((item) => [item.kind, item]),
  );
  return [...kinds].map(([kind, item]) => legendEntry(kindName(kind), (pen) => drawSample(pen, item)));
}
