import type { Alignment } from '../../geometry/alignment/alignment.ts';
import { intersections, type Intersection } from '../../geometry/alignment/intersect.ts';
import { modulo, toDegrees, toRadians, turnBetween } from '../../geometry/angle.ts';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import { distance, type Point } from '../../geometry/vector.ts';
import type { RoadSpec, TrackSpec } from '../project/schema/project.ts';
import type { Side } from '../project/terms.ts';
import { parseSpeed } from '../project/units.ts';
import { offsetTowards, searchAlongRoad } from './clearance.ts';
import { cantFunction, nearestLevel, routeGeometry, type RouteGeometry } from './routes.ts';
import { SiteError } from './site-error.ts';
import type { Crossing, Road, Route, Track } from './site.ts';

/** Nearer to parallel than this, a road shares the railway's route and no rule has a meaning. */
export const LEAST_ANGLE = toRadians(5);

export const trackName = (spec: TrackSpec, index: number): string =>
  spec.name?.trim() || `Track ${index + 1}`;

/** At an angle point, the mean of the two directions, so that reversing the alignment changes nothing. */
function tangentAt(alignment: Alignment, chainage: number): number {
  const [before, after] = [
    alignment.poseAt(chainage - 1e-6).heading,
    alignment.poseAt(chainage + 1e-6).heading,
  ];
  return before + turnBetween(before, after) / 2;
}

function meetingOf(
  road: Alignment,
  track: Alignment,
  name: string,
  index: number,
  near?: Point,
): Intersection {
  const all = intersections(road, track);
  const path = ['tracks', index, 'alignment'];
  if (all.length === 0) {
    throw new SiteError(
      path,
      `the road does not cross ${name}`,
      'Extend or move one until they cross, and check that both use the same coordinates.',
    );
  }
  if (near) return all.reduce((best, other) => (distance(other, near) < distance(best, near) ? other : best));
  if (all.length === 1) return all[0]!;
  const places = all
    .slice(0, 4)
    .map(({ x, y }) => `(${x.toFixed(1)}, ${y.toFixed(1)})`)
    .join(', ');
  throw new SiteError(
    path,
    `the road crosses ${name} ${all.length} times, at ${places}`,
    'Shorten the road, or set "near" to a point beside the crossing to check.',
    all[1],
  );
}

type Placed = Omit<Track, 'drawnLevelAt'>;

function placeTrack(
  road: Alignment,
  spec: TrackSpec,
  index: number,
  gauge: number,
  near?: Point,
  terrain?: Terrain,
): Placed {
  const geometry = routeGeometry(spec, ['tracks', index], terrain);
  const { alignment } = geometry;
  const name = trackName(spec, index);
  const { x, y, first: roadChainage, second: chainage } = meetingOf(road, alignment, name, index, near);
  const turn = tangentAt(alignment, chainage) - tangentAt(road, roadChainage);
  const skew = modulo(turn, Math.PI);
  const angle = Math.min(skew, Math.PI - skew);
  if (angle < LEAST_ANGLE) {
    const problem = `the road meets ${name} at only ${toDegrees(angle).toFixed(1)}°, nearly along it`;
    throw new SiteError(['tracks', index, 'alignment'], problem, 'Turn the road to cross at 5° or more.', {
      x,
      y,
    });
  }
  const endSign = Math.sin(turn) < 0 ? 1 : -1;
  const railOn = (side: Side): number =>
    searchAlongRoad(
      road,
      roadChainage,
      side,
      (at) => offsetTowards({ alignment, endSign }, side, road.pointAt(at)) - gauge / 2,
    );
  const rails = { start: railOn('start'), end: railOn('end') };
  const facts = { spec, index, name, speed: parseSpeed(spec.speed), cantAt: cantFunction(spec.cant) };
  return { ...geometry, ...facts, point: { x, y }, chainage, roadChainage, skew, rails, endSign };
}

/** Findings name their track, so two of one name could not be told apart. */
function checkNames(specs: readonly TrackSpec[]): void {
  const names = specs.map(trackName);
  const twin = names.findIndex((name, i) => names.indexOf(name) < i);
  if (twin >= 0)
    throw new SiteError(['tracks', twin, 'name'], `two tracks are called "${names[twin]}"`, 'Rename one.');
}

/** Tracks may interlace, as at a turnout, but the same one twice would be counted as two. */
function checkApart(tracks: readonly Placed[]): void {
  for (const { index, name, point, skew } of tracks) {
    const twin = tracks
      .slice(0, index)
      .find((other) => distance(other.point, point) < 0.01 && Math.abs(other.skew - skew) < 1e-3);
    if (twin)
      throw new SiteError(
        ['tracks', index, 'alignment'],
        `${name} lies on top of ${twin.name}`,
        'Move or remove one.',
        point,
      );
  }
}

export function buildCrossing(
  roadSpec: RoadSpec,
  trackSpecs: readonly TrackSpec[],
  gauge: number,
  standInWidth: number,
  near?: Point,
  terrain?: Terrain,
): Crossing {
  checkNames(trackSpecs);
  const geometry = routeGeometry(roadSpec, ['road'], terrain);
  const placed = trackSpecs.map((spec, index) =>
    placeTrack(geometry.alignment, spec, index, gauge, near, terrain),
  );
  checkApart(placed);

  // One alignment with real levels beside another at 0 would lift an eye over every obstacle.
  const known = [
    ...placed.map((track) => nearestLevel(track, track.chainage)),
    nearestLevel(geometry, placed[0]!.roadChainage),
  ];
  const datum = known.find((level) => level !== undefined) ?? 0;
  const drawn = (route: RouteGeometry): Pick<Route, 'drawnLevelAt'> => ({
    drawnLevelAt: (chainage) => nearestLevel(route, chainage) ?? datum,
  });

  const road: Road = {
    ...geometry,
    ...drawn(geometry),
    spec: roadSpec,
    name: roadSpec.name?.trim() || 'Road',
    speed: parseSpeed(roadSpec.speed85),
    width: roadSpec.width,
    drawnWidth: roadSpec.width ?? standInWidth,
    footways: { left: roadSpec.footways?.left ?? 0, right: roadSpec.footways?.right ?? 0 },
  };
  const tracks = placed.map((track) => ({ ...track, ...drawn(track) }));
  const outerTrack = {
    start: tracks.reduce((outer, track) => (track.rails.start < outer.rails.start ? track : outer)),
    end: tracks.reduce((outer, track) => (track.rails.end > outer.rails.end ? track : outer)),
  };
  const rails = { start: outerTrack.start.rails.start, end: outerTrack.end.rails.end };
  const origin = road.alignment.pointAt((rails.start + rails.end) / 2);
  return { road, tracks, outerTrack, rails, gauge, origin, datum, terrain };
}
