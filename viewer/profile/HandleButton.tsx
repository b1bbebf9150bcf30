import { useEffect, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Point } from '../../geometry/vector.ts';
import { InputError } from '../../src/project/input-error.ts';
import { attempt } from '../app/actions.ts';
import { beginGesture, cancelGesture, endGesture } from '../state/document.ts';
import { withCurve, withoutPoint } from './edits.ts';
import type { Handle } from './handles.ts';
import { changeProfile } from './route.ts';

const LABELS = { point: 'Move a profile point', grade: 'Change a grade', curve: 'Change a vertical curve' };
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

interface Props {
  handle: Handle;
  track?: number;
  /** Of the drawing, whose y runs upward. */
  height: number;
  selected: boolean;
  onSelect: (index?: number) => void;
  /** Told when a drag starts and ends, and why the pointer cannot be followed. */
  onHold: (handle?: Handle) => void;
  onRefusal: (reason?: string) => void;
}

export function HandleButton({
  handle,
  track,
  height,
  selected,
  onSelect,
  onHold,
  onRefusal,
}: Props): ReactNode {
  const { kind, index, at, name, text } = handle;
  const drag = useRef<{ from: Point; handle: Handle; release: () => void }>(undefined);
  const finish = (close: () => void): void => {
    const held = drag.current;
    drag.current = undefined;
    if (!held) return;
    close();
    held.release();
  };
  useEffect(() => () => finish(endGesture), []);

  const onPointerDown = (event: PointerEvent): void => {
    event.stopPropagation();
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const release = (): void => {
      onHold(undefined);
      onRefusal(undefined);
    };
    drag.current = { from: { x: event.clientX, y: event.clientY }, handle, release };
    beginGesture(LABELS[kind]);
    onHold(handle);
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!drag.current) return;
    const { from, handle: held } = drag.current;
    const by = { x: event.clientX - from.x, y: from.y - event.clientY };
    if (by.x === 0 && by.y === 0) return;
    try {
      changeProfile(LABELS[kind], track, () => held.dragged(by));
      onRefusal(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onRefusal(error.message);
    }
  };
  const remove = (): void => {
    if (kind === 'curve')
      return changeProfile('Remove a vertical curve', track, (points) => withCurve(points, index, 0));
    if (kind === 'grade') return;
    changeProfile('Delete a profile point', track, (points) => withoutPoint(points, index));
    onSelect(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    const size = event.shiftKey ? 10 : 1;
    if (event.key === 'Escape' && drag.current) finish(cancelGesture);
    else if (event.key === 'Escape') onSelect(undefined);
    else if (event.key === 'Delete' || event.key === 'Backspace') void attempt(remove);
    else if (arrow)
      void attempt(() =>
        changeProfile(LABELS[kind], track, () => handle.stepped({ x: arrow.x * size, y: arrow.y * size })),
      );
    else return;
    event.preventDefault();
  };
  return (
    <button
      type="button"
      className={`profile-handle ${kind}`}
      style={{ left: at.x, top: height - at.y }}
      aria-label={name}
      aria-current={selected && kind === 'point'}
      title={`${name}. Drag it, or use the arrow keys.`}
      onFocus={() => kind !== 'grade' && onSelect(index)}
      onDoubleClick={(event) => event.stopPropagation()}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => finish(endGesture)}
      onPointerCancel={() => finish(cancelGesture)}
      onKeyDown={onKeyDown}
    >
      {text}
    </button>
  );
}
