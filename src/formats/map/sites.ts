import { toRadians } from '../../../geometry/angle.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import { InputError } from '../../project/input-error.ts';
import type { Feature } from './features.ts';
import { endsOf, finderOf, legsMeet, Network, type Leg, type Preference } from './network.ts';
import { isCrossingMark, isPath, isTrack, onOneLevel, rankOf } from './tags.ts';

export interface Meeting {
  point: Point;
  road: Leg;
  track: Leg;
}

/** Metres. Meetings this near to one another are one crossing. */
export const SITE_SIZE = 25;
const MOST_MEETINGS = 50_000;

const alongRailway: Preference = (from, to, turn) =>
  turn < toRadians(40) ? turn + (to.tags.service && !from.tags.service ? 1 : 0) : undefined;

const alongRoad: Preference = ({ tags: from }, { tags: to }, turn, choices) => {
  const sameName = (from.name ?? from.ref) !== undefined && (from.name ?? from.ref) === (to.name ?? to.ref);
  if (turn > toRadians(sameName || choices === 1 ? 100 : 45) || (isPath(to) && !isPath(from)))
    return undefined;
  return turn - (sameName ? 1 : 0) + Math.abs(rankOf(from) - rankOf(to)) / 20;
};

/** The roads and railways of a map, and where they meet. */
export class RailwayMap {
  readonly railway: Network;
  readonly roads: Network;
  readonly marks: Feature[];
  readonly marksNear: (point: Point, reach: number) => Feature[];
  readonly trackLegsNear: (points: Point[], margin: number) => Leg[];
  readonly featuresNear: (points: Point[], margin: number) => Feature[];

  constructor(features: readonly Feature[]) {
    const lines = features
      .map(({ tags, points }) => ({
        tags,
        points: points.filter((point, i) => i === 0 || distance(point, points[i - 1]!) > 0),
      }))
      .filter(({ points }) => points.length > 1);
    this.railway = new Network(
      lines.filter(({ tags }) => isTrack(tags)),
      alongRailway,
    );
    this.roads = new Network(
      lines.filter(({ tags }) => rankOf(tags) >= 0 && !isTrack(tags)),
      alongRoad,
    );
    this.marks = features.filter(({ tags, points }) => points.length === 1 && isCrossingMark(tags));
    const marksNear = finderOf(this.marks, ({ points }) => points);
    this.marksNear = (point, reach) =>
      marksNear([point], reach).filter(({ points }) => distance(points[0]!, point) <= reach);
    this.trackLegsNear = finderOf(this.railway.legs, endsOf);
    this.featuresNear = finderOf(lines, ({ points }) => points);
  }

  /**
   * On the level are those that share a node or have one tagged as a crossing. Ways that cross with neither
   * are most often at a bridge that nobody tagged; they count only in a file that has no better.
   */
  meetings(): { level: Meeting[]; doubtful: Meeting[] } {
    const [level, doubtful]: [Meeting[], Meeting[]] = [[], []];
    for (const road of this.roads.legs) {
      for (const track of this.trackLegsNear(endsOf(road), 0)) {
        const met = legsMeet(road, track);
        if (!met || !(met.shared || onOneLevel(road.way.tags, track.way.tags))) continue;
        (met.shared || this.marksNear(met.point, 10).length > 0 ? level : doubtful).push({
          point: met.point,
          road,
          track,
        });
      }
      if (level.length + doubtful.length > MOST_MEETINGS)
        throw new InputError({
          problem: `roads and tracks meet more than ${MOST_MEETINGS} times`,
          cure: 'Cut the map down.',
        });
    }
    return level.length > 0 ? { level, doubtful } : { level: doubtful, doubtful: [] };
  }
}

/** Groups of things, each of which is within `SITE_SIZE` of another of its group. */
export function groupedBySite<Item extends { point: Point }>(items: readonly Item[]): Item[][] {
  const near = finderOf(items, ({ point }) => [point]);
  const left = new Set(items);
  return items.flatMap((first) => {
    if (!left.delete(first)) return [];
    const group = [first];
    for (let i = 0; i < group.length && left.size > 0; i++) {
      const { point } = group[i]!;
      for (const other of near([point], SITE_SIZE))
        if (distance(other.point, point) <= SITE_SIZE && left.delete(other)) group.push(other);
    }
    return [group];
  });
}
