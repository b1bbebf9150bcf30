import type { Path } from '../../../geometry/sight/path.ts';
import type { Scene } from '../../../geometry/sight/scene.ts';
import type { Point, Point3 } from '../../../geometry/vector.ts';
import type { Finding } from '../../findings/finding.ts';
import { perObject } from '../../project/cache.ts';
import { outward, type Side } from '../../project/terms.ts';
import { FORMATION_HALF_WIDTH } from '../../standards/sighting.ts';
import type { Crossing, Route, Site, Track } from '../site.ts';
import { cutsOf, routeLevel, standInGround, stripOf } from './ground.ts';
import { obstacleSolids, standingTrain } from './solids.ts';

/** A view that a rule asks for, between a fixed point and one that moves along a road or track. */
export interface Sightline {
  /** That of the finding it belongs to. */
  key: Pick<Finding, 'rule' | 'side' | 'track' | 'from' | 'x'>;
  /** For people: `south side, Up from the east`. */
  name: string;
  scene: Scene;
  /** Its level is `NaN` on unknown ground. */
  fixed: Point3;
  route: Route;
  path: Path;
  /** Heights above the road or rail, of the fixed point and of the one that moves. */
  heights: [fixed: number, moving: number];
  /** Whether the eye is the end that moves, as a driver's does. */
  approaching: boolean;
  /** What is looked at: `a train on Up from the east`. */
  target: string;
  /** Metres. Undefined where a fact that it rests on is missing. */
  required?: number;
  /** How far an unbroken view is followed, if that is more than is required. */
  reach: number;
}

/** Metres of verge, each side of the carriageway and footways, that are taken to follow the road's levels. */
const VERGE = 1.5;

const stripsOf = perObject(({ road, tracks }: Crossing) => ({
  road: stripOf(
    road,
    road.drawnWidth / 2 + Math.max(road.footways.left, road.footways.right) + VERGE,
    'the road itself',
  ),
  tracks: tracks.map((track) => stripOf(track, FORMATION_HALF_WIDTH, `the formation of ${track.name}`)),
}));

/** The scene for a view along the road, or along a track. A standing train hides nothing on its own track. */
export function sceneAlong(site: Site, track?: Track): Scene {
  const strips = stripsOf(site.crossing);
  const train = standingTrain(site);
  const obstacles = obstacleSolids(site);
  return {
    terrain: site.terrain,
    base: standInGround(site.crossing),
    strips: [strips.road, ...(track ? strips.tracks : [])].filter((strip) => strip !== undefined),
    solids: train && train.track !== track ? [...obstacles, ...train.vehicles] : obstacles,
    cuts: cutsOf(site),
  };
}

/** Metres over which a profile is taken as straight. */
const PROFILE_STEP = 2;

interface Course {
  origin: number;
  towards: Side;
  height: number;
  offset?: number;
}

export function pathAlong(site: Site, route: Route, { origin, towards, height, offset = 0 }: Course): Path {
  const levelAt = (chainage: number): number => routeLevel(site, route, chainage) + height;
  const profileStep = route.profile ? PROFILE_STEP : Infinity;
  const levelStep = site.terrain
    ? Math.min(PROFILE_STEP, Math.max(0.25, site.terrain.spacing / 2))
    : profileStep;
  return { alignment: route.alignment, origin, way: outward(towards), offset, levelAt, levelStep };
}

/** A point at a height above a route's level at a chainage: on its centre line, unless `at` is given. */
export function abovePoint(site: Site, route: Route, chainage: number, height: number, at?: Point): Point3 {
  const { x, y } = at ?? route.alignment.pointAt(chainage);
  return { x, y, z: routeLevel(site, route, chainage) + height };
}
