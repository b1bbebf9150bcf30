import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Profile } from '../../../geometry/profile.ts';
import { baseAt, cutLevel, footprintOf, type Cut, type Scene } from '../../../geometry/sight/scene.ts';
import { stripThrough, type Strip } from '../../../geometry/sight/strip.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import type { Point, Point3 } from '../../../geometry/vector.ts';
import { perObject } from '../../project/cache.ts';
import type { Clearance } from '../../project/schema/sighting.ts';
import type { Crossing, Route, Site } from '../site.ts';

const isLevel = ({ points }: Profile): boolean => points.every(({ level }) => level === points[0]!.level);

const cutOf = perObject(({ outline, level }: Clearance): Cut => ({
  ...footprintOf(ringOf(outline)),
  level,
}));

export const cutsOf = perObject((site: Site): Cut[] => (site.project.clearances ?? []).map(cutOf));

/**
 * Without terrain the ground is flat at the datum, but rises with the profiles of road and track, so that an eye
 * on a hill is not lifted over what stands beside it. A point is resolved along the two, which is exact on a plane.
 */
export const standInGround = perObject(({ road, tracks, datum }: Crossing): Scene['base'] => {
  const track = tracks.find(({ profile }) => profile) ?? tracks[0]!;
  if (!road.profile && !track.profile) return datum;
  const turn =
    track.alignment.poseAt(track.chainage).heading - road.alignment.poseAt(track.roadChainage).heading;
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  const meeting = Math.min(road.drawnLevelAt(track.roadChainage), track.drawnLevelAt(track.chainage));
  const level = (onRoad: number, onTrack: number): number =>
    Math.max(datum, road.drawnLevelAt(onRoad) + track.drawnLevelAt(onTrack) - meeting);
  return (point) => {
    const [byRoad, byTrack] = [road.alignment.project(point), track.alignment.project(point)];
    if (byRoad.distance < byTrack.distance) {
      const along = byRoad.offset / sin;
      return level(byRoad.chainage - along * cos, track.chainage + along);
    }
    const along = -byTrack.offset / sin;
    return level(track.roadChainage + along, byTrack.chainage - along * cos);
  };
});

/** The level on which things stand before any clearance. Undefined on unknown ground. */
export const existingLevel = (site: Site, point: Point): number | undefined =>
  site.terrain ? terrainLevel(site.terrain, point) : baseAt({ base: standInGround(site.crossing) }, point);

/** The ground as the views were tested: after clearances. Undefined on unknown ground. */
export function groundLevel(site: Site, point: Point): number | undefined {
  const level = existingLevel(site, point);
  return level === undefined || !site.terrain ? level : Math.min(level, cutLevel(cutsOf(site), point));
}

/** The level of a road or track for sight lines: its profile, or else the terrain. `NaN` on unknown ground. */
export function routeLevel({ terrain }: Crossing, route: Route, chainage: number): number {
  if (!terrain) return route.drawnLevelAt(chainage);
  return route.profile?.levelAt(chainage) ?? terrainLevel(terrain, route.alignment.pointAt(chainage)) ?? NaN;
}

/** Metres by which a strip may stray from the profile, and from the alignment. */
const STRIP_TOLERANCE = { level: 0.001, plan: 0.05 };

/** A route's own surface, level across, which hides what lies beyond a crest. Undefined if it is level. */
export function stripOf(route: Route, halfWidth: number, name: string): Strip | undefined {
  const { profile, alignment } = route;
  if (!profile || isLevel(profile)) return undefined;

  const stations = [
    ...profile.breaks(alignment.start, alignment.end, STRIP_TOLERANCE.level),
    ...alignment.tessellate({ tolerance: STRIP_TOLERANCE.plan }).map(({ chainage }) => chainage),
  ]
    .filter((chainage) => chainage >= profile.start && chainage <= profile.end)
    .sort((a, b) => a - b)
    .filter((chainage, i, all) => i === 0 || chainage - all[i - 1]! > 1e-6);
  const side = (offset: number): Point3[] =>
    stations.map((chainage) => {
      const { x, y } = alignment.pointAt(chainage, offset);
      return { x, y, z: route.drawnLevelAt(chainage) };
    });
  return stripThrough(name, side(halfWidth), side(-halfWidth));
}
