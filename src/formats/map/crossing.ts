import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { intersections } from '../../../geometry/alignment/intersect.ts';
import { distance, dot, subtract, type Point } from '../../../geometry/vector.ts';
import { counted } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { Draft, TrackSpec } from '../../project/schema/project.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import type { Standard } from '../../project/terms.ts';
import { parseSpeed } from '../../project/units.ts';
import { TRACK_GAUGE } from '../../standards/assumptions.ts';
import type { FoundCrossing } from '../import/imported.ts';
import { toPair } from '../import/paths.ts';
import { tidyName } from '../import/wording.ts';
import type { Feature, Tags } from './features.ts';
import { endsOf, legsMeet, type Route } from './network.ts';
import { SITE_SIZE, type Meeting, type RailwayMap } from './sites.ts';
import { lineThrough, ROUNDING, smoothRoad, smoothTrack, THINNING } from './smooth.ts';
import { guessType, isBuilding, isPath, lengthOf, onOneLevel, rankOf, speedLimitOf } from './tags.ts';

/** Metres each way: past the longest view of a road signal, and 40 s at 125 mph. */
const ROAD_REACH = 400;
const TRACK_REACH = 2500;
const BUILDING_REACH = 600;
const BACKDROP_REACH = 150;
/** Between the centres of tracks that the map draws as one line. */
const TRACK_SPACING = 3.4;

interface MappedTrack extends Route {
  tags: Tags;
  point: Point;
  /** Its direction there. */
  along: Point;
}

/** Every track that the road crosses here, whether or not the map gives them a node in common. */
function tracksAcross(map: RailwayMap, road: Point[], meetings: Meeting[], tags: Tags): MappedTrack[] {
  const way = { tags, points: road };
  const legs = map.trackLegsNear(
    meetings.map(({ point }) => point),
    SITE_SIZE,
  );
  const found: MappedTrack[] = [];
  for (let index = 0; index < road.length - 1; index++) {
    for (const leg of legs) {
      const point = legsMeet({ way, index }, leg)?.point;
      if (!point || found.some((other) => distance(other.point, point) < 1) || found.length > 20) continue;
      const level = onOneLevel(tags, leg.way.tags) || meetings.some(({ track }) => track.way === leg.way);
      if (level && meetings.some((meeting) => distance(meeting.point, point) <= SITE_SIZE))
        found.push({
          ...map.railway.through(leg, point, TRACK_REACH),
          tags: leg.way.tags,
          point,
          along: subtract(endsOf(leg)[1], endsOf(leg)[0]),
        });
    }
  }
  // Ways are drawn in either direction. Here all run the same way, so that "start" means one end for all.
  return found
    .map((track) =>
      dot(track.along, found[0]!.along) >= 0 ? track : { ...track, points: track.points.toReversed() },
    )
    .sort((a, b) => distance(a.point, found[0]!.point) - distance(b.point, found[0]!.point));
}

/** A way tagged `tracks=2` stands for two. */
function trackSpecs({ points, ways, tags }: MappedTrack, assumed: string[]): TrackSpec[] {
  const count = /^[2-6]$/.test(tags.tracks ?? '') ? Number(tags.tracks) : 1;
  if (count > 1)
    assumed.push(`One line of the map stands for ${count} tracks, which were set ${TRACK_SPACING} m apart.`);
  const speed = speedLimitOf(ways.map((way) => way.tags));
  const line = count > 1 ? lineThrough(smoothTrack(points)) : undefined;
  return Array.from({ length: count }, (_, i) => {
    const beside = line?.tessellate({ offset: (i - (count - 1) / 2) * TRACK_SPACING, tolerance: 0.05 });
    return { alignment: { points: smoothTrack(beside ?? points) }, ...(speed && { speed }) };
  });
}

function obstacleOf({ tags, points }: Feature): Obstacle[] {
  if (!isBuilding(tags) || points.length < 4 || points.length > 10_000) return [];
  const [name, height] = [tidyName(tags.name), lengthOf(tags.height, 1000)];
  const ring = distance(points[0]!, points.at(-1)!) === 0 ? points.slice(1) : points;
  return [{ ...(name && { name }), kind: 'building', outline: ring.map(toPair), ...(height && { height }) }];
}

function surroundings(
  map: RailwayMap,
  point: Point,
  used: Set<Feature>,
): Pick<Draft, 'obstacles' | 'backdrop'> {
  const obstacles = map.featuresNear([point], BUILDING_REACH).flatMap(obstacleOf);
  const lines = map
    .featuresNear([point], BACKDROP_REACH)
    .filter(
      (way) =>
        !used.has(way) && !isBuilding(way.tags) && (way.tags.highway ?? way.tags.railway ?? way.tags.barrier),
    )
    .map(({ points }) => points.map(toPair));
  return {
    ...(obstacles.length > 0 && { obstacles }),
    ...(lines.length > 0 && { backdrop: [{ name: 'Map', lines }] }),
  };
}

