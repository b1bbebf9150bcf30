import type { Point, Point3 } from '../../geometry/vector.ts';
import type { Path } from '../project/edit.ts';

export interface DimensionEvidence {
  kind: 'dimension';
  from: Point;
  to: Point;
  /** Ready to print, such as `620 mm`. */
  label: string;
  /** Lets the user type the dimension: the key at `path` becomes `base + factor * typed metres`. */
  drives?: { path: Path; base: number; factor: number };
}

/** Turned anticlockwise from one heading to another. */
export interface AngleEvidence {
  kind: 'angle';
  centre: Point;
  from: number;
  to: number;
  label: string;
}

/** A view along a track or road. Points are at the true levels of eye and target. */
export interface ViewEvidence {
  kind: 'view';
  eye: Point3;
  /** The target at the required distance, if that is known. */
  required?: Point3;
  /** The target where the unbroken view ends. */
  reached: Point3;
  /** For a view of a train: the track's index, and its chainages at `required` and `reached`. */
  train?: { track: number; required?: number; reached: number };
  blocker?: { name: string; at: Point3; obstacle?: number };
  label: string;
}

/** Ground that must be kept clear, or that must be cleared. */
export interface ZoneEvidence {
  kind: 'zone';
  outline: Point[];
  purpose: 'view' | 'clear';
  label?: string;
}

/** A length of track or road that the finding is about. */
export interface StretchEvidence {
  kind: 'stretch';
  points: Point[];
  state: 'visible' | 'hidden' | 'unknown' | 'measured';
  label?: string;
}

export interface ChordPoint extends Point3 {
  chainage: number;
}

/** The wheels and the high point of a chord, on a line `offset` left of the road's centre. */
export interface ChordEvidence {
  kind: 'chord';
  rear: ChordPoint;
  front: ChordPoint;
  crest: ChordPoint;
  offset?: number;
  label: string;
}

export interface PointEvidence {
  kind: 'point';
  at: Point;
  label?: string;
}

/** What was measured, as geometry. Views show it; they measure nothing themselves. */
export type Evidence =
  | DimensionEvidence
  | AngleEvidence
  | ViewEvidence
  | ZoneEvidence
  | StretchEvidence
  | ChordEvidence
  | PointEvidence;

/** The points to frame to show a piece of evidence. */
export function evidencePoints(evidence: Evidence): Point[] {
  switch (evidence.kind) {
    case 'dimension':
      return [evidence.from, evidence.to];
    case 'angle':
      return [evidence.centre];
    case 'view':
      return [evidence.eye, evidence.required ?? evidence.reached];
    case 'zone':
      return evidence.outline;
    case 'stretch':
      return evidence.points;
    case 'chord':
      return [evidence.rear, evidence.front];
    case 'point':
      return [evidence.at];
  }
}
