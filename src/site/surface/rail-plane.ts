import { add, direction, lineCrossing, scale, subtract } from '../../../geometry/vector.ts';
import { offsetPoint } from '../../../geometry/alignment/span.ts';
import { RAIL_HEAD_WIDTH, SURFACE_TO_RAILS } from '../../standards/surface.ts';
import { outward, type Side } from '../../project/terms.ts';
import { nearestLevel } from '../routes.ts';
import type { Crossing, Track } from '../site.ts';

/** How far the plane of the rails lies above the lower rail, `offset` left of the track's centre. */
export function cantRise(track: Track, gauge: number, chainage: number, offset: number): number {
  const cant = track.cantAt(chainage);
  return Math.abs(cant) / 2 - (cant * offset) / (gauge + RAIL_HEAD_WIDTH);
}

/** From a track's centre to the limit of the surface that must lie in the plane of its rails. */
export const planeHalfWidth = (gauge: number): number =>
  gauge / 2 + RAIL_HEAD_WIDTH + SURFACE_TO_RAILS.beyondRail;

interface Meeting {
  /** Chainages on each. */
  road: number;
  track: number;
}

const ORIGIN = { x: 0, y: 0 };

/** Where a line beside the road's centre meets one beside the track's, by Newton's method. Undefined if nowhere near. */
function meetingOf(
  { road }: Crossing,
  roadOffset: number,
  track: Track,
  trackOffset: number,
): Meeting | undefined {
  const at = { road: track.roadChainage, track: track.chainage };
  for (let step = 0; step < 20; step++) {
    const [a, b] = [road.alignment.poseAt(at.road), track.alignment.poseAt(at.track)];
    const gap = subtract(offsetPoint(b, trackOffset), offsetPoint(a, roadOffset));
    const alongRoad = scale(direction(a.heading), 1 - a.curvature * roadOffset);
    const alongTrack = scale(direction(b.heading), 1 - b.curvature * trackOffset);
    const move = lineCrossing(ORIGIN, alongRoad, gap, add(gap, alongTrack));
    if (!move) return undefined;
    at.road += move[0];
    at.track += move[1];
    // The error left is about the square of the last step.
    if (Math.abs(move[0]) + Math.abs(move[1]) < 1e-4) return at;
  }
  return undefined;
}

/** A track as one line of the road crosses it. */
export interface Band {
  track: Track;
  /** Where the line enters and leaves the plane of the rails, in rising road chainage. */
  edges: [PlaneEdge, PlaneEdge];
  /** The line does not cross the track at all, and the centre line's band stands in. */
  missed: boolean;
}

export interface PlaneEdge {
  chainage: number;
  /** Undefined where the project gives neither the track's levels nor its cant. */
  level?: number;
}

/** A track with cant but no levels is taken to lie level, with its centre in the road's. */
function planeLevel(
  { road, gauge }: Crossing,
  track: Track,
  chainage: number,
  offset: number,
): number | undefined {
  const rise = cantRise(track, gauge, chainage, offset);
  if (track.levelAt(track.chainage) !== undefined)
    return (nearestLevel(track, chainage) ?? track.drawnLevelAt(track.chainage)) + rise;
  if (!track.spec.cant) return undefined;
  return road.drawnLevelAt(track.roadChainage) + rise - cantRise(track, gauge, track.chainage, 0);
}

export function bandOf(crossing: Crossing, track: Track, offset: number): Band {
  let missed = false;
  const edge = (side: Side): PlaneEdge => {
    const across = planeHalfWidth(crossing.gauge) * track.endSign * outward(side);
    const met = meetingOf(crossing, offset, track, across);
    missed ||= !met;
    const at = met ??
      meetingOf(crossing, 0, track, across) ?? { road: track.rails[side], track: track.chainage };
    return { chainage: at.road, level: planeLevel(crossing, track, at.track, across) };
  };
  const edges: Band['edges'] = [edge('start'), edge('end')];
  return { track, edges, missed };
}

/** The road chainages of a band's two running edges. */
export function railsOfBand({ edges: [near, far] }: Band, gauge: number): [number, number] {
  const inset = (far.chainage - near.chainage) * (0.5 - gauge / (4 * planeHalfWidth(gauge)));
  return [near.chainage + inset, far.chainage - inset];
}
