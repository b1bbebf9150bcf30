import { Alignment } from '../../geometry/alignment/alignment.ts';
import { endOf, type Element, type Pose } from '../../geometry/alignment/element.ts';
import { elementsFromPoints } from '../../geometry/alignment/from-points.ts';
import { modulo, toDegrees, toRadians } from '../../geometry/angle.ts';
import { GeometryError } from '../../geometry/geometry-error.ts';
import { Profile } from '../../geometry/profile.ts';
import { distance } from '../../geometry/vector.ts';
import { perObject } from './cache.ts';
import type { AlignmentSpec, ElementSpec, ProfileSpec } from './schema/alignment.ts';

/** Bearings are degrees clockwise from grid north; headings are radians anticlockwise from east. */
export const headingOfBearing = (bearing: number): number => toRadians(90 - bearing);
export const bearingOfHeading = (heading: number): number => modulo(90 - toDegrees(heading), 360);

/** Exporters round coordinates, so elements may miss one another by this much. */
export const LARGEST_GAP = 0.05;
const MOST_TURN = 8 * Math.PI;

function placeElement(spec: ElementSpec, index: number, previous: Pose | undefined): Element {
  const start = spec.start ?? (previous && { x: previous.x, y: previous.y });
  const heading = spec.bearing === undefined ? previous?.heading : headingOfBearing(spec.bearing);
  if (!start || heading === undefined) {
    throw new GeometryError(
      'has nothing to follow on from',
      index,
      'Give the first element a "start" and a "bearing".',
    );
  }
  if (previous && distance(previous, start) > LARGEST_GAP) {
    const gap = distance(previous, start).toFixed(3);
    throw new GeometryError(`starts ${gap} m from the end of the element before it`, index, 'Close the gap.');
  }
  const placed = { start, heading, length: spec.length };
  if (spec.kind === 'line' || spec.length === 0) return { kind: 'line', ...placed };
  const [startCurvature = 0, endCurvature = 0] = (
    spec.kind === 'arc' ? [spec.radius] : [spec.startRadius, spec.endRadius]
  ).map((radius) => (radius ? 1 / radius : 0));
  if (spec.length * Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) > MOST_TURN) {
    throw new GeometryError('winds round several times', index, 'Check its radius and its length.');
  }
  if (spec.kind === 'arc') return { kind: 'arc', ...placed, curvature: startCurvature };
  return { kind: 'transition', ...placed, shape: spec.shape ?? 'clothoid', startCurvature, endCurvature };
}

function elementsFromList(specs: readonly ElementSpec[]): Element[] {
  let previous: Pose | undefined;
  return specs.map((spec, index) => {
    const element = placeElement(spec, index, previous);
    previous = endOf(element);
    return element;
  });
}

/** Throws a `GeometryError` for an alignment that cannot be built. */
export const alignmentOf = perObject((spec: AlignmentSpec): Alignment => {
  const elements = spec.points ? elementsFromPoints(spec.points) : elementsFromList(spec.elements ?? []);
  return new Alignment(elements, spec.startChainage);
});

export const profileOf = perObject((spec: ProfileSpec): Profile => new Profile(spec));

/** An element as a project file lists it, with its own start and bearing. */
export function specOfElement(element: Element): ElementSpec {
  const { start, heading, length } = element;
  const placing = { start: { x: start.x, y: start.y }, bearing: bearingOfHeading(heading), length };
  if (element.kind === 'line') return { kind: 'line', ...placing };
  if (element.kind === 'arc') return { kind: 'arc', ...placing, radius: 1 / element.curvature };
  const { shape, startCurvature, endCurvature } = element;
  return {
    kind: 'transition',
    ...placing,
    ...(shape !== 'clothoid' && { shape }),
    ...(startCurvature !== 0 && { startRadius: 1 / startCurvature }),
    ...(endCurvature !== 0 && { endRadius: 1 / endCurvature }),
  };
}

/** The chainage that people quote, after any equations. On an equation it is the one ahead. */
export function statedChainage({ equations = [] }: AlignmentSpec, chainage: number): number {
  const last = equations
    .filter((equation) => equation.chainage <= chainage + 1e-6)
    .toSorted((a, b) => a.chainage - b.chainage)
    .at(-1);
  return last ? last.ahead + (last.falling ? -1 : 1) * (chainage - last.chainage) : chainage;
}
