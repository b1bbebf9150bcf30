import { alongArc, curveOf, endOf, type Element } from '../../../geometry/alignment/element.ts';
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { offsetPoint } from '../../../geometry/alignment/span.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { advance, headingOf } from '../../../geometry/vector.ts';
import { bearingOfHeading } from '../../../src/project/alignments.ts';
import type { AlignmentSpec, ElementSpec } from '../../../src/project/schema/alignment.ts';
import { built, tidy, tidyPoint } from './alignment-edits.ts';
import { LEAST_RADIUS, turnAt } from './bends.ts';

/** Between track centres, metres: the gauge and the usual "six-foot" between running edges. */
export const usualSpacing = (gauge: number): number => Math.round((gauge + 1.97) * 10) / 10;

/** A point of a line `offset` to the left of the line through `points`. */
export function parallelPoint(
  points: readonly IntersectionPoint[],
  index: number,
  offset: number,
): IntersectionPoint {
  const point = points[index]!;
  const turn = turnAt(points, index);
  const heading = index === 0 ? headingOf(point, points[1]!) : headingOf(points[index - 1]!, point);
  const moved = {
    ...point,
    ...tidyPoint(advance(point, heading + turn / 2, 0, offset / Math.cos(turn / 2))),
  };
  if (!point.radius) return moved;
  moved.radius = tidy(point.radius - Math.sign(turn) * offset);
  // A transition shifts its arc inward in proportion to L²/R. The same shift keeps the two arcs concentric.
  if (point.transition)
    moved.transition = tidy(point.transition * Math.sqrt(Math.abs(moved.radius) / point.radius));
  return moved;
}

/** The length that an offset line gains on each side of an angle point between two elements. */
const gainAtJoint = (before: Element | undefined, after: Element | undefined, offset: number): number =>
  before && after ? -offset * Math.tan(turnBetween(endOf(before).heading, after.heading) / 2) : 0;

/**
 * The offset of a transition is not quite a transition. One of the same length turns as far if it is slid
 * this far ahead, so the joints at its ends slide with it.
 */
function slideAtJoint(pair: readonly (Element | undefined)[], offset: number): number {
  const slides = pair.flatMap((element) =>
    element?.kind === 'transition'
      ? [(element.length * offset * (element.endCurvature - element.startCurvature)) / 4]
      : [],
  );
  return slides.reduce((sum, slide) => sum + slide / slides.length, 0);
}

function parallelElement(elements: readonly Element[], index: number, offset: number): ElementSpec {
  const [before, element, after] = [elements[index - 1], elements[index]!, elements[index + 1]];
  const radiusOf = (curvature: number): number => tidy(1 / curvature - offset);
  const from = slideAtJoint([before, element], offset) - gainAtJoint(before, element, offset);
  const past = slideAtJoint([element, after], offset) + gainAtJoint(element, after, offset);
  const first = curveOf(element)(0);
  const start = alongArc(
    offsetPoint(first, offset),
    first.heading,
    first.curvature / (1 - offset * first.curvature),
    from,
  );
  const placing = {
    start: tidyPoint(start),
    bearing: bearingOfHeading(start.heading),
    length: tidy(element.length - offset * (endOf(element).heading - element.heading) - from + past),
  };
  if (element.kind === 'line') return { kind: 'line', ...placing };
  if (element.kind === 'arc') return { kind: 'arc', ...placing, radius: radiusOf(element.curvature) };
  return {
    kind: 'transition',
    ...placing,
    shape: element.shape,
    ...(element.startCurvature !== 0 && { startRadius: radiusOf(element.startCurvature) }),
    ...(element.endCurvature !== 0 && { endRadius: radiusOf(element.endCurvature) }),
  };
}

/** An alignment `offset` metres to the left, in the same form. Undefined where a curve is too tight for it. */
export function parallelTo(spec: AlignmentSpec, offset: number): AlignmentSpec | undefined {
  const original = built(spec);
  const leavesRadius = (curvature: number): boolean =>
    1 - offset * curvature > Math.abs(curvature) * LEAST_RADIUS;
  if (
    !original?.spans.every(({ first, last }) => leavesRadius(first.curvature) && leavesRadius(last.curvature))
  )
    return undefined;
  const solid = original.elements.filter(({ length }) => length > 0);
  const parallel = spec.points
    ? { ...spec, points: spec.points.map((_, i, all) => parallelPoint(all, i, offset)) }
    : { ...spec, elements: solid.map((_, i) => parallelElement(solid, i, offset)) };
  return parallel.elements?.some(({ length }) => length <= 0) || !built(parallel) ? undefined : parallel;
}
