import { toRadians } from '../../../geometry/angle.ts';
import { TOLERANCE, within, type Limits } from '../../findings/limits.ts';
import type { Standard } from '../../project/terms.ts';
import { BARRIER_DEPTH, BARRIER_LAMPS, HALF_BARRIER, RAISED_BARRIER } from '../../standards/barriers.ts';

/** A barrier's sizes. `width` is its machine's, centred on the pivot; `lean` is in degrees. */
export interface Boom {
  length: number;
  width: number;
  top: number;
  underside: number;
  lean: number;
}

/** The sources give no sizes for the machine, and a range for the rest. */
export const USUAL_BOOM = { width: 0.5, top: 1, depth: BARRIER_DEPTH.min, lean: 6 };

export const pivotHeight = ({ top, underside }: Boom): number => (top + underside) / 2;

/** How far from the pivot towards the road any part of a raised barrier reaches, below a height. */
export function raisedReach(boom: Boom, below: number): number {
  const lean = toRadians(boom.lean);
  const [cos, sin] = [Math.cos(lean), Math.sin(lean)];
  const halfDepth = Math.abs(boom.top - boom.underside) / 2;
  // Up the edge that faces the road, to that height or to the tip.
  const along = Math.min(boom.length, (below - pivotHeight(boom) + halfDepth * sin) / cos);
  return Math.max(boom.width / 2, along * sin + halfDepth * cos);
}

/** The least offset at which the raised barrier clears carriageway and footway, rounded up to 50 mm. */
export function clearOffset(boom: Boom, footway: number): number {
  const { carriageway: road, footway: path } = RAISED_BARRIER;
  const least = Math.max(
    road.min + raisedReach(boom, road.below),
    footway > 0 ? footway + path.min + raisedReach(boom, path.below) : 0,
  );
  return Math.ceil(least * 20 - TOLERANCE) / 20;
}

/** How far a half barrier's tip may stop short of the centre line. */
export function tipLimits(width: number): Limits {
  const { tip, narrow, narrowTip } = HALF_BARRIER;
  if (within(width, narrow)) return { min: tip.min, max: narrowTip };
  return width < narrow.min ? { min: tip.min } : tip;
}

/** The middle of the usual range, or as much more as leaves the exit, though never past the kerb. */
export const usualTipGap = (width: number): number =>
  Math.min(width / 2, Math.max(0.3, HALF_BARRIER.exit - width / 2));

export const lampsNeeded = (length: number, standard: Standard): number =>
  BARRIER_LAMPS.count + (within(length, { max: BARRIER_LAMPS.longBoom[standard] }) ? 0 : 1);

/** Evenly spaced, the last 100 mm from the tip. */
export function usualLamps(length: number, standard: Standard): number[] {
  const count = lampsNeeded(length, standard);
  return Array.from({ length: count }, (_, i) => (Math.max(0, length - 0.1) * (i + 1)) / count);
}
