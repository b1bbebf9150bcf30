import type { ReactNode } from 'react';
import type { Theme } from '../../../src/drawing/inks.ts';
import { Pen } from '../../../src/drawing/plan/pen.ts';
import type { View } from '../../../src/drawing/shapes.ts';
import { ShapesNode } from '../../paint/nodes.tsx';
import { useWorkspace } from '../../state/workspace.ts';
import { built } from '../editing/alignment-edits.ts';
import { figuresFor } from '../editing/figures.ts';
import { handlesFor } from '../editing/handles.ts';
import { cursorRoute, routeOf } from '../editing/things.ts';
import { isShown, soleSelection, useSheet } from '../sheet.ts';
import { usePlan } from '../state.ts';
import { useTool } from '../tools/active.ts';
import { CONSTRUCTION, drawChainageCursor, drawHandle, drawSnap, outlineFigure } from './marks.ts';

export function SelectionMarks({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const [sheet, selection] = [useSheet(), useWorkspace((state) => state.selection)];
  const pen = new Pen(view, new Set(), 0);
  for (const figure of figuresFor(sheet, selection).filter(({ layer }) => isShown(layer))) {
    outlineFigure(pen, figure);
    pen.line('dimensions', routeOf(sheet.draft, figure.thing)?.alignment.points ?? [], CONSTRUCTION);
  }
  return <ShapesNode shapes={pen.finish([])} view={view} theme={theme} />;
}

/** All that follows the pointer. It has a canvas of its own, so that the plan is not painted again for it. */
export function Overlay({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const sheet = useSheet();
  const { cursor } = useWorkspace();
  const { tool } = useTool();
  const { point, tool: toolId } = usePlan();
  const pen = new Pen(view, new Set(), 0);
  const sole = toolId === 'select' ? soleSelection() : undefined;
  const route = cursor && cursorRoute(cursor);
  const alignment = route && built(routeOf(sheet.draft, route)?.alignment);

  if (alignment)
    drawChainageCursor(pen, alignment.poseAt(cursor.chainage), figuresFor(sheet, [route])[0]!.reach);
  tool.sketch?.(pen);
  for (const handle of sole ? handlesFor(sheet, sole, pen.pixel) : [])
    drawHandle(pen, handle, point !== undefined && handle.index === point);
  if (tool.snapped) drawSnap(pen, tool.snapped);
  return <ShapesNode shapes={pen.finish([])} view={view} theme={theme} />;
}
