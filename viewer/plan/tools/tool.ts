import type { Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import type { Selected } from '../../state/workspace.ts';
import type { Sheet } from '../editing/things.ts';
import { pixelSize } from '../sheet.ts';
import type { Guide } from '../snap/guides.ts';
import { snap, type Snap } from '../snap/snap.ts';
import { guidesNear } from '../snap/sources.ts';
import { usePlan } from '../state.ts';
import type { Entry } from './entry.ts';

/** The pointer, on the ground. */
export interface Pointer {
  at: Point;
  touch?: boolean;
  shift?: boolean;
  alt?: boolean;
}

/** A small state machine. It reads and changes the stores, and knows nothing of the canvas. */
export interface Tool {
  /** What to do next. */
  prompt(): string;
  /** Backs out of what is under way. False if nothing was. */
  escape(): boolean;
  /** A CSS cursor. */
  cursor?(): string;
  hover?(pointer: Pointer): void;
  click?(pointer: Pointer, double: boolean): void;
  /** False leaves the drag to pan the plan. */
  startDrag?(pointer: Pointer): boolean;
  drag?(pointer: Pointer): void;
  endDrag?(): void;
  /** Throws an `InputError` for what cannot be used at this step. */
  type?(entry: Entry): void;
  /** Examples of what can be typed at this step. */
  example?(): string;
  /** The points that it has gathered. */
  placed?(): readonly Point[];
  canFinish?(): boolean;
  finish?(): void;
  /** Takes back the last point. False if there was none. */
  back?(): boolean;
  /** Draws what is not yet part of the project. */
  sketch?(pen: Pen): void;
  /** Where the pointer is taken to be. */
  snapped?: Snap;
}

/** Metres within which the pointer catches something. A finger is blunter than a mouse. */
export const reachOf = ({ touch }: Pointer): number => (touch ? 18 : 9) * pixelSize();

export interface SnapContext {
  from?: Point;
  heading?: number;
  except?: readonly Selected[];
  /** Lines of the tool's own. */
  guides?: readonly Guide[];
}

/** Alt turns snapping off, and Shift holds to round angles. */
export function snapPointer(
  sheet: Sheet,
  pointer: Pointer,
  { from, heading, except, guides = [] }: SnapContext = {},
): Snap {
  const reach = reachOf(pointer);
  const kinds = pointer.alt ? [] : usePlan.getState().snaps;
  const near = kinds.length > 0 ? [...guides, ...guidesNear(sheet, pointer.at, reach, except)] : [];
  return snap({
    near: pointer.at,
    metresPerPixel: pixelSize(),
    reach,
    kinds,
    guides: near,
    from,
    heading,
    square: pointer.shift,
  });
}
