import type { Box } from '../box.ts';
import { distance, distanceToSegment, fractionAlong, type Point } from '../vector.ts';
import type { Projection } from './alignment.ts';
import type { Pose } from './element.ts';
import type { SpanTree } from './span-tree.ts';
import { bulgeOf, type Span } from './span.ts';

const aheadOf = ({ x, y, heading }: Pose, point: Point): number =>
  (point.x - x) * Math.cos(heading) + (point.y - y) * Math.sin(heading);

const leftOf = ({ x, y, heading }: Pose, point: Point): number =>
  (point.y - y) * Math.cos(heading) - (point.x - x) * Math.sin(heading);

function nearestOnSpan(span: Span, point: Point): Projection {
  const { first, last } = span;
  if (aheadOf(first, point) <= 0 || aheadOf(last, point) >= 0) {
    const end = distance(point, first) <= distance(point, last) ? first : last;
    const chainage = end === first ? span.from : span.to;
    return { chainage, offset: leftOf(end, point), distance: distance(point, end) };
  }
  // Each step goes to the foot on the circle of curvature, which is exact on a line or an arc.
  let [low, high] = [span.from, span.to];
  let chainage = low + (high - low) * fractionAlong(point, first, last);
  for (let step = 0; ; step++) {
    const pose = span.poseAt(chainage);
    const [ahead, offset, { curvature }] = [aheadOf(pose, point), leftOf(pose, point), pose];
    const move = curvature === 0 ? ahead : Math.atan2(ahead * curvature, 1 - offset * curvature) / curvature;
    if (ahead > 0) low = chainage;
    else high = chainage;
    const next = chainage + move >= low && chainage + move <= high ? chainage + move : (low + high) / 2;
    if (Math.abs(next - chainage) < 1e-7 || step === 60)
      return { chainage: next, offset, distance: Math.abs(offset) };
    chainage = next;
  }
}

function distanceToBox({ x, y }: Point, box: Box): number {
  return Math.sqrt(
    Math.max(box.minX - x, 0, x - box.maxX) ** 2 + Math.max(box.minY - y, 0, y - box.maxY) ** 2,
  );
}

/** No part of the tree is nearer than this. */
const floorOf = ({ span, box }: SpanTree, point: Point): number =>
  span ? distanceToSegment(point, span.first, span.last) - bulgeOf(span) : distanceToBox(point, box);

const NOWHERE: Projection = { chainage: NaN, offset: NaN, distance: Infinity };

/** The nearest place on any span of the tree, or `best` if that is nearer. */
export function nearestOn(tree: SpanTree, point: Point, best = NOWHERE): Projection {
  if (!tree.halves) {
    const found = nearestOnSpan(tree.span, point);
    return found.distance < best.distance ? found : best;
  }
  const [a, b] = tree.halves;
  const [floorA, floorB] = [floorOf(a, point), floorOf(b, point)];
  if (Math.min(floorA, floorB) < best.distance) best = nearestOn(floorA <= floorB ? a : b, point, best);
  return Math.max(floorA, floorB) < best.distance ? nearestOn(floorA <= floorB ? b : a, point, best) : best;
}
