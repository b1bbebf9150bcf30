import { boxCentre, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { terrainFiles } from '../../project/terrain-files.ts';
import type { Site } from '../site.ts';

/** Metres. Terrain further than this from the crossing is on some other grid. */
const NEAR = 2000;

const gapTo = ({ minX, minY, maxX, maxY }: Box, { x, y }: Point): number =>
  Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));

const place = ({ x, y }: Point): string => `${formatNumber(x, 0)}, ${formatNumber(y, 0)}`;

/** Why the terrain that a project names is of no use, if it is not. */
export function terrainTrouble({
  project,
  terrain,
  origin,
}: Site): { problem: string; cure: string } | undefined {
  if (!terrain) {
    const [name] = terrainFiles(project);
    if (name === undefined) return undefined;
    return {
      problem: `the terrain ${name} has not been loaded`,
      cure: 'Load it, or remove it from the project.',
    };
  }
  const gap = gapTo(terrain.bounds, origin);
  if (gap <= NEAR) return undefined;
  return {
    problem: `the terrain lies round ${place(boxCentre(terrain.bounds))}, ${formatNumber(gap / 1000, 1)} km from the crossing at ${place(origin)}`,
    cure: 'Check that both use the same coordinate system, in metres, with the easting first.',
  };
}
