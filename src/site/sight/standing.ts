import { boxesOverlap } from '../../../geometry/box.ts';
import { difference, intersection, tidy, type Polygon } from '../../../geometry/polygon/overlay.ts';
import type { Site } from '../site.ts';
import { cutsOf } from './ground.ts';
import { obstacleSolids } from './solids.ts';

/** A piece of an obstacle. Its top is `height` above `existingLevel` at each point, but no higher than `cap`. */
export interface StandingPiece extends Polygon {
  height: number;
  cap: number;
}

/** What stands of an obstacle after growth and clearances, as valid polygons to draw. */
export function standingPieces(site: Site, index: number): StandingPiece[] {
  const { outline, box, height, regrowth = 0 } = obstacleSolids(site)[index]!;
  const cuts = cutsOf(site).filter((cut) => boxesOverlap(cut.box, box));
  const pieces: StandingPiece[] = [];
  let left = tidy(outline);
  for (const cut of cuts.sort((a, b) => a.level - b.level)) {
    const area = tidy(cut.outline);
    pieces.push(
      ...intersection(left, area).map((piece) => ({ ...piece, height, cap: cut.level + regrowth })),
    );
    left = difference(left, area);
  }
  return [...pieces, ...left.map((piece) => ({ ...piece, height, cap: Infinity }))];
}
