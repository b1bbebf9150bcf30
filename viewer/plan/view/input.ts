// Carries the browser's pointer and key events to the camera and the tool in hand.
import { create } from 'zustand';
import type { Point } from '../../../geometry/vector.ts';
import { runAction } from '../../app/actions.ts';
import { beginGesture, endGesture, useDocument } from '../../state/document.ts';
import { setCursor, useWorkspace } from '../../state/workspace.ts';
import { built } from '../editing/alignment-edits.ts';
import { figureAt, figuresOf } from '../editing/figures.ts';
import { isRoute, routeOf } from '../editing/things.ts';
import { currentSheet, isShown } from '../sheet.ts';
import { moveCamera, usePlan } from '../state.ts';
import { backOut, send, useTool } from '../tools/active.ts';
import { reachOf, type Pointer } from '../tools/tool.ts';
import { panned, toGround, zoomed } from './camera.ts';
import { Gestures, type Contact, type GestureListener } from './gestures.ts';

/** The ground under the pointer, while it is over the plan. */
export const usePointer = create<{ at?: Point }>(() => ({}));

export const focusCanvas = (): void =>
  document.querySelector<HTMLElement>('.plan-canvas')?.focus({ preventScroll: true });

function onGround(contact: Contact): Pointer {
  const at = toGround(usePlan.getState().camera, contact);
  usePointer.setState({ at });
  return { at, touch: contact.touch, shift: contact.shift, alt: contact.alt };
}

/** The shared cursor follows the pointer along the road or a track. */
function followRoute(pointer: Pointer): void {
  const sheet = currentSheet();
  const routes = figuresOf(sheet).filter(({ thing, layer }) => isRoute(thing) && isShown(layer));
  const thing = figureAt(routes, pointer.at, reachOf(pointer))?.thing;
  const chainage = thing && built(routeOf(sheet.draft, thing)?.alignment)?.project(pointer.at).chainage;
  setCursor(
    chainage === undefined ? undefined : { chainage, ...(thing?.kind === 'track' && { track: thing.index }) },
  );
}

let spaceHeld = false;

const listener: GestureListener = {
  hover(contact) {
    const pointer = onGround(contact);
    followRoute(pointer);
    send((tool) => tool.hover?.(pointer));
  },
  click(contact, double) {
    const pointer = onGround(contact);
    followRoute(pointer);
    send((tool) => tool.click?.(pointer, double));
  },
  rightClick() {
    if (useTool.getState().tool.canFinish?.()) runAction('finish-drawing');
    else if (usePlan.getState().tool !== 'select') backOut();
  },
  startDrag(contact) {
    setCursor(undefined);
    return !spaceHeld && !!send((tool) => tool.startDrag?.(onGround(contact)));
  },
  drag: (contact) => send((tool) => tool.drag?.(onGround(contact))),
  endDrag: () => send((tool) => tool.endDrag?.()),
  cancelDrag: backOut,
  pan: (by) => moveCamera((camera) => panned(camera, by)),
  zoom: (factor, about) => moveCamera((camera) => zoomed(camera, factor, about)),
};

function listenToPointer(canvas: HTMLElement, signal: AbortSignal): void {
  const gestures = new Gestures(listener);
  const place = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const contact = (event: PointerEvent): Contact => ({
    ...place(event),
    id: event.pointerId,
    button: event.button,
    time: event.timeStamp,
    touch: event.pointerType === 'touch',
    shift: event.shiftKey,
    alt: event.altKey,
  });
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, handle, { signal, passive: false });
  on('pointerdown', (event) => {
    focusCanvas();
    canvas.setPointerCapture(event.pointerId);
    gestures.press(contact(event));
  });
  on('pointermove', (event) => gestures.move(contact(event)));
  on('pointerup', (event) => gestures.release(contact(event)));
  on('pointercancel', () => gestures.cancel());
  signal.addEventListener('abort', () => gestures.cancel());
  on('pointerleave', () => usePointer.setState({ at: undefined }));
  // The mouse events that follow a tap would take the focus from a field that the tap opened.
  on('mousedown', (event) => event.preventDefault());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    // A pinch on a trackpad comes as small turns of the wheel with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 5 : 1);
    listener.zoom(Math.exp(-Math.max(-300, Math.min(300, pixels)) / 400), place(event));
  });
}

/** While drawing, a key that starts an entry goes to the entry field, and Undo takes back one point. */
function keyForTool(event: KeyboardEvent): void {
  const inField =
    event.target instanceof Element &&
    event.target.closest('input, select, textarea, [role=dialog], [role=menu]');
  const { tool } = useTool.getState();
  if (inField || useWorkspace.getState().dialog || !tool.type) return;
  const drawing = (tool.placed?.().length ?? 0) > 0;
  if (event.ctrlKey || event.metaKey) {
    if (drawing && event.key === 'z' && send((active) => active.back?.())) event.preventDefault();
  } else if (/^[\d.@<(-]$/.test(event.key) || (drawing && /^[rtb]$/i.test(event.key))) {
    event.stopPropagation();
    document.querySelector<HTMLElement>('.plan-entry input')?.focus();
  }
}

function listenToKeys(canvas: HTMLElement, signal: AbortSignal): void {
  const rest = (): void => {
    spaceHeld = false;
    if (useDocument.getState().gesture?.label === 'Nudge') endGesture();
  };
  addEventListener('keydown', keyForTool, { signal, capture: true });
  canvas.addEventListener(
    'keydown',
    ({ key, ctrlKey, metaKey }) => {
      spaceHeld ||= key === ' ';
      // An arrow that is held down is one undo step.
      if (key.startsWith('Arrow') && !ctrlKey && !metaKey && !useDocument.getState().gesture)
        beginGesture('Nudge');
    },
    { signal },
  );
  addEventListener('keyup', rest, { signal });
  addEventListener('blur', rest, { signal });
  signal.addEventListener('abort', rest);
}

/** Returns the way to stop. */
export function listenTo(canvas: HTMLElement): () => void {
  const stop = new AbortController();
  listenToPointer(canvas, stop.signal);
  listenToKeys(canvas, stop.signal);
  return () => stop.abort();
}
