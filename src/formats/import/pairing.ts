import { intersections, type Intersection } from '../../../geometry/alignment/intersect.ts';
import { boxesOverlap } from '../../../geometry/box.ts';
import { metres } from '../../findings/format.ts';
import { alignmentOf, profileOf } from '../../project/alignments.ts';
import { LEAST_ANGLE } from '../../site/crossing.ts';
import type { CentreLine } from './imported.ts';

/** Metres along the road. Tracks further apart than this are separate crossings. */
const WIDEST_GAP = 30;
/** Metres between the levels of road and track. With more, one bridges the other. */
const HEADROOM = 3;

export interface Pairing {
  road: CentreLine;
  tracks: CentreLine[];
  at: Intersection;
  /** Whether the road meets one of these tracks elsewhere too. */
  repeats: boolean;
}

/** Metres that a road must run on past a track's centre line. A turnout or a crossover only meets a track. */
const OVERRUN = 0.7;

export function meetingsOf(
  road: Pick<CentreLine, 'alignment'>,
  track: Pick<CentreLine, 'alignment'>,
): Intersection[] {
  const [a, b] = [alignmentOf(road.alignment), alignmentOf(track.alignment)];
  if (!boxesOverlap(a.tree.box, b.tree.box)) return [];
  return intersections(a, b).filter(
    ({ first, second }) =>
      Math.min(first - a.start, a.end - first) > OVERRUN &&
      Math.abs(Math.sin(a.poseAt(first).heading - b.poseAt(second).heading)) > Math.sin(LEAST_ANGLE),
  );
}

export const isAtSite = (at: Intersection, site: Intersection): boolean =>
  Math.abs(at.first - site.first) <= WIDEST_GAP;

/** Each crossing of one road, with its tracks in the order that the road meets them. */
export function crossingsOf(road: CentreLine, tracks: readonly CentreLine[], leftOut: string[]): Pairing[] {
  const all = tracks
    .flatMap((track) =>
      meetingsOf(road, track).map((at, _, { length }) => ({ track, at, repeats: length > 1 })),
    )
    .sort((a, b) => a.at.first - b.at.first);
  const level = all.filter(({ track, at }) => {
    const levelOn = ({ profile }: CentreLine, chainage: number): number =>
      (profile && profileOf(profile).levelAt(chainage)) ?? NaN;
    const apart = Math.abs(levelOn(road, at.first) - levelOn(track, at.second));
    if (apart > HEADROOM)
      leftOut.push(
        `"${road.name}" and "${track.name}" cross ${metres(apart)} apart in level, which was taken for a bridge.`,
      );
    return !(apart > HEADROOM);
  });
  const pairings: Pairing[] = [];
  level.forEach(({ track, at, repeats }, i) => {
    const last = pairings.at(-1);
    if (!last || !isAtSite(at, level[i - 1]!.at)) pairings.push({ road, tracks: [track], at, repeats });
    else if (!last.tracks.includes(track))
      Object.assign(last, { tracks: [...last.tracks, track], repeats: last.repeats || repeats });
  });
  return pairings;
}
