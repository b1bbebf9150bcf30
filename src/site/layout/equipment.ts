import type { Point } from '../../../geometry/vector.ts';
import type { Side } from '../../project/terms.ts';

interface Item {
  /** The key of its override in the project, such as `barrier.start.left`. */
  id: string;
  /** For people: `South left barrier`. */
  name: string;
  side?: Side;
  /** Whether the user changed or added it. */
  overridden: boolean;
}

/** A barrier, gate or wicket, as it lies when closed to the road. Heights are above the road's centre. */
export interface Closure extends Item {
  kind: 'barrier' | 'gate' | 'wicket';
  pivot: Point;
  tip: Point;
  /** On the road. */
  chainage: number;
  top: number;
  underside: number;
  /** Radians from the vertical when raised. */
  lean: number;
  /** Distances from the pivot. */
  lamps: number[];
  skirt: boolean;
}

/** Anything that stands at one point. */
export interface Post extends Item {
  kind:
    | 'road-signal'
    | 'pedestrian-signal'
    | 'stop-light'
    | 'telephone'
    | 'sign'
    | 'driver-indicator'
    | 'board'
    | 'protecting-signal'
    | 'strike-in';
  at: Point;
  /** The heading in which its face looks. */
  facing: number;
  /** Of the middle of its face, above the ground. */
  height: number;
  /** A sign's diagram number, or a board's kind. */
  diagram?: string;
  /** Words or figures on its face. */
  legend?: string;
  /** For railway-side equipment: the track's index and chainage, and the trains that it serves. */
  onTrack?: { track: number; chainage: number; from: Side };
}

/** Paint or studs along a line, at true size. */
export interface Marking extends Item {
  kind:
    | 'stop-line'
    | 'give-way-line'
    | 'pedestrian-line'
    | 'centre-line'
    | 'edge-line'
    | 'yellow-box'
    | 'arrow'
    | 'studs';
  lines: Point[][];
  width: number;
  /** Metres of mark and of gap. */
  dash?: [number, number];
  colour: 'white' | 'yellow' | 'red';
  diagram?: string;
}

export interface Area extends Item {
  kind: 'panel' | 'tactile-paving' | 'trespass-guard';
  outline: Point[];
}

export interface Fence extends Item {
  kind: 'fence';
  line: Point[];
  height: number;
}

export type Equipment = Closure | Post | Marking | Area | Fence;

export interface Layout {
  closures: Closure[];
  posts: Post[];
  markings: Marking[];
  areas: Area[];
  fences: Fence[];
}
