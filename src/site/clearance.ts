import type { Alignment } from '../../geometry/alignment/alignment.ts';
import { findRoot } from '../../geometry/roots.ts';
import type { Point } from '../../geometry/vector.ts';
import { outward, type Side } from '../project/terms.ts';
import { SiteError } from './site-error.ts';
import type { Crossing, Track } from './site.ts';

export interface RailDistance {
  /** Square to the running edge. Negative once past it, seen from that side. */
  distance: number;
  track: Track;
  /** The nearest point of the running edge. */
  foot: Point;
}

/** How far a point lies from a track's centre line, positive towards that side of the railway. */
export const offsetTowards = (
  track: Pick<Track, 'alignment' | 'endSign'>,
  side: Side,
  point: Point,
): number => track.alignment.project(point).offset * track.endSign * outward(side);

/** The first running edge that someone at `point` meets, coming from `side`. */
export function nearestRail({ tracks, gauge }: Crossing, side: Side, point: Point): RailDistance {
  const each = tracks.map((track) => {
    const { chainage, offset } = track.alignment.project(point);
    const sign = track.endSign * outward(side);
    return {
      distance: offset * sign - gauge / 2,
      track,
      foot: track.alignment.pointAt(chainage, (sign * gauge) / 2),
    };
  });
  return each.reduce((nearest, other) => (other.distance < nearest.distance ? other : nearest));
}

const LONGEST_SEARCH = 500;

/**
 * The road chainage near `from` at which `excess` is 0, given that it rises going out towards `side`.
 * The steps only bracket the root, which is then solved for.
 */
export function searchAlongRoad(
  road: Alignment,
  from: number,
  side: Side,
  excess: (chainage: number) => number,
): number {
  const first = excess(from);
  const way = first > 0 ? -outward(side) : outward(side);
  for (let near = 0, far = Math.abs(first) + 0.25; near < LONGEST_SEARCH; near = far, far += 0.5 + far / 4) {
    if (excess(from + way * far) * first <= 0) return findRoot(excess, from + way * near, from + way * far);
  }
  throw new SiteError(
    ['road', 'alignment'],
    'the road runs along the railway and does not get clear of it',
    'Turn the road so that it crosses more squarely.',
    road.pointAt(from),
  );
}

/** The road chainage at which a line `offset` left of the road's centre is `clearance` from the nearest rail. */
export function chainageAtClearance(crossing: Crossing, side: Side, clearance: number, offset = 0): number {
  const { alignment } = crossing.road;
  const excess = (chainage: number): number =>
    nearestRail(crossing, side, alignment.pointAt(chainage, offset)).distance - clearance;
  return searchAlongRoad(alignment, crossing.rails[side], side, excess);
}

/** A setback runs outward along the road's centre line from the nearest running edge. */
export const chainageAtSetback = ({ rails }: Crossing, side: Side, setback: number): number =>
  rails[side] + outward(side) * setback;

export const setbackAtChainage = ({ rails }: Crossing, side: Side, chainage: number): number =>
  (chainage - rails[side]) * outward(side);
