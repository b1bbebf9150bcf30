import fc from 'fast-check';
import { Alignment } from '../../../geometry/alignment/alignment.ts';
import { endOf } from '../../../geometry/alignment/element.ts';
import { TRANSITION_SHAPES } from '../../../geometry/alignment/transition.ts';

export const GRID = { x: 651_234.5, y: 1_213_987.25 };
export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

const curvature = fc.tuple(between(80, 2000), fc.boolean()).map(([radius, left]) => (left ? 1 : -1) / radius);
const piece = fc.record({
  kind: fc.constantFrom('line', 'arc', 'transition'),
  length: between(5, 120),
  curvature,
  startCurvature: fc.oneof(fc.constant(0), curvature),
  endCurvature: fc.oneof(fc.constant(0), curvature),
  shape: fc.constantFrom(...TRANSITION_SHAPES),
  kink: fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, between(-2, 2)),
});

/** Any run of elements, some with angle points, at national grid coordinates. */
export const anyAlignment = fc
  .tuple(between(-40, 40), between(-40, 40), between(-7, 7), fc.array(piece, { minLength: 1, maxLength: 6 }))
  .map(([x, y, heading, pieces]) => {
    let pose = { x: GRID.x + x, y: GRID.y + y, heading };
    const elements = pieces.map(({ kink, ...rest }) => {
      const element = { ...rest, start: { x: pose.x, y: pose.y }, heading: pose.heading + kink };
      pose = endOf(element);
      return element;
    });
    return new Alignment(elements, 1000);
  });

/** Points at most `step` apart, with one on every joint. */
export function samples(alignment, step) {
  const chainages = alignment.elements.flatMap(({ length }, i) => {
    const count = Math.ceil(length / step);
    return Array.from({ length: count }, (_, k) => alignment.joints[i] + (length * k) / count);
  });
  return [...chainages, alignment.end].map((chainage) => ({ ...alignment.pointAt(chainage), chainage }));
}
