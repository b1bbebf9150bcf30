import Flatbush from 'flatbush';
import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { alongArc, type Pose } from '../../../geometry/alignment/element.ts';
import { offsetPoint } from '../../../geometry/alignment/span.ts';
import {
  distance,
  distanceToSegment,
  fractionAlong,
  headingOf,
  type Point,
} from '../../../geometry/vector.ts';

/** A true line or curve that the pointer can snap to. */
export interface Guide {
  name: string;
  /** The distances along it at which its elements start and end, rising. */
  joints: readonly number[];
  poseAt: (along: number) => Pose;
  /** The distance along it of the place nearest to a point. */
  locate: (point: Point) => number;
}

export function segmentGuide(name: string, a: Point, b: Point): Guide {
  const [length, heading] = [distance(a, b), headingOf(a, b)];
  return {
    name,
    joints: [0, length],
    poseAt: (along) => alongArc(a, heading, 0, along),
    locate: (point) => fractionAlong(point, a, b) * length,
  };
}

export function alignmentGuide(name: string, alignment: Alignment, offset = 0): Guide {
  return {
    name,
    joints: [...alignment.joints, alignment.end],
    poseAt: (chainage) => {
      const pose = alignment.poseAt(chainage);
      return { ...pose, ...offsetPoint(pose, offset) };
    },
    locate: (point) => alignment.project(point).chainage,
  };
}

export interface Polyline {
  name: string;
  points: readonly Point[];
}

/** In a dense drawing, only this many of the nearest segments are tried against one another. */
const MOST_SEGMENTS = 12;

/** Finds the segments within `reach` of a point, from those polylines whose index passes the test. */
export type SegmentSearch = (near: Point, reach: number, wanted: (line: number) => boolean) => Guide[];

export function indexSegments(lines: readonly Polyline[]): SegmentSearch {
  // A lone point is a segment of no length.
  const segments = lines.flatMap(({ points }, line) =>
    (points.length > 1 ? points.slice(1) : points).map((b, i) => ({ line, a: points[i]!, b })),
  );
  if (segments.length === 0) return () => [];
  const index = new Flatbush(segments.length);
  for (const { a, b } of segments)
    index.add(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
  index.finish();
  return (near, reach, wanted) =>
    index
      .search(near.x - reach, near.y - reach, near.x + reach, near.y + reach, (i) =>
        wanted(segments[i]!.line),
      )
      .map((i) => ({ ...segments[i]!, gap: distanceToSegment(near, segments[i]!.a, segments[i]!.b) }))
      .filter(({ gap }) => gap <= reach)
      .sort((p, q) => p.gap - q.gap)
      .slice(0, MOST_SEGMENTS)
      .map(({ line, a, b }) => segmentGuide(lines[line]!.name, a, b));
}
