import { ringOf, spread } from '../../../geometry/polygon/ring.ts';
import { cutLevel, footprintOf, type Footprint, type Solid } from '../../../geometry/sight/scene.ts';
import { advance, headingOf, type Point } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import { perObject } from '../../project/cache.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import { outward } from '../../project/terms.ts';
import { STANDING_TRAIN } from '../../standards/sighting.ts';
import type { Site, Track } from '../site.ts';
import { cutsOf, existingLevel, routeLevel } from './ground.ts';

export const isVegetation = ({ kind }: Obstacle): boolean => kind === 'hedge' || kind === 'tree';

export const obstacleName = ({ name, kind }: Obstacle, index: number): string =>
  name?.trim() || `${capitalised(kind ?? 'obstacle')} ${index + 1}`;

export const obstacleFootprint = perObject(({ outline }: Obstacle): Footprint =>
  footprintOf(ringOf(outline)),
);

/** The project's obstacles, in its order, with any growth. */
export const obstacleSolids = perObject(({ project }: Site): Solid[] =>
  (project.obstacles ?? []).map((obstacle, index) => {
    const regrowth = isVegetation(obstacle) ? (project.sighting?.growth ?? 0) : 0;
    const drawn = obstacleFootprint(obstacle);
    const { outline, box, centre, radius } =
      regrowth > 0 ? footprintOf(spread(drawn.outline, regrowth)) : drawn;
    const height = (obstacle.height ?? Infinity) + regrowth;
    return { outline, box, centre, radius, name: obstacleName(obstacle, index), height, regrowth, index };
  }),
);

/**
 * The level of the top of an obstacle at a point of it, after growth and clearances. It follows the ground.
 * `Infinity` for one with no height; undefined on unknown ground.
 */
export function obstacleTop(site: Site, index: number, point: Point): number | undefined {
  const { height, regrowth = 0 } = obstacleSolids(site)[index]!;
  const ground = existingLevel(site, point);
  return ground === undefined
    ? undefined
    : Math.min(ground + height, cutLevel(cutsOf(site), point) + regrowth);
}

export interface StandingTrain {
  track: Track;
  /** Chainages of its nearer and further ends. */
  near: number;
  far: number;
  /** Each has a level top, `height` above `base`. */
  vehicles: (Solid & { base: number })[];
}

/** Undefined if the project has none, or puts it on a track that is not there. */
export const standingTrain = perObject((site: Site): StandingTrain | undefined => {
  const spec = site.project.sighting?.standingTrain;
  const track = site.tracks.find(({ name }) => name === spec?.track);
  if (!spec || !track) return undefined;
  const { from, distance, length = STANDING_TRAIN.length } = spec;
  const count = Math.ceil(length / STANDING_TRAIN.vehicle);
  const chainage = (i: number): number => track.chainage + outward(from) * (distance + (length * i) / count);
  const level = (at: number): number => {
    const known = routeLevel(site, track, at);
    return Number.isNaN(known) ? track.drawnLevelAt(at) : known;
  };
  const vehicles = Array.from({ length: count }, (_, i) => {
    const [a, b] = [track.alignment.pointAt(chainage(i)), track.alignment.pointAt(chainage(i + 1))];
    const corner = (end: Point, side: number): Point =>
      advance(end, headingOf(a, b), 0, (side * STANDING_TRAIN.width) / 2);
    return {
      ...footprintOf([corner(a, -1), corner(b, -1), corner(b, 1), corner(a, 1)]),
      name: `the train standing on ${track.name}`,
      height: STANDING_TRAIN.height,
      base: Math.max(level(chainage(i)), level(chainage(i + 1))),
    };
  });
  return { track, near: chainage(0), far: chainage(count), vehicles };
});
