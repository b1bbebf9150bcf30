import type { Alignment } from '../alignment/alignment.ts';
import type { Span } from '../alignment/span.ts';
import type { Point3 } from '../vector.ts';
import type { Visibility } from './line.ts';

/** The way that a target takes along an alignment. Distances run along the alignment itself, from `origin`. */
export interface Path {
  alignment: Alignment;
  /** A chainage. */
  origin: number;
  /** 1 to go with the chainage, -1 against it. */
  way: 1 | -1;
  offset: number;
  /** The target's level at a chainage; `NaN` where it is not known. */
  levelAt: (chainage: number) => number;
  /** Metres over which the level may be taken as straight. */
  levelStep: number;
}

/** Distances along a path. */
export interface Stretch {
  from: number;
  to: number;
  state: Visibility;
}

/** Metres: a search follows the first break in a view at least this far, so that its cause can be found. */
export const LEAST_SHOWN = 5;

export const chainageOn = ({ origin, way }: Path, distance: number): number => origin + way * distance;

export const pathLength = ({ alignment, origin, way }: Path): number =>
  Math.max(0, way > 0 ? alignment.end - origin : origin - alignment.start);

export function targetAt(path: Path, distance: number): Point3 {
  const chainage = chainageOn(path, distance);
  const { x, y } = path.alignment.pointAt(chainage, path.offset);
  return { x, y, z: path.levelAt(chainage) };
}

export interface Leg {
  span: Span;
  /** Distances along the path. */
  from: number;
  to: number;
}

/** The path's first `reach` metres, span by span, in order. */
export function legsOf(path: Path, reach: number): Leg[] {
  const { alignment, origin, way } = path;
  const legs: Leg[] = [];
  for (let i = alignment.spanIndexAt(origin); i >= 0 && i < alignment.spans.length; i += way) {
    const span = alignment.spans[i]!;
    const [near, far] =
      way > 0 ? [span.from - origin, span.to - origin] : [origin - span.to, origin - span.from];
    if (near >= reach) break;
    if (far > 0) legs.push({ span, from: Math.max(0, near), to: Math.min(reach, far) });
  }
  return legs;
}
