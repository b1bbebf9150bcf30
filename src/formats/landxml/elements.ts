import { endOf, type Element } from '../../../geometry/alignment/element.ts';
import { modulo } from '../../../geometry/angle.ts';
import { cross, distance, headingOf, subtract, type Point } from '../../../geometry/vector.ts';
import { millimetres } from '../../findings/format.ts';
import { LARGEST_GAP } from '../../project/alignments.ts';
import { childNamed, type XmlElement } from '../xml/parse.ts';
import { fitSpiral } from './spirals.ts';
import { fault, numberAt, positionsIn, wordsIn, type Position, type Units } from './values.ts';

export interface Context {
  units: Units;
  /** The file's named points, which geometry may refer to. */
  named: Map<string, XmlElement>;
}

/** Metres. A miss up to this is rounding; beyond it the user is told. */
const ROUNDING = 0.005;

export function positionOf(element: XmlElement, { units, named }: Context): Position {
  const source = wordsIn(element).length > 0 ? element : named.get(element.attributes.pntRef ?? '');
  if (!source) throw fault(element, 'has no coordinates, and refers to no point of the file');
  return positionsIn(source, wordsIn(source).length, units)[0]!;
}

function optionalPoint(element: XmlElement, name: string, context: Context): Point | undefined {
  const child = childNamed(element, name);
  const position = child && positionOf(child, context);
  return position && { x: position.x, y: position.y };
}

function requiredPoint(element: XmlElement, name: string, context: Context): Point {
  const point = optionalPoint(element, name, context);
  if (!point) throw fault(element, `has no ${name}`);
  return point;
}

function lengthAt(element: XmlElement, attribute: string, { units }: Context): number | undefined {
  return Math.abs(numberAt(element, attribute) ?? 0) * units.plan || undefined;
}

/** 1 for anticlockwise. */
export const handOf = (word: string | undefined): 1 | -1 | undefined =>
  /^\s*ccw\s*$/i.test(word ?? '') ? 1 : /^\s*cw\s*$/i.test(word ?? '') ? -1 : undefined;

function turningOf(element: XmlElement, start: Point, corner: Point | undefined, end: Point): number {
  const hand =
    handOf(element.attributes.rot) ??
    (corner && Math.sign(cross(subtract(corner, start), subtract(end, corner))));
  if (!hand) throw fault(element, 'does not say which way it turns');
  return hand;
}

const linesThrough = (points: Point[]): Element[] =>
  points.slice(1).map((end, i) => {
    const start = { x: points[i]!.x, y: points[i]!.y };
    return { kind: 'line', start, heading: headingOf(start, end), length: distance(start, end) };
  });

function readCurve(element: XmlElement, context: Context, start: Point, end: Point): Element[] {
  const [centre, stated] = [optionalPoint(element, 'Center', context), lengthAt(element, 'length', context)];
  const radius = centre ? distance(centre, start) : lengthAt(element, 'radius', context);
  if (!radius) throw fault(element, 'has neither a centre nor a radius');
  const chord = distance(start, end);
  const isLong = (stated ?? 0) > Math.PI * radius;
  // Where the ends meet, only the stated length tells a full circle from nothing.
  if (chord < 0.002 && !(isLong && centre)) return [];
  const hand = turningOf(element, start, optionalPoint(element, 'PI', context), end);
  const arc = { kind: 'arc', start, curvature: hand / radius } as const;
  if (centre) {
    const turn =
      chord < 0.002
        ? 2 * Math.PI
        : modulo(hand * (headingOf(centre, end) - headingOf(centre, start)), 2 * Math.PI);
    if (stated && Math.abs(turn * radius - stated) > 0.5 + stated / 20)
      throw fault(
        element,
        `is ${(turn * radius).toFixed(3)} m long by its points and rotation, but states ${stated.toFixed(3)} m`,
      );
    return [{ ...arc, heading: headingOf(centre, start) + (hand * Math.PI) / 2, length: turn * radius }];
  }
  const least = Math.asin(Math.min(1, chord / (2 * radius)));
  const half = isLong ? Math.PI - least : least;
  return [{ ...arc, heading: headingOf(start, end) - hand * half, length: 2 * half * radius }];
}

function readPolyline(element: XmlElement, context: Context): Element[] {
  if (element.name === 'Chain') {
    const refer = (pntRef: string): Position =>
      positionOf({ ...element, text: '', attributes: { pntRef } }, context);
    return linesThrough(wordsIn(element).map(refer));
  }
  const list = childNamed(element, 'PntList2D') ?? childNamed(element, 'PntList3D');
  const between = list ? positionsIn(list, list.name === 'PntList2D' ? 2 : 3, context.units) : [];
  const [start, end] = ['Start', 'End'].map((name) =>
    (list ? optionalPoint : requiredPoint)(element, name, context),
  );
  return linesThrough([start, ...between, end].filter((point) => point !== undefined));
}

function readElement(
  element: XmlElement,
  context: Context,
  previous: Element | undefined,
  doubts: string[],
): Element[] {
  if (element.name === 'Feature') return [];
  if (['Line', 'IrregularLine', 'Chain'].includes(element.name)) return readPolyline(element, context);
  if (!['Curve', 'Spiral'].includes(element.name))
    throw fault(element, 'is not a kind of element that Levelcross knows');
  const [start, end] = [requiredPoint(element, 'Start', context), requiredPoint(element, 'End', context)];
  const settle = (found: Element, miss: number): Element[] => {
    const problem = `misses the end that it states by ${millimetres(miss)}`;
    if (!(miss <= LARGEST_GAP))
      throw fault(element, Number.isFinite(miss) ? problem : 'cannot be built from its figures');
    if (miss > ROUNDING) doubts.push(`the ${element.name} on line ${element.line} ${problem}`);
    return [found];
  };
  if (element.name === 'Curve')
    return readCurve(element, context, start, end).flatMap((arc) => settle(arc, distance(endOf(arc), end)));
  if (distance(start, end) < 0.002) return [];
  const corner = optionalPoint(element, 'PI', context);
  const hand = turningOf(element, start, corner, end);
  const [startCurvature = 0, endCurvature = 0] = ['radiusStart', 'radiusEnd'].map(
    (radius) => hand / (lengthAt(element, radius, context) ?? Infinity) || 0,
  );
  const type = element.attributes.spiType?.trim() ?? 'clothoid';
  const length = lengthAt(element, 'length', context);
  const heading = previous && endOf(previous).heading;
  const fit = fitSpiral(
    { type, start, corner, end, heading, length, startCurvature, endCurvature },
    ROUNDING,
  );
  if (fit.standIn)
    doubts.push(
      `the "${type.slice(0, 40)}" Spiral on line ${element.line} was set out as a ${fit.standIn}, which fits its points best`,
    );
  return settle(fit.element, fit.miss);
}

/** The elements of a `CoordGeom`. Directions come from coordinates, since `dir` has no one convention. */
export function readElements(geometry: XmlElement, context: Context, doubts: string[] = []): Element[] {
  let previous: Element | undefined;
  return geometry.children.flatMap((child) => {
    const elements = readElement(child, context, previous, doubts).filter(({ length }) => length > 1e-5);
    const gap = previous && elements[0] ? distance(endOf(previous), elements[0].start) : 0;
    if (gap > ROUNDING)
      doubts.push(
        `the ${child.name} on line ${child.line} starts ${millimetres(gap)} from the end of the element before it`,
      );
    previous = elements.at(-1) ?? previous;
    return elements;
  });
}
