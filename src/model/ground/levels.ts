import type { Point } from '../../../geometry/vector.ts';
import { groundLevel } from '../../site/sight/ground.ts';
import type { Route, Site } from '../../site/site.ts';
import { toLocal, type Vec } from '../piece.ts';

/** Metres out for each metre down. */
export const BANK_SLOPE = 1.5;

/**
 * The ground before it is shaped to road and track; undefined where it is unknown. Without terrain the ground
 * hides nothing, so it is kept below the nearest parts of both.
 */
export function naturalLevel(site: Site, point: Point): number | undefined {
  const level = groundLevel(site, point);
  if (site.terrain || level === undefined) return level;
  const beside = ({ profile, alignment, drawnLevelAt }: Route): number =>
    drawnLevelAt(profile ? alignment.project(point).chainage : alignment.start);
  return Math.min(level, beside(site.road), beside(site.tracks[0]!)) - 0.1;
}

/** Where a bank that falls from an edge of a route, at local height `z`, is safely under the ground. */
export function earthworkToe(site: Site, route: Route, chainage: number, offset: number, z: number): Vec {
  const top = z + site.datum;
  const out = (drop: number): Point =>
    route.alignment.pointAt(chainage, offset + Math.sign(offset) * drop * BANK_SLOPE);
  const dropAt = (point: Point): number =>
    Math.min(30, Math.max(0, top - (naturalLevel(site, point) ?? top)) + 0.7);
  const drop = dropAt(out(dropAt(out(0))));
  return toLocal(site, out(drop), top - drop);
}
