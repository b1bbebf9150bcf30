import type { Point } from '../../../geometry/vector.ts';
import type { Override } from '../../project/schema/equipment.ts';
import type { Side } from '../../project/terms.ts';

/** As an approaching driver sees it; for what runs over the whole crossing, facing rising chainage. */
export const HANDS = ['left', 'right'] as const;
export type Hand = (typeof HANDS)[number];

export const otherHand = (hand: Hand): Hand => (hand === 'left' ? 'right' : 'left');

export interface Item {
  /** The key of its override in the project, such as `barrier.start.left`. */
  id: string;
  /** For people: `South left barrier`. */
  name: string;
  side?: Side;
  /** Whether the user changed or added it. */
  overridden: boolean;
  hand?: Hand;
  /** The value in force of each key that can be overridden. */
  values: Override;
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
  /** Of its face. */
  width: number;
  /** Where the post stands, if its head is carried out on a bracket. */
  foot?: Point;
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
  /** For a line across the road: the ends of its edge nearer the railway. */
  edge?: [Point, Point];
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

/** What the standard says of an item's absence. */
export interface Need {
  /** The status of the finding if it is removed. With none, it is placed but may go. */
  without?: 'fail' | 'incomplete' | 'review';
  clause?: string;
  /** The rule that reports it, if not `required-equipment`. */
  rule?: string;
}

/** An item that this crossing could have, and has not. */
export interface Absent {
  id: string;
  name: string;
  side?: Side;
  /** Given if it would be placed automatically, and the user removed it. */
  removed?: Need;
}

/** The crossing's length for users from one side, between two road chainages. */
export interface Traverse {
  side: Side;
  from: number;
  to: number;
  /** What each end is: a gate or barrier, where users wait, or where the carriageway leaves the structure gauge. */
  start: 'closure' | 'line';
  end: 'closure' | 'line' | 'gauge';
  length: number;
}

export interface Layout {
  closures: Closure[];
  posts: Post[];
  markings: Marking[];
  areas: Area[];
  fences: Fence[];
  /** The road chainage at which each side's users wait: its stop or give way line, gate or decision point. */
  lines: Record<Side, number>;
  /** The longer direction. */
  traverse: Traverse;
  /** For each track, its chainages between which the crossing's surface lies. */
  extents: Record<Side, number>[];
  /** The seconds of warning that the strike-in points must give, where there are any. */
  strikeInTime?: number;
  absent: Absent[];
  /** Ids of overrides that have no effect on this crossing as it now is. */
  dormant: string[];
}

export function allEquipment({ closures, posts, markings, areas, fences }: Layout): Equipment[] {
  return [...closures, ...posts, ...markings, ...areas, ...fences];
}

/** The points to frame to show an item. */
export function equipmentPoints(item: Equipment): Point[] {
  if ('pivot' in item) return [item.pivot, item.tip];
  if ('at' in item) return [item.at];
  if ('lines' in item) return item.lines.flat();
  return 'outline' in item ? item.outline : item.line;
}
