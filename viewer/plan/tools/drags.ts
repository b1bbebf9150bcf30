// The three things that a drag with the select tool can be.
import { boxAround } from '../../../geometry/box.ts';
import { add, subtract, type Point } from '../../../geometry/vector.ts';
import { cornersOf } from '../../../src/drawing/paths.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import type { Edit } from '../../../src/project/edit.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { beginGesture, cancelGesture, editOrThrow, endGesture } from '../../state/document.ts';
import { select, useWorkspace, type Selected } from '../../state/workspace.ts';
import { moveThings } from '../editing/arrange.ts';
import { figuresIn } from '../editing/figures.ts';
import type { Handle } from '../editing/handles.ts';
import { isAmong, isDrawn } from '../editing/things.ts';
import { currentSheet, freeFigures } from '../sheet.ts';
import type { Snap } from '../snap/snap.ts';
import { snapPointer, type Pointer } from './tool.ts';

export interface Drag {
  prompt: string;
  move(pointer: Pointer): Snap | undefined;
  end(): void;
  cancel(): void;
  sketch?(pen: Pen): void;
}

/** A drag that edits the project as it goes, in one undo step. Where the edit is refused, things stay as they last were. */
function gesture(
  label: string,
  prompt: string,
  step: (pointer: Pointer) => [Snap | undefined, () => Edit[]],
): Drag {
  beginGesture(label);
  const move = (pointer: Pointer): Snap | undefined => {
    const [snapped, edits] = step(pointer);
    try {
      editOrThrow(label, edits());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return snapped;
  };
  return { prompt: `${prompt} Esc puts it back.`, move, end: endGesture, cancel: cancelGesture };
}

export function handleDrag(thing: Selected, handle: Handle, start: Pointer): Drag {
  const sheet = currentSheet();
  const { from } = handle;
  const grip = subtract(handle.at, start.at);
  return gesture(
    handle.action,
    from ? 'Shift holds round angles; Alt frees the snap.' : `${handle.action}.`,
    (pointer) => {
      const at = add(pointer.at, grip);
      const snapped = from && snapPointer(sheet, { ...pointer, at }, { from, except: [thing] });
      return [snapped, () => handle.drag(snapped?.at ?? at)];
    },
  );
}

export function moveDrag(things: readonly Selected[], start: Pointer): Drag {
  const sheet = currentSheet();
  // Equipment is placed along the road, and would only be pulled about by what lies round it.
  if (!things.some(isDrawn))
    return gesture('Move equipment', 'The findings follow.', ({ at }) => [
      undefined,
      () => moveThings(sheet, things, subtract(at, start.at)),
    ]);
  const from = snapPointer(sheet, start).at;
  const grip = subtract(from, start.at);
  return gesture('Move', 'Shift holds round angles; Alt frees the snap.', (pointer) => {
    const snapped = snapPointer(sheet, { ...pointer, at: add(pointer.at, grip) }, { from, except: things });
    return [snapped, () => moveThings(sheet, things, subtract(snapped.at, from))];
  });
}

/** As in CAD: drawn rightward it takes what it encloses, and leftward all that it touches. */
export function windowDrag(start: Pointer): Drag {
  const kept = start.shift ? useWorkspace.getState().selection : [];
  let corner: Point = start.at;
  const touching = (): boolean => corner.x < start.at.x;
  return {
    prompt: 'Drag right to take what the box encloses, or left to take all that it touches.',
    move: ({ at }) => void (corner = at),
    cancel: () => {},
    end: () => {
      const caught = figuresIn(freeFigures(), boxAround([start.at, corner]), touching()).map(
        ({ thing }) => thing,
      );
      select([...kept, ...caught.filter((thing) => !isAmong(kept, thing))]);
    },
    sketch: (pen) => {
      const outline = cornersOf(boxAround([start.at, corner]));
      pen.outline('dimensions', outline, { fill: 'accent', opacity: 0.08 });
      pen.outline('dimensions', outline, { stroke: 'accent', dash: touching() ? [5, 4] : undefined });
    },
  };
}
