import { GeometryError } from '../geometry-error.ts';
import { findRoot, lastAtOrBefore } from '../roots.ts';
import { cross, direction, distance, distanceToSegment, dot, subtract, type Point } from '../vector.ts';
import { alongArc, type Element, type Pose } from './element.ts';
import { bulgeOf, offsetPoint, spansOf, type Span } from './span.ts';

export interface Projection {
  chainage: number;
  /** Positive to the left. Past either end it is measured from the tangent there. */
  offset: number;
  distance: number;
}

export interface Station extends Point {
  chainage: number;
}

/** A horizontal alignment. Chainage runs unbroken from `start`; offsets are positive to the left. */
export class Alignment {
  readonly end: number;
  readonly length: number;
  /** The chainage at which each element starts. */
  readonly joints: readonly number[];
  readonly spans: readonly Span[];

  constructor(
    readonly elements: readonly Element[],
    readonly start = 0,
  ) {
    let chainage = start;
    this.joints = elements.map(({ length }) => (chainage += length) - length);
    this.end = chainage;
    this.length = chainage - start;
    this.spans = elements.flatMap((element, i) =>
      element.length > 0 ? spansOf(element, this.joints[i]!) : [],
    );
    if (this.spans.length === 0) throw new GeometryError('has no length', 0, 'Give two different points.');
  }

  /** Past either end the alignment is taken to run straight on. */
  poseAt(chainage: number): Pose {
    const span = this.spans[this.spanIndexAt(chainage)]!;
    if (chainage < this.start) return alongArc(span.first, span.first.heading, 0, chainage - this.start);
    if (chainage > this.end) return alongArc(span.last, span.last.heading, 0, chainage - this.end);
    return span.poseAt(chainage);
  }

  pointAt(chainage: number, offset = 0): Point {
    return offsetPoint(this.poseAt(chainage), offset);
  }

  spanIndexAt(chainage: number): number {
    return lastAtOrBefore(this.spans.length, (i) => this.spans[i]!.from, chainage);
  }

  /** The nearest place on the whole alignment. */
  project(point: Point): Projection {
    const floors = this.spans.map((span) => distanceToSegment(point, span.first, span.last) - bulgeOf(span));
    const likeliest = floors.reduce((best, floor, i) => (floor < floors[best]! ? i : best), 0);
    let best = projectOnSpan(this.spans[likeliest]!, point);
    this.spans.forEach((span, i) => {
      if (i === likeliest || floors[i]! >= best.distance) return;
      const other = projectOnSpan(span, point);
      if (other.distance < best.distance) best = other;
    });
    // Outside an angle point the nearest place is the corner, which no normal passes through.
    const inside = best.chainage > this.start && best.chainage < this.end;
    return inside ? { ...best, offset: Math.sign(best.offset) * best.distance } : best;
  }

  /** A polyline within `tolerance` of the true curve. For drawing only. */
  tessellate({ from = this.start, to = this.end, offset = 0, tolerance = 0.002 } = {}): Station[] {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const stations: Station[] = [];
    const put = (chainage: number, pose: Pose): void => {
      const point = offsetPoint(pose, offset);
      const previous = stations.at(-1);
      if (!previous || distance(previous, point) > 1e-6) stations.push({ ...point, chainage });
    };
    put(low, this.poseAt(low));
    for (const span of this.spans.slice(this.spanIndexAt(low), this.spanIndexAt(high) + 1)) {
      const [a, b] = [Math.max(low, span.from), Math.min(high, span.to)];
      const share = (b - a) / (span.to - span.from);
      const steps = Math.max(1, Math.ceil(share * Math.sqrt(bulgeOf(span, offset) / tolerance)));
      for (let i = 0; i <= steps && a < b; i++) {
        const chainage = a + ((b - a) * i) / steps;
        put(chainage, span.poseAt(chainage));
      }
    }
    put(high, this.poseAt(high));
    return from <= to ? stations : stations.reverse();
  }
}

function projectOnSpan(span: Span, point: Point): Projection {
  const past = (pose: Pose): number => dot(subtract(pose, point), direction(pose.heading));
  const nearerEnd = distance(point, span.first) <= distance(point, span.last) ? span.from : span.to;
  const chainage =
    past(span.first) < 0 && past(span.last) > 0
      ? findRoot((at) => past(span.poseAt(at)), span.from, span.to, 1e-9)
      : nearerEnd;
  const pose = span.poseAt(chainage);
  const offset = cross(direction(pose.heading), subtract(point, pose));
  return { chainage, offset, distance: distance(point, pose) };
}
