import type { Point } from '../../geometry/vector.ts';
import type { Site } from '../site/site.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { BANK_SLOPE, naturalLevel } from './ground/levels.ts';
import type { Lift } from './mesh/drape.ts';
import { unitShare } from './mesh/lines.ts';
import { toLocal } from './piece.ts';
import { halfSpan, middleChainage, roadEdges } from './stations.ts';

// The levels on which things stand and paint lies. Kerbs and verges are drawn only: no rule knows of them.

export const KERB = { height: 0.11, width: 0.125, ramp: 3 };
export const VERGE = 0.8;
/** Metres above the surface at which things that lie on it are drawn. */
export const LIFT = { panel: 0.006, paint: 0.012, rail: 0.014 };

/** Kerbs are dropped flush over the railway. */
export const kerbHeight = (site: Site, chainage: number): number =>
  KERB.height * unitShare((Math.abs(chainage - middleChainage(site)) - halfSpan(site) - 5) / KERB.ramp);

/** The level underfoot: that of the carriageway or footway at a point, or at the nearer edge for one beside the road. */
export function pavedLevel(site: Site, point: Point): number {
  const { chainage, offset } = site.road.alignment.project(point);
  const [right, left] = roadEdges(site);
  const across = Math.min(left, Math.max(right, offset));
  const onFootway = Math.abs(across) > site.road.drawnWidth / 2 + 1e-3;
  return surfaceOf(site).levelAt(chainage, across) + (onFootway ? kerbHeight(site, chainage) : 0);
}

export const onPaving =
  (site: Site, above: number): Lift =>
  (point) =>
    toLocal(site, point, pavedLevel(site, point) + above);

/** The top of whatever is underfoot beside the road: the ground, or the road's own bank. */
export function footLevel(site: Site, point: Point): number {
  const { offset } = site.road.alignment.project(point);
  const [right, left] = roadEdges(site);
  const onBank =
    pavedLevel(site, point) - Math.max(0, right - offset - VERGE, offset - left - VERGE) / BANK_SLOPE;
  return Math.max(onBank, naturalLevel(site, point) ?? site.datum);
}
