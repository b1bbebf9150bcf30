import { boxAround, boxCentre, boxContains, type Box } from '../box.ts';
import { ringContains, type Ring } from '../polygon/ring.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { distance, type Point } from '../vector.ts';
import type { Strip } from './strip.ts';

export interface Footprint {
  outline: Ring;
  box: Box;
  /** A circle round the outline. */
  centre: Point;
  radius: number;
}

export function footprintOf(outline: Ring): Footprint {
  const box = boxAround(outline);
  const centre = boxCentre(box);
  return { outline, box, centre, radius: distance(centre, { x: box.maxX, y: box.maxY }) };
}

/** Something upright that cannot be seen through. */
export interface Solid extends Footprint {
  name: string;
  /** Above the ground at each point, so that the top follows the ground. May be `Infinity`. */
  height: number;
  /** The level that it stands on instead of the ground. No cut lowers such a solid. */
  base?: number;
  /** How far it has grown above any cut. */
  regrowth?: number;
  /** The caller's own reference. */
  index?: number;
}

/** Inside the outline, ground and solids stand no higher than the level. */
export interface Cut extends Footprint {
  level: number;
}

/** All that can hide one point from another. */
export interface Scene {
  terrain?: Terrain;
  /** Where there is no terrain: the level on which solids stand. This ground itself hides nothing. */
  base: number | ((point: Point) => number);
  /** Surfaces that hide what is behind them, but have no say on whether the ground is known. */
  strips: readonly Strip[];
  solids: readonly Solid[];
  cuts: readonly Cut[];
}

export const baseAt = ({ base }: Pick<Scene, 'base'>, point: Point): number =>
  typeof base === 'number' ? base : base(point);

export const covers = ({ box, outline }: Footprint, point: Point): boolean =>
  boxContains(box, point) && ringContains(outline, point);

/** The lowest cut at a point, or `Infinity`. */
export const cutLevel = (cuts: readonly Cut[], point: Point): number =>
  cuts.reduce((lowest, cut) => (cut.level < lowest && covers(cut, point) ? cut.level : lowest), Infinity);
