import { levelAt, levelsOf } from '../../../geometry/chord/levels.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { distance, dot, subtract, type Point } from '../../../geometry/vector.ts';
import { perObject, recent } from '../../project/cache.ts';
import type { TurningPath } from '../../project/schema/surface.ts';
import type { Site } from '../site.ts';
import { slide } from './blend.ts';
import { groundStations, risingOnce } from './ground.ts';
import { reachFor, type RoadLine } from './lines.ts';
import { surfaceOf, type Surface } from './surface.ts';

/** Metres. Levels are also taken wherever the path crosses a crease of the surface. */
const STEP = 0.25;
/** A path is followed no further than this, metres. */
const LONGEST = 2000;

export const turningPathName = (path: TurningPath, index: number): string =>
  path.name?.trim() || `Turning path ${index + 1}`;

interface Place {
  along: number;
  chainage: number;
  offset: number;
}

/** The path by distance along it. */
function courseOf({ points }: TurningPath): { corners: number[]; pointAt: (along: number) => Point } {
  const places = points
    .map(([x, y]) => ({ x, y }))
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]!) > 1e-6);
  let length = 0;
  const corners = places.map((point, i) => (length += distance(point, places[i - 1] ?? point)));
  const ordinate = (axis: 'x' | 'y'): ReturnType<typeof levelsOf> =>
    levelsOf(places.map((point, i) => ({ chainage: corners[i]!, level: point[axis] })));
  const [xs, ys] = [ordinate('x'), ordinate('y')];
  return {
    corners,
    pointAt: (along) => (places.length < 2 ? places[0]! : { x: levelAt(xs, along), y: levelAt(ys, along) }),
  };
}

/** From where the path first comes within `radius` of a point to where it last leaves. */
function partNear(
  { corners, pointAt }: ReturnType<typeof courseOf>,
  centre: Point,
  radius: number,
): [number, number] {
  const inside = corners.slice(1).flatMap((to, i) => {
    const from = corners[i]!;
    const [a, b] = [pointAt(from), pointAt(to)];
    const foot = dot(subtract(centre, a), subtract(b, a)) / (to - from);
    const half = Math.sqrt(radius ** 2 - (distance(centre, a) ** 2 - foot ** 2));
    const part = [Math.max(from, from + foot - half), Math.min(to, from + foot + half)];
    return part[0]! < part[1]! ? part : [];
  });
  return [inside[0] ?? 0, Math.min(inside.at(-1) ?? 0, (inside[0] ?? 0) + LONGEST)];
}

/** The places at which `measure` passes each of the values, taken as straight between those given. */
function passing(
  places: readonly Place[],
  measure: (place: Place) => number,
  values: readonly number[],
): Place[] {
  const measures = places.map(measure);
  return places.slice(1).flatMap((b, i) => {
    const [a, from, to] = [places[i]!, measures[i]!, measures[i + 1]!];
    return values
      .filter((value) => from < value !== to < value)
      .map((value) => {
        const mix = (key: keyof Place): number => a[key] + ((b[key] - a[key]) * (value - from)) / (to - from);
        return { along: mix('along'), chainage: mix('chainage'), offset: mix('offset') };
      });
  });
}

function creasesOf(
  { crossing: { road }, blend }: Surface,
  places: readonly Place[],
  edges: number[],
): Place[] {
  const stations = [
    ...blend.tiesAt(0).map(({ station }) => station),
    ...(road.profile?.points.map(({ chainage }) => chainage) ?? []),
  ];
  const half = road.drawnWidth / 2;
  const stationOf = ({ chainage, offset }: Place): number =>
    slide(blend.tiesAt(Math.max(edges[0]!, Math.min(edges[1]!, offset))), chainage, 'chainage');
  return [
    ...passing(places, stationOf, stations),
    ...passing(places, ({ offset }) => offset, [0, half, -half, ...edges]),
  ];
}

function pathLine(surface: Surface, path: TurningPath, name: string, reach: number): RoadLine {
  const { road, rails, origin, terrain, tracks } = surface.crossing;
  const course = courseOf(path);
  const [from, to] = partNear(course, origin, 2 * reach + rails.end - rails.start);
  const regular = terrain
    ? groundStations(terrain, course.pointAt, { from, to })
    : Array.from({ length: Math.ceil((to - from) / STEP) }, (_, i) => from + i * STEP);
  const samples = risingOnce([...regular, to, ...course.corners.filter((at) => at > from && at < to)]);
  const sampled = Array.from(samples, (along): Place => ({
    along,
    ...road.alignment.project(course.pointAt(along)),
  }));
  const edges = [-road.drawnWidth / 2 - road.footways.right, road.drawnWidth / 2 + road.footways.left];
  const places = [...sampled, ...creasesOf(surface, sampled, edges)]
    .sort((a, b) => a.along - b.along)
    .filter(({ along }, i, all) => i === 0 || along > all[i - 1]!.along + 1e-7);

  const onRoad = (offset: number): number => Math.max(edges[0]!, Math.min(edges[1]!, offset));
  const levelOf = ({ along, chainage, offset }: Place): number | undefined => {
    const beyond = Math.abs(offset - onRoad(offset));
    const sloped = surface.source === 'profile' && path.sideGradient !== undefined;
    if (beyond > 1e-6 && !sloped) return terrain && terrainLevel(terrain, course.pointAt(along));
    const level = surface.knownLevelAt(chainage, onRoad(offset));
    return level === undefined ? undefined : level + beyond * (path.sideGradient ?? 0);
  };
  const railsAt = recent(surface.blend.railsAt, 1);
  const crossings = [0, 2 * tracks.length - 1].flatMap((rail) =>
    passing(sampled, ({ chainage, offset }) => chainage - railsAt(onRoad(offset))[rail]!, [0]),
  );
  return {
    name,
    chainages: Float64Array.from(places, ({ along }) => along),
    levels: Float64Array.from(places, (place) => levelOf(place) ?? NaN),
    rails: crossings.map(({ along }) => along).sort((a, b) => a - b),
    placeAt: (along) => ({
      ...course.pointAt(along),
      roadChainage: road.alignment.project(course.pointAt(along)).chainage,
    }),
  };
}

const linesOfPath = perObject((path: TurningPath) =>
  recent(
    (surface: Surface, name: string, reach: number): [RoadLine] => [pathLine(surface, path, name, reach)],
    2,
  ),
);

/** Each turning path as a set of one line, whose chainage is distance along the path. */
export const turningPathLines = (site: Site): [RoadLine][] =>
  (site.project.turningPaths ?? []).map((path, index) =>
    linesOfPath(path)(surfaceOf(site), turningPathName(path, index), reachFor(site.project.hog?.wheelbase)),
  );
