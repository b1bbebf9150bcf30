// The dimensions that can be clicked and typed over.
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { modulo, toDegrees, toRadians } from '../../../geometry/angle.ts';
import { advance, distance, headingOf, type Point } from '../../../geometry/vector.ts';
import type { Evidence } from '../../../src/findings/evidence.ts';
import type { Finding } from '../../../src/findings/finding.ts';
import { formatNumber, metres } from '../../../src/findings/format.ts';
import { bearingOfHeading, headingOfBearing } from '../../../src/project/alignments.ts';
import type { Edit } from '../../../src/project/edit.ts';
import { ruleById } from '../../../src/rules/index.ts';
import type { Site } from '../../../src/site/site.ts';
import { movedPoint, tidy } from './alignment-edits.ts';
import { externalDistance, inwardAt, isCorner, withRadius } from './bends.ts';
import { setCorners, setSkew, SKEW_LIMITS } from './reshape.ts';
import { cornersOf, isRoute, type Drawn, type Sheet } from './things.ts';

export interface Dimension {
  label: string;
  quantity: 'length' | 'millimetres' | 'angle';
  /** Metres or degrees. */
  value: number;
  min?: number;
  max?: number;
  edits: (value: number) => Edit[];
}

/** The dimension that a finding's evidence shows, if typing it can change the design. */
export function evidenceDimension(site: Site, finding: Finding, evidence: Evidence): Dimension | undefined {
  if (evidence.kind === 'dimension' && evidence.drives) {
    const { path, base, factor } = evidence.drives;
    const value = distance(evidence.from, evidence.to);
    // A clearance that has been overrun is negative, though the line drawn for it is not.
    const signed = Math.abs((finding.measured ?? 0) + value) < 1e-6 ? -value : value;
    return {
      label: ruleById(finding.rule)?.title ?? 'Dimension',
      // A bare number is in the unit that the label shows.
      quantity: evidence.label.endsWith(' mm') ? 'millimetres' : 'length',
      value: signed,
      edits: (typed) => [{ path, value: tidy(base + factor * typed) }],
    };
  }
  const track = site.tracks.find(({ name }) => name === finding.track);
  if (evidence.kind !== 'angle' || !track) return undefined;
  const shown = modulo(evidence.to - evidence.from, 2 * Math.PI);
  const readings = [(angle: number): number => angle, (angle: number): number => Math.PI - angle];
  const skewOf = readings.find((read) => Math.abs(read(shown) - track.skew) < 1e-6);
  const edits = (typed: number): Edit[] => setSkew(site, track, skewOf!(toRadians(typed)));
  return skewOf && { label: 'Skew', quantity: 'angle', value: toDegrees(shown), ...SKEW_LIMITS, edits };
}

/** A dimension of the selected thing, written along a leg or beside a point. */
export interface OwnDimension extends Dimension {
  text: string;
  place: [from: Point, to: Point] | Point;
}

export const formatBearing = (heading: number): string => `${formatNumber(bearingOfHeading(heading), 3)}°`;

/** The length and bearing of the leg that starts at a point. All that lies beyond it follows its far end. */
export function legDimensions(
  sheet: Sheet,
  thing: Drawn,
  corners: readonly Point[],
  index: number,
): [OwnDimension, OwnDimension] {
  const [from, to] = [corners[index]!, corners[index + 1]!];
  const [length, heading] = [distance(from, to), headingOf(from, to)];
  const reaching = (end: Point, turn: number): Edit[] =>
    setCorners(
      sheet,
      thing,
      corners.map((point, i) =>
        i > index ? { ...point, ...movedPoint(point, { from: to, to: end, turn }) } : point,
      ),
    );
  const turnedTo = (fresh: number): Edit[] => reaching(advance(from, fresh, length), fresh - heading);
  const place: [Point, Point] = [from, to];
  return [
    {
      label: 'Length',
      text: metres(length),
      place,
      quantity: 'length',
      value: length,
      min: 0.001,
      edits: (typed) => reaching(advance(from, heading, typed), 0),
    },
    {
      label: 'Bearing',
      text: formatBearing(heading),
      place,
      quantity: 'angle',
      value: bearingOfHeading(heading),
      edits: (typed) => turnedTo(headingOfBearing(typed)),
    },
  ];
}

export function radiusDimension(
  sheet: Sheet,
  route: Drawn,
  points: readonly IntersectionPoint[],
  index: number,
): OwnDimension {
  const point = points[index]!;
  return {
    label: 'Radius',
    text: point.radius ? `R ${metres(point.radius)}` : 'No curve',
    place: advance(point, inwardAt(points, index), externalDistance(points, index)),
    quantity: 'length',
    value: point.radius ?? 0,
    min: 0,
    edits: (typed) => setCorners(sheet, route, points.with(index, withRadius(point, typed))),
  };
}

/** More points than this come from a map, and their dimensions would bury the plan. */
const MOST_DIMENSIONED = 40;

export function ownDimensions(sheet: Sheet, thing: Drawn): OwnDimension[] {
  const corners = cornersOf(sheet.draft, thing);
  if (thing.kind === 'obstacle' || corners.length > MOST_DIMENSIONED) return [];
  return corners
    .slice(1)
    .flatMap((_, i) => [
      ...(isRoute(thing) && isCorner(corners, i) ? [radiusDimension(sheet, thing, corners, i)] : []),
      ...legDimensions(sheet, thing, corners, i),
    ]);
}
