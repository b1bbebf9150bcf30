import type { Point } from '../../../geometry/vector.ts';
import type { Finding } from '../../findings/finding.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { diagramNumber, type Namer } from '../plan/equipment.ts';
import { planDrawing, type PlanOptions } from '../plan/plan.ts';
import type { Drawing, Sheet, View } from '../shapes.ts';
import { scaleToFit, viewAbout, type Extent } from '../sheet/fit.ts';
import { DRAWING_PAPERS, pixelAt } from '../sheet/paper.ts';
import { textWidth } from '../text.ts';
import type { Design } from './design.ts';
import { referencesOf } from './schedule.ts';
import { drawingSheet, windowOf, type SheetContent } from './title-block.ts';

export interface PlanWindow {
  caption?: string;
  extent: Extent;
  /** Those whose evidence may be drawn. */
  findings: readonly Finding[];
  options: PlanOptions;
}

/** Names equipment as the schedule does; a sign has its diagram number too. */
export function byReference({ site }: Design): Namer {
  const references = referencesOf(layoutOf(site));
  return (item) => {
    const diagram = item.kind === 'sign' && diagramNumber(item) ? ` · ${item.diagram}` : '';
    return `${references.get(item.id)}${diagram}`;
  };
}

/** The turn that lays the way from one point to another across the paper. */
export const turnAlong = (from: Point, to: Point): number =>
  -Math.atan((to.y - from.y) / (to.x - from.x)) || 0;

export function windowDrawing(
  { site }: Design,
  { caption, extent, findings, options }: PlanWindow,
  view: View,
): Drawing {
  const { box, unitsPerPixel } = view;
  const right = box.minX + (textWidth(caption ?? '', 13, true) + 22) * unitsPerPixel;
  const covered = caption ? [{ ...box, maxX: right, minY: box.maxY - 30 * unitsPerPixel }] : [];
  return planDrawing({ draft: site.project, site, findings }, view, {
    ...options,
    covered,
    turn: extent.turn,
  });
}

export interface PlanSheet extends Pick<SheetContent, 'title' | 'legend' | 'notes'> {
  windows: readonly PlanWindow[];
  /** The largest scale to use; and the smallest, for which the paper grows up to `papers` sizes. */
  scales: [largest: number, smallest: number];
  papers?: number;
}

/** Plans at one true scale, on the smallest paper that holds them. */
export function planSheet(design: Design, { windows, scales, papers, ...content }: PlanSheet): Sheet {
  const extents = windows.map(({ extent }) => extent);
  const choices = DRAWING_PAPERS.slice(0, papers).map((paper) => {
    const size = windowOf(paper, windows.length);
    return { paper, size, scale: scaleToFit(extents, size, scales[0]) };
  });
  const { paper, size, scale } = choices.find((choice) => choice.scale <= scales[1]) ?? choices.at(-1)!;
  const views = windows.map((window) => ({
    caption: window.caption,
    drawing: windowDrawing(design, window, viewAbout(window.extent.centre, size, pixelAt(scale))),
  }));
  return drawingSheet(design, { ...content, paper, scale: `1:${scale}`, views });
}