function otherWays(meetings: Meeting[], used: Set<Feature>): string[] {
  const others = [...new Set(meetings.map(({ road }) => road.way))].filter((way) => !used.has(way));
  if (others.length === 0) return [];
  const kinds = [...new Set(others.map(({ tags }) => tags.highway))].join(', ');
  return [
    `The map shows ${counted(others.length, 'more way')} across the railway here (${kinds}), which the road's width and footways should take in.`,
  ];
}

const placesOn = (road: Alignment, { alignment }: TrackSpec): Point[] =>
  intersections(road, lineThrough(alignment.points!));

/** The project for one site. Its road is the most important way that crosses there. */
export function crossingAt(map: RailwayMap, meetings: Meeting[], standard: Standard): FoundCrossing {
  const lanes = ({ road }: Meeting): number => Number(road.way.tags.lanes) || 1;
  const main = meetings.toSorted(
    (a, b) => rankOf(a.road.way.tags) - rankOf(b.road.way.tags) || lanes(b) - lanes(a),
  )[0]!;
  const { tags } = main.road.way;
  const route = map.roads.through(main.road, main.point, ROAD_REACH);
  const own = meetings.filter(({ road }) => route.ways.includes(road.way));
  const first = smoothRoad(
    route.points,
    own.map(({ point }) => point),
  );
  const mapped = tracksAcross(map, first.points, own, tags);
  const smooth =
    mapped.length > 0
      ? smoothRoad(
          route.points,
          mapped.map(({ point }) => point),
        )
      : first;

  const assumed = [
    `The road was made straight for ${Math.round(smooth.straight)} m across the railway, which moved it by up to ${smooth.moved.toFixed(2)} m. Other corners of road and track were rounded within ${THINNING + ROUNDING} m, so radii are rough.`,
  ];
  if (smooth.extended)
    assumed.push('The mapped road ends close to the railway, and was carried straight on.');
  const tracks = mapped
    .flatMap((track) => trackSpecs(track, assumed))
    .map((track, i) => ({ name: `Track ${i + 1}`, ...track }));
  const road = lineThrough(smooth.points);
  const places = tracks.map((track) => placesOn(road, track));
  if (
    tracks.length === 0 ||
    places.some((all) => !all.some((point) => distance(point, main.point) < 4 * SITE_SIZE))
  )
    throw new InputError({
      problem: 'the way touches the railway there but does not cross it',
      cure: 'Check the map.',
    });

  const speed85 = isPath(tags) ? undefined : speedLimitOf([tags]);
  const width = lengthOf(tags['width:carriageway'] ?? tags.width, 50);
  const gauge = Number(mapped[0]!.tags.gauge) / 1000;
  const used = new Set([...route.ways, ...mapped.flatMap(({ ways }) => ways)]);
  const around = surroundings(map, main.point, used);
  if (tracks.some(({ speed }) => speed))
    assumed.push(`Each train speed is the highest limit that the map gives within ${TRACK_REACH} m.`);
  if (speed85) assumed.push(`The road's 85th percentile speed was taken as its speed limit, ${speed85}.`);
  if (width) assumed.push(`The width, ${width} m, is the map's.`);
  assumed.push(
    ...otherWays(meetings, used),
    `The only obstacles are the map's ${counted(around.obstacles?.length ?? 0, 'building')} within ${BUILDING_REACH} m. Hedges, trees, fences, banks, footways and cant are not known.`,
  );

  const marks = map.marksNear(main.point, SITE_SIZE).map((mark) => mark.tags);
  const [type, typeFrom] = guessType(
    tags,
    marks,
    tracks.map(({ speed }) => parseSpeed(speed) ?? 0),
    standard,
  );
  const roadName = tidyName(tags.name ?? tags.ref);
  const [x, y] = [Math.round(main.point.x), Math.round(main.point.y)];
  const draft: Draft = {
    format: 'levelcross',
    version: 1,
    name:
      tidyName(marks.find((mark) => mark.name)?.name) ||
      roadName ||
      `${isPath(tags) ? 'Path' : 'Road'} at ${x} E ${y} N`,
    standard,
    type,
    road: {
      ...(roadName && { name: roadName }),
      alignment: { points: smooth.points },
      ...(width && { width }),
      ...(speed85 && { speed85 }),
    },
    tracks,
    ...(places.some((all) => all.length > 1) && { near: { x, y } }),
    ...(gauge >= 0.2 && gauge <= 3 && gauge !== TRACK_GAUGE[standard] && { gauge }),
    ...around,
  };
  return { draft, assumed, typeFrom };
}
