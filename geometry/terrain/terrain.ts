import type { Box } from '../box.ts';
import type { Point } from '../vector.ts';

/** Plain data, so that it can be sent to a worker. */
export interface Terrain {
  name: string;
  bounds: Box;
}

/** Undefined on unknown ground. */
export function terrainLevel(_terrain: Terrain, _point: Point): number | undefined {
  return undefined;
}
