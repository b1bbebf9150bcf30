import Flatbush from 'flatbush';
import { boxAround } from '../../../geometry/box.ts';
import { distance, fractionAlong, lerp, type Point, type Point3 } from '../../../geometry/vector.ts';
import { perObject } from '../../project/cache.ts';
import type { Crossing, Site } from '../../site/site.ts';
import { surfaceOf } from '../../site/surface/surface.ts';
import { roadEdges, roadStations, trackStations } from '../stations.ts';
import { shapedCell, type Strip } from './lattice.ts';
import { naturalLevel } from './levels.ts';

/** A length of road or track, and how far below it the ground must be for it to show. */
interface Bed extends Strip {
  from: Point3;
  to: Point3;
  depth: number;
}

/** Metres beside a bed over which the ground comes back up. */
const EASING = 2;
/** Terrain up to the first height above a route is cut away for it. From the second it is left true. */
const CUT = { whole: 0.4, none: 0.9 };

function bedsAlong({ origin }: Crossing, line: readonly Point3[], halfWidth: number, depth: number): Bed[] {
  return line.slice(1).map((to, i) => ({
    from: line[i]!,
    to,
    // Every corner of a cell that reaches under the route must be lowered.
    halfWidth: halfWidth + shapedCell(distance(origin, to)),
    depth,
  }));
}

function bedsOf(site: Site): Bed[] {
  const [right, left] = roadEdges(site);
  const { levelAt } = surfaceOf(site);
  const road = roadStations(site).map((chainage) => ({
    ...site.road.alignment.pointAt(chainage, (left + right) / 2),
    z: Math.min(levelAt(chainage, right), levelAt(chainage, 0), levelAt(chainage, left)),
  }));
  const tracks = site.tracks.flatMap((track) => {
    const line = trackStations(track).map((at) => ({
      ...track.alignment.pointAt(at),
      z: track.drawnLevelAt(at),
    }));
    return bedsAlong(site, line, site.gauge / 2 + 0.9, 0.55);
  });
  return [...bedsAlong(site, road, (left - right) / 2, 0.1), ...tracks];
}

interface Formation {
  beds: Strip[];
  /** The ground as it is drawn. Undefined where it is unknown. */
  levelAt: (point: Point) => number | undefined;
}

/** Terrain is smooth where a real railway has rails standing proud, so it is lowered under track and road. */
export const formationOf = perObject((site: Site): Formation => {
  const beds = bedsOf(site);
  const index = new Flatbush(beds.length || 1);
  for (const { from, to, halfWidth } of beds) {
    const { minX, minY, maxX, maxY } = boxAround([from, to], halfWidth + EASING);
    index.add(minX, minY, maxX, maxY);
  }
  if (beds.length === 0) return { beds, levelAt: (point) => naturalLevel(site, point) };
  index.finish();

  /** Of each kind of bed only the nearest length counts, or a gradient would dig under its neighbours. */
  const lowered = (point: Point, level: number): number => {
    const nearest = new Map<number, { beyond: number; top: number }>();
    for (const i of index.search(point.x, point.y, point.x, point.y)) {
      const { from, to, halfWidth, depth } = beds[i]!;
      const share = fractionAlong(point, from, to);
      const beyond = distance(point, lerp(from, to, share)) - halfWidth;
      if (beyond < (nearest.get(depth)?.beyond ?? EASING))
        nearest.set(depth, { beyond, top: from.z + (to.z - from.z) * share });
    }
    const drops = [...nearest].map(([depth, { beyond, top }]) => {
      const allowed = site.terrain ? (CUT.none - (level - top)) / (CUT.none - CUT.whole) : 1;
      return Math.max(0, level - top + depth) * Math.min(1, 1 - beyond / EASING) * Math.min(1, allowed);
    });
    return level - Math.max(0, ...drops);
  };
  return {
    beds,
    levelAt(point) {
      const level = naturalLevel(site, point);
      return level === undefined ? undefined : lowered(point, level);
    },
  };
});
