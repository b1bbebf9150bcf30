import { alongArc, endOf, type Element } from '../../../geometry/alignment/element.ts';
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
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

function parallelElement(elements: readonly Element[], index: number, offset: number): ElementSpec {
  const element = elements[index]!;
  const radiusOf = (curvature: number): number => tidy(1 / curvature - offset);
  const early = gainAtJoint(elements[index - 1], element, offset);
  const late = gainAtJoint(element, elements[index + 1], offset);
  const start = alongArc(advance(element.start, element.heading, 0, offset), element.heading, 0, -early);
  const placing = {
    start: tidyPoint(start),
    bearing: bearingOfHeading(element.heading),
    length: tidy(element.length - offset * (endOf(element).heading - element.heading) + early + late),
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
