import { GeometryError } from '../geometry-error.ts';
import { lastAtOrBefore } from '../roots.ts';
import { add, cross, direction, distance, subtract, type Point } from '../vector.ts';
import { alongArc, type Element, type Pose } from './element.ts';
import { nearestOn } from './project.ts';
import { spanTree, type SpanTree } from './span-tree.ts';
import { offsetPoint, spansOf, type Span } from './span.ts';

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
  readonly tree: SpanTree;

  constructor(
    readonly elements: readonly Element[],
    readonly start = 0,
  ) {
    let chainage = start;
    this.joints = elements.map(({ length }) => {
      const joint = chainage;
      chainage += length;
      return joint;
    });
    this.end = chainage;
    this.length = chainage - start;
    this.spans = elements.flatMap((element, i) =>
      element.length > 0 ? spansOf(element, this.joints[i]!) : [],
    );
    if (this.spans.length === 0) throw new GeometryError('has no length', 0, 'Give two different points.');
    this.tree = spanTree(this.spans);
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
    const nearest = nearestOn(this.tree, point);
    const { chainage, offset, distance: away } = nearest;
    if (chainage <= this.start || chainage >= this.end || away - Math.abs(offset) < 1e-7) return nearest;
    // Outside an angle point the nearest place is the corner, which no normal passes through.
    const [before, after] = [this.poseAt(chainage - 1e-6), this.poseAt(chainage + 1e-6)];
    const side = cross(add(direction(before.heading), direction(after.heading)), subtract(point, after));
    return { chainage, offset: side < 0 ? -away : away, distance: away };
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
      // The sharpest place is at an end, or on a long parabola very nearly so.
      const bend = 1.05 * Math.max(Math.abs(span.first.curvature), Math.abs(span.last.curvature));
      const steps = Math.max(
        1,
        Math.ceil((b - a) * Math.sqrt((bend * (1 + bend * Math.abs(offset))) / (8 * tolerance))),
      );
      for (let i = 0; i <= steps && a < b; i++) {
        const chainage = a + ((b - a) * i) / steps;
        put(chainage, span.poseAt(chainage));
      }
    }
    put(high, this.poseAt(high));
    return from <= to ? stations : stations.reverse();
  }
}
