import { distance, lerp, subtract, type Point } from '../../../geometry/vector.ts';

/** A mouse, pen or finger at a position on the screen. */
export interface Contact extends Point {
  id: number;
  /** 0 for the main button or a finger, 1 for the middle and 2 for the right. */
  button: number;
  /** Milliseconds. */
  time: number;
  touch: boolean;
  shift: boolean;
  alt: boolean;
}

export interface GestureListener {
  hover(contact: Contact): void;
  click(contact: Contact, double: boolean): void;
  rightClick(): void;
  /** Returns whether it wants the drag. A drag that is not wanted pans. */
  startDrag(contact: Contact): boolean;
  drag(contact: Contact): void;
  endDrag(): void;
  cancelDrag(): void;
  pan(by: Point): void;
  zoom(factor: number, about: Point): void;
}

const DOUBLE_CLICK_MS = 400;

/** Pixels that a press may wander and still be a click. */
const slackOf = ({ touch }: Contact): number => (touch ? 9 : 4);

/** Turns presses and movements into clicks, drags, pans and pinches. */
export class Gestures {
  private state: 'idle' | 'pressed' | 'dragging' | 'panning' = 'idle';
  private readonly down = new Map<number, Contact>();
  private lastClick?: Contact;

  constructor(private readonly listener: GestureListener) {}

  press(contact: Contact): void {
    this.down.set(contact.id, contact);
    if (this.state === 'dragging') this.listener.cancelDrag();
    this.state = this.down.size > 1 ? 'panning' : 'pressed';
  }

  move(contact: Contact): void {
    const before = this.down.get(contact.id);
    if (!before) return this.state === 'idle' ? this.listener.hover(contact) : undefined;
    if (this.state === 'pressed') {
      if (distance(before, contact) <= slackOf(contact)) return;
      this.state = before.button === 0 && this.listener.startDrag(before) ? 'dragging' : 'panning';
    }
    this.down.set(contact.id, contact);
    if (this.state === 'dragging') this.listener.drag(contact);
    else this.slide(before, contact);
  }

  release(contact: Contact): void {
    const pressed = this.down.get(contact.id);
    if (!pressed) return;
    this.down.delete(contact.id);
    const { state } = this;
    if (this.down.size === 0) this.state = 'idle';
    if (state === 'dragging') this.listener.endDrag();
    else if (state === 'pressed' && pressed.button === 0) this.click(pressed);
    else if (state === 'pressed' && pressed.button === 2) this.listener.rightClick();
  }

  /** The browser took the pointer away. */
  cancel(): void {
    if (this.state === 'dragging') this.listener.cancelDrag();
    this.down.clear();
    this.state = 'idle';
  }

  private click(contact: Contact): void {
    const last = this.lastClick;
    const double =
      !!last && contact.time - last.time < DOUBLE_CLICK_MS && distance(last, contact) <= slackOf(contact);
    this.lastClick = double ? undefined : contact;
    this.listener.click(contact, double);
  }

  private slide(before: Contact, after: Contact): void {
    const other = [...this.down.values()].find(({ id }) => id !== after.id);
    if (!other) return this.listener.pan(subtract(after, before));
    const middle = lerp(other, after, 0.5);
    this.listener.pan(subtract(middle, lerp(other, before, 0.5)));
    this.listener.zoom(Math.max(1, distance(other, after)) / Math.max(1, distance(other, before)), middle);
  }
}
