import { findRoot } from '../../../geometry/roots.ts';
import { cross, direction, lerp, subtract, type Point } from '../../../geometry/vector.ts';
import { outward, type Side } from '../../project/terms.ts';
import type { Crossing, Track } from '../site.ts';

export interface RailClearance {
  /** Square to the running edge; negative once past it. */
  distance: number;
  /** The point of the item that is nearest. */
  at: Point;
  track: Track;
  /** The chainage on that track, and the sign of the offset to that running edge. */
  chainage: number;
  sign: number;
}

const nearer = (a: RailClearance, b: RailClearance): RailClearance => (b.distance < a.distance ? b : a);

function pointClearance(gauge: number, track: Track, side: Side | undefined, at: Point): RailClearance {
  const { chainage, offset, distance } = track.alignment.project(at);
  const sign = side ? track.endSign * outward(side) : Math.sign(offset) || 1;
  return { distance: (side ? offset * sign : distance) - gauge / 2, at, track, chainage, sign };
}

function lineClearance(
  gauge: number,
  track: Track,
  side: Side | undefined,
  a: Point,
  b: Point,
): RailClearance {
  const at = (t: number): RailClearance => pointClearance(gauge, track, side, lerp(a, b, t));
  const first = at(0);
  if (a === b) return first;
  const last = at(1);
  const receding = ({ chainage, sign }: RailClearance): number =>
    sign * cross(direction(track.alignment.poseAt(chainage).heading), subtract(b, a));
  // Outside a curve the nearest place may lie between the ends, where line and rail run parallel.
  if (receding(first) >= 0 || receding(last) <= 0) return nearer(first, last);
  return [first, last].reduce(nearer, at(findRoot((t) => receding(at(t)), 0, 1, 1e-7)));
}

/**
 * How near a point, or the straight line from `a` to `b`, comes to a running edge. Seen from a `side` of the
 * railway, all beyond the first rail is negative; with none, only the four-foot is.
 */
export function railClearance(crossing: Crossing, side: Side | undefined, a: Point, b = a): RailClearance {
  return crossing.tracks.map((track) => lineClearance(crossing.gauge, track, side, a, b)).reduce(nearer);
}

/** The place on the running edge that a clearance was measured to. */
export const railFoot = ({ gauge }: Crossing, { track, chainage, sign }: RailClearance): Point =>
  track.alignment.pointAt(chainage, (sign * gauge) / 2);
