// What the plan's actions do. They load with the plan, not with the first screen.
import { add, scale, type Point } from '../../geometry/vector.ts';
import { InputError } from '../../src/project/input-error.ts';
import { edit, useDocument } from '../state/document.ts';
import { select, selectedKey, useWorkspace, type Selected } from '../state/workspace.ts';
import { copyThings, deleteThings, isCopyable, moveThings } from './editing/arrange.ts';
import { canLoseCorner, moveCorner, removeCorner } from './editing/reshape.ts';
import { cornersOf, isDrawn, type Drawn } from './editing/things.ts';
import { currentSheet, freeFigures, freeSelection, pixelSize, soleSelection } from './sheet.ts';
import { moveCamera, usePlan } from './state.ts';
import { send } from './tools/active.ts';
import { panned, roundStep, zoomed } from './view/camera.ts';

export { backOut, enter } from './tools/active.ts';
export { frameCrossing, frameEverything, frameSelection } from './view/framing.ts';

function chosenPoint(): { thing: Drawn; index: number; at: Point } | undefined {
  const [thing, { point: index }] = [soleSelection(), usePlan.getState()];
  if (!thing || !isDrawn(thing) || index === undefined) return undefined;
  const at = cornersOf(currentSheet().draft, thing)[index];
  return at && { thing, index, at };
}

/** The selection, less what is hidden or locked. Says so if that leaves nothing. */
function changeable(): Selected[] {
  const things = freeSelection();
  if (things.length === 0 && useWorkspace.getState().selection.length > 0)
    throw new InputError({
      problem: 'The selection is on a hidden or locked layer',
      cure: 'Show or unlock it under Layers.',
    });
  return things;
}

/** The last point of what is being drawn, or else the chosen point, or else the selection. */
export function remove(): void {
  const { tool } = usePlan.getState();
  if (useDocument.getState().gesture || send((active) => active.back?.()) || tool !== 'select') return;
  const [sheet, chosen] = [currentSheet(), chosenPoint()];
  if (!chosen) {
    if (edit('Delete', deleteThings(sheet, changeable()))) select([]);
    return;
  }
  if (!canLoseCorner(sheet, chosen.thing))
    throw new InputError({
      problem: 'That would leave too few points',
      cure: 'To delete the whole of it, press Esc and then Delete.',
    });
  edit('Delete a point', removeCorner(sheet, chosen.thing, chosen.index));
  usePlan.setState({ point: undefined });
}

export function duplicate(): void {
  const things = changeable().filter(isCopyable);
  if (things.length === 0)
    throw new InputError({
      problem: 'Nothing that is selected can be copied',
      cure: 'Select a track, obstacle, turning path or note.',
    });
  const step = roundStep(pixelSize(), 16);
  const { edits, added } = copyThings(currentSheet().draft, things, { x: step, y: -step });
  if (edit('Duplicate', edits)) select(added);
}

/** Pixels. */
const PAN_STEP = 60;

/** Moves the chosen point or the selection by a round step of about a pixel. With nothing selected it pans. */
export function nudge(way: Point, steps: number): void {
  if (usePlan.getState().tool !== 'select' || useWorkspace.getState().selection.length === 0) {
    const pixels = PAN_STEP * Math.sqrt(steps);
    return moveCamera((camera) => panned(camera, { x: -way.x * pixels, y: way.y * pixels }));
  }
  const [sheet, chosen] = [currentSheet(), chosenPoint()];
  const by = scale(way, steps * Math.max(0.001, roundStep(pixelSize(), 0.5)));
  edit(
    'Nudge',
    chosen
      ? moveCorner(sheet, chosen.thing, chosen.index, add(chosen.at, by))
      : moveThings(sheet, changeable(), by),
  );
}

export const zoom = (factor: number): void => moveCamera((camera) => zoomed(camera, factor));

export const selectAll = (): void =>
  select(
    freeFigures()
      .map(({ thing }) => thing)
      .filter(isDrawn),
  );

export function selectNext(step: 1 | -1): void {
  const things = freeFigures().map(({ thing }) => thing);
  const [now] = useWorkspace.getState().selection;
  const index = now ? things.findIndex((thing) => selectedKey(thing) === selectedKey(now)) : -1;
  const next = things.at((index < 0 ? Math.min(0, step) : index + step) % things.length);
  if (next) select([next]);
}
