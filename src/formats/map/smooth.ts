import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { distance, distanceToSegment, headingOf, type Point } from '../../../geometry/vector.ts';
import { checkedAlignment } from '../import/check-line.ts';

// A map has a node wherever a road meets a track, each a little out, and corners in place of curves.
// Measured as drawn, the skew would hang on two nodes 3 m apart.

/** Metres by which dropping nodes, and then rounding a corner, may each move a line. */
export const THINNING = 0.25;
export const ROUNDING = 0.5;

/** Douglas and Peucker's method. */
function thinned(points: readonly Point[]): Point[] {
  const kept = new Set([0, points.length - 1]);
  const pending: [number, number][] = [[0, points.length - 1]];
  for (let run = pending.pop(); run; run = pending.pop()) {
    const [from, to] = run;
    let [furthest, most] = [-1, THINNING];
    for (let i = from + 1; i < to; i++) {
      const away = distanceToSegment(points[i]!, points[from]!, points[to]!);
      if (away > most) [furthest, most] = [i, away];
    }
    if (furthest < 0) continue;
    kept.add(furthest);
    pending.push([from, furthest], [furthest, to]);
  }
  return points.filter((_, i) => kept.has(i));
}

const apart = (points: readonly Point[]): Point[] =>
  points
    .map(({ x, y }) => ({ x: Math.round(x * 1000) / 1000, y: Math.round(y * 1000) / 1000 }))
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]!) > 0);

/** Gives each corner the largest radius that fits, with tangents no longer than `room` allows. */
function rounded(points: readonly Point[], room: (point: Point) => number): IntersectionPoint[] {
  return points.map((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    if (!before || !after) return point;
    const turn = Math.abs(turnBetween(headingOf(before, point), headingOf(point, after)));
    const tangent = Math.min(
      distance(before, point) / 2,
      distance(point, after) / 2,
      ROUNDING / Math.tan(turn / 4),
      room(point),
    );
    const radius = Math.floor(tangent / Math.tan(turn / 2));
    return radius >= 1 && radius < 1e6 ? { ...point, radius } : point;
  });
}

export const smoothTrack = (points: readonly Point[]): IntersectionPoint[] =>
  rounded(apart(thinned(points)), () => Infinity);

export const lineThrough = (points: readonly IntersectionPoint[]): Alignment =>
  checkedAlignment({ points: [...points] });

export interface SmoothRoad {
  points: IntersectionPoint[];
  /** The length made straight, and the most by which that moved it. */
  straight: number;
  moved: number;
  /** Whether it had to be carried on past the end of the mapped way. */
  extended: boolean;
}

/** Metres beyond the outer tracks: the longest that moves the road by no more than `MOST_MOVE` is used. */
const REACHES = [15, 12, 9, 6];
const MOST_MOVE = 0.75;

/** Makes the road straight from before the first of some points to after the last, and rounds the rest. */
export function smoothRoad(mapped: readonly Point[], crossings: readonly Point[]): SmoothRoad {
  const road = lineThrough(apart(mapped));
  const chainages = crossings.map((point) => road.project(point).chainage);
  const stations = [...road.joints, road.end].map((chainage) => ({ ...road.pointAt(chainage), chainage }));
  const trials = REACHES.map((reach) => {
    const [from, to] = [Math.min(...chainages) - reach, Math.max(...chainages) + reach];
    const [first, last] = apart([road.pointAt(from), road.pointAt(to)]);
    const dropped = stations.filter(
      ({ chainage }) => chainage > from - 1 && chainage < to + 1 && first && last,
    );
    const moved = dropped.reduce((most, point) => Math.max(most, distanceToSegment(point, first!, last!)), 0);
    return { reach, from, to, moved };
  });
  const { reach, from, to, moved } = trials.find((trial) => trial.moved <= MOST_MOVE) ?? trials.at(-1)!;
  const [first, last] = [road.pointAt(from), road.pointAt(to)];
  const before = thinned([...stations.filter(({ chainage }) => chainage <= from - 1), first]);
  const after = thinned([last, ...stations.filter(({ chainage }) => chainage >= to + 1)]);
  const room = (point: Point): number =>
    Math.min(distance(point, first), distance(point, last)) < 0.01 ? reach / 5 : Infinity;
  const extended = from < road.start - 1 || to > road.end + 1;
  return {
    points: rounded(apart([...before, ...after]), room),
    straight: distance(first, last),
    moved,
    extended,
  };
}
