import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { perObject } from '../../project/cache.ts';
import type { Crossing, Site } from '../site.ts';
import { blendOf, slide, tiedLevel, type Blend } from './blend.ts';

/** Offsets are positive to the left of the road's centre line, facing rising chainage. */
export interface Surface {
  crossing: Crossing;
  /** Designed from the road's profile, taken from the ground, or only a stand-in to draw. */
  source: 'profile' | 'terrain' | 'none';
  blend: Blend;
  /** With a stand-in where the level is not known. */
  levelAt: (chainage: number, offset: number) => number;
  knownLevelAt: (chainage: number, offset: number) => number | undefined;
  /** The road chainages at which a line changes gradient to meet the rails, rising. */
  breaksAt: (offset: number) => number[];
}

const surfaceOfCrossing = perObject((crossing: Crossing): Surface => {
  const { road, terrain } = crossing;
  const blend = blendOf(crossing);
  const designed = (chainage: number, offset: number, profileAt: typeof road.levelAt): number | undefined => {
    const ties = blend.tiesAt(offset);
    const station = slide(ties, chainage, 'chainage');
    const level = profileAt(station);
    return level === undefined ? undefined : tiedLevel(road, ties, station, level);
  };
  const onGround = !road.profile && terrain;
  const knownLevelAt: Surface['knownLevelAt'] = (chainage, offset) =>
    onGround
      ? terrainLevel(onGround, road.alignment.pointAt(chainage, offset))
      : designed(chainage, offset, road.levelAt);
  return {
    crossing,
    source: road.profile ? 'profile' : onGround ? 'terrain' : 'none',
    blend,
    knownLevelAt,
    levelAt: (chainage, offset) =>
      (onGround ? knownLevelAt(chainage, offset) : undefined) ??
      designed(chainage, offset, road.drawnLevelAt)!,
    breaksAt: (offset) => blend.tiesAt(offset).map(({ chainage }) => chainage),
  };
});

/** The road's profile and crossfall, blended into the plane of each track's rails. */
export const surfaceOf = ({ crossing }: Site): Surface => surfaceOfCrossing(crossing);
