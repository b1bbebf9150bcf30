// Changes to the shape of one thing, as edits that set whole values, so that a drag can make them over and over.
import { intersections } from '../../../geometry/alignment/intersect.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import type { Edit } from '../../../src/project/edit.ts';
import type { AlignmentSpec } from '../../../src/project/schema/alignment.ts';
import type { Site, Track } from '../../../src/site/site.ts';
import { built, movedAlignment, tidy, tidyPoint, withoutPoint, withPointMoved } from './alignment-edits.ts';
import { cornersOf, isRoute, pairsOf, pathOf, routeOf, type Drawn, type Sheet } from './things.ts';

/**
 * Levels, cant, surveys and mileage hang on chainage. So that they stay with the crossing when an alignment
 * grows or shrinks before it, the start chainage takes up the difference.
 */
function heldAtCrossing({ draft, site }: Sheet, route: Drawn, spec: AlignmentSpec): AlignmentSpec {
  const { alignment, profile, cant, mileage } = routeOf(draft, route) as Track['spec'];
  const hangs =
    profile ||
    alignment.equations ||
    Array.isArray(cant) ||
    mileage !== undefined ||
    (route.kind === 'road' && draft.survey);
  const fresh = built(spec);
  if (!site || !fresh || !hangs) return spec;
  const track = site.tracks[route.kind === 'track' ? route.index : 0]!;
  const [other, held] = route.kind === 'road' ? [track, track.roadChainage] : [site.road, track.chainage];
  const [meeting] = intersections(fresh, other.alignment).sort(
    (a, b) => distance(a, track.point) - distance(b, track.point),
  );
  const slip = held - (meeting?.first ?? fresh.project(track.point).chainage);
  return Math.abs(slip) < 1e-6 ? spec : { ...spec, startChainage: tidy(fresh.start + slip) };
}

export const setAlignment = (sheet: Sheet, route: Drawn, spec: AlignmentSpec): Edit[] => [
  { path: [...pathOf(route), 'alignment'], value: heldAtCrossing(sheet, route, spec) },
];

export function setCorners(sheet: Sheet, thing: Drawn, corners: readonly Point[]): Edit[] {
  const { draft } = sheet;
  if (isRoute(thing))
    return setAlignment(sheet, thing, { ...routeOf(draft, thing)!.alignment, points: [...corners] });
  if (thing.kind === 'note')
    return [{ path: pathOf(thing), value: { ...draft.notes![thing.index], ...tidyPoint(corners[0]!) } }];
  return [
    { path: [...pathOf(thing), thing.kind === 'obstacle' ? 'outline' : 'points'], value: pairsOf(corners) },
  ];
}

function cornerMoved(thing: Drawn, corners: readonly Point[], index: number, to: Point): Point[] {
  return isRoute(thing) ? withPointMoved(corners, index, to) : corners.with(index, to);
}

export const moveCorner = (sheet: Sheet, thing: Drawn, index: number, to: Point): Edit[] =>
  setCorners(sheet, thing, cornerMoved(thing, cornersOf(sheet.draft, thing), index, to));

/** Adds a point, as number `index`, at a place on the leg before it, and pulls it out to `to`. */
export function addCorner(sheet: Sheet, thing: Drawn, index: number, onLeg: Point, to = onLeg): Edit[] {
  const corners = cornersOf(sheet.draft, thing).toSpliced(index, 0, onLeg);
  return setCorners(sheet, thing, cornerMoved(thing, corners, index, to));
}

export const canLoseCorner = ({ draft }: Sheet, thing: Drawn): boolean =>
  cornersOf(draft, thing).length > (thing.kind === 'obstacle' ? 3 : 2);

export const removeCorner = (sheet: Sheet, thing: Drawn, index: number): Edit[] =>
  setCorners(sheet, thing, withoutPoint(cornersOf(sheet.draft, thing), index));

/** Turns the road about the place where it meets a track, until the skew there is that many radians. */
export function setSkew({ road }: Site, track: Track, skew: number): Edit[] {
  const movement = { from: track.point, to: track.point, turn: track.skew - skew };
  return [{ path: ['road', 'alignment'], value: movedAlignment(road.spec.alignment, movement) }];
}

/** Degrees. Nearer to parallel than this there is no crossing to measure. */
export const SKEW_LIMITS = { min: 5.1, max: 174.9 } as const;
