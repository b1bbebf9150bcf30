import { distance, distanceToSegment, fractionAlong, lerp, type Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import { edit, editOrThrow } from '../../state/document.ts';
import { focusFinding, select, showPanel, useWorkspace, type Selected } from '../../state/workspace.ts';
import type { Dimension } from '../editing/dimensions.ts';
import { figureAt, type Figure } from '../editing/figures.ts';
import { handlesFor, type Handle } from '../editing/handles.ts';
import { circleOf } from '../editing/obstacles.ts';
import { addCorner } from '../editing/reshape.ts';
import { cornersOf, isAmong, isDrawn, isRoute, pathOf, type Drawn } from '../editing/things.ts';
import { currentSheet, freeFigures, freeSelection, pixelSize, selectPoint, soleSelection } from '../sheet.ts';
import type { Snap } from '../snap/snap.ts';
import { ask, usePlan } from '../state.ts';
import { outlineFigure } from '../view/marks.ts';
import { handleDrag, moveDrag, windowDrag, type Drag } from './drags.ts';
import { reachOf, type Pointer, type Tool } from './tool.ts';

/** A label on the plan: a dimension that can be typed, part of a finding, or a sign's face. */
export interface Label {
  at: Point;
  dimension?: Dimension;
  finding?: string;
  /** The id of the equipment that it stands for. */
  item?: string;
}

interface Target {
  handle?: Handle;
  label?: Label;
  figure?: Figure;
}

/** Metres in a pixel, at which the crossing is a speck. */
const FAR_OFF = 0.5;

function idlePrompt(): string {
  const { draft, site } = currentSheet();
  const sole = soleSelection();
  if (draft.tracks.length === 0) return 'Start with the railway: choose the Track tool (T).';
  if (!draft.road.alignment) return 'Add a parallel track (P), or draw the road across the railway (R).';
  if (sole && isRoute(sole)) return 'Drag a point or a radius, or double-click to add a point.';
  if (freeSelection().length > 0) return 'Drag to move, nudge with the arrow keys, or press Delete.';
  if (site && pixelSize() > FAR_OFF)
    return 'Press F to zoom in on the crossing, or click a finding to see it.';
  return 'Click to select. Click a dimension to type it. Right-drag pans.';
}

function addPointNear(thing: Drawn, at: Point): void {
  const sheet = currentSheet();
  if (thing.kind === 'obstacle' && circleOf(sheet.draft.obstacles![thing.index]!)) return;
  const corners = cornersOf(sheet.draft, thing);
  const ends = thing.kind === 'obstacle' ? [...corners.slice(1), corners[0]!] : corners.slice(1);
  const gaps = ends.map((end, i) => distanceToSegment(at, corners[i]!, end));
  const leg = gaps.reduce((best, gap, i) => (gap < gaps[best]! ? i : best), 0);
  if (!ends[leg]) return;
  const share = fractionAlong(at, corners[leg]!, ends[leg]);
  if (
    share > 0 &&
    share < 1 &&
    edit('Add a point', addCorner(sheet, thing, leg + 1, lerp(corners[leg]!, ends[leg], share)))
  )
    selectPoint(thing, leg + 1);
}

export function askDimension(at: Point, { edits, ...dimension }: Dimension): void {
  ask({
    at,
    ...dimension,
    answer: (value: number) => editOrThrow(`Type ${dimension.label.toLowerCase()}`, edits(value)),
  });
}

function openThing(thing: Selected, at: Point): void {
  if (!isDrawn(thing)) return;
  if (thing.kind !== 'note') return addPointNear(thing, at);
  const answer = (text: string): void =>
    editOrThrow('Change note', [{ path: [...pathOf(thing), 'text'], value: text }]);
  ask({ at, label: 'Note', value: currentSheet().draft.notes![thing.index]!.text, answer });
}

export class SelectTool implements Tool {
  snapped?: Snap;
  private target: Target = {};
  private dragging?: Drag;

  constructor(private readonly labelAt: (at: Point) => Label | undefined) {}

  prompt(): string {
    const { handle, label, figure } = this.target;
    if (this.dragging) return this.dragging.prompt;
    if (handle) return `Drag to ${handle.action.toLowerCase()}.`;
    if (label) return label.dimension ? 'Click to type a new value.' : 'Click to see the finding.';
    return figure && !isAmong(freeSelection(), figure.thing)
      ? `${figure.name}: click to select.`
      : idlePrompt();
  }

  cursor(): string {
    const { handle, label, figure } = this.target;
    if (label) return label.dimension ? 'text' : 'pointer';
    if (handle || (figure && this.moves(figure))) return 'move';
    return figure ? 'pointer' : 'default';
  }

  hover(pointer: Pointer): void {
    this.target = this.targetAt(pointer);
  }

  click(pointer: Pointer, double: boolean): void {
    const { handle, label, figure } = this.targetAt(pointer);
    const { selection } = useWorkspace.getState();
    this.target = {};
    if (handle?.kind === 'add') {
      if (edit(handle.action, handle.drag(handle.at))) usePlan.setState({ point: handle.index });
    } else if (handle) usePlan.setState({ point: handle.index });
    else if (label?.dimension) askDimension(label.at, label.dimension);
    else if (label) {
      focusFinding(label.finding);
      showPanel('findings');
    } else if (!figure) select(pointer.shift ? selection : []);
    else if (pointer.shift) {
      const others = selection.filter((thing) => !isAmong([figure.thing], thing));
      select(others.length < selection.length ? others : [...selection, figure.thing]);
    } else if (double) openThing(figure.thing, pointer.at);
    else selectPoint(figure.thing, undefined);
  }

  startDrag(pointer: Pointer): boolean {
    const { handle, figure } = this.targetAt(pointer, false);
    this.target = { handle };
    if (handle) {
      this.dragging = handleDrag(soleSelection()!, handle, pointer);
      usePlan.setState({ point: handle.index });
    } else if (figure && this.moves(figure)) {
      if (!isAmong(freeSelection(), figure.thing)) select([figure.thing]);
      this.dragging = moveDrag(freeSelection(), pointer);
    } else if (!pointer.touch) this.dragging = windowDrag(pointer);
    return this.dragging !== undefined;
  }

  drag(pointer: Pointer): void {
    this.snapped = this.dragging?.move(pointer);
  }

  endDrag(): void {
    this.dragging?.end();
    this.rest();
  }

  escape(): boolean {
    const { selection, focus } = useWorkspace.getState();
    if (this.dragging) this.dragging.cancel();
    else if (usePlan.getState().point !== undefined) usePlan.setState({ point: undefined });
    else if (selection.length > 0) select([]);
    else if (focus) focusFinding();
    else return false;
    this.rest();
    return true;
  }

  sketch(pen: Pen): void {
    this.dragging?.sketch?.(pen);
    if (this.target.figure) outlineFigure(pen, this.target.figure, 0.5);
  }

  private rest(): void {
    this.dragging = this.snapped = undefined;
    this.target = {};
  }

  /** The road, the tracks and the guards lie under most drags, so they move only once they are selected. */
  private moves({ thing, area }: Figure): boolean {
    return !(isRoute(thing) || (area && !isDrawn(thing))) || isAmong(freeSelection(), thing);
  }

  private targetAt(pointer: Pointer, withLabels = true): Target {
    const [sole, reach] = [soleSelection(), reachOf(pointer)];
    const gap = ({ at }: Handle): number => distance(at, pointer.at);
    const handles = sole ? handlesFor(currentSheet(), sole, pixelSize()) : [];
    const [handle] = handles.filter((other) => gap(other) <= reach).sort((a, b) => gap(a) - gap(b));
    if (handle) return { handle };
    const [label, figures] = [this.labelAt(pointer.at), freeFigures()];
    if (label && !label.item && withLabels) return { label };
    const figure = figureAt(figures, pointer.at, 0.7 * reach);
    const named = figures.find(({ thing }) => thing.kind === 'equipment' && thing.id === label?.item);
    return { figure: named ?? figure };
  }
}
