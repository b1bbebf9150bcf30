import type { Crossing, Route, Track } from '../site/site.ts';

/** Metres of track and of road that are modelled each way from the crossing. */
export const TRACK_REACH = 2500;
const ROAD_REACH = 600;

/**
 * Rising chainages at which to cut a route: `finest` apart within `near` of `centre`, and wider further off.
 * A route that lies on the terrain stops where the terrain does.
 */
function stationsOf(route: Route, centre: number, reach: number, finest: number, near: number): number[] {
  const { alignment, profile, levelAt } = route;
  const onTerrain = !profile && levelAt(centre) !== undefined;
  const outwards = (way: 1 | -1, length: number): number[] => {
    const found: number[] = [];
    for (let gone = 0; gone < length;) {
      // A chord of this length lies within 10 mm of the curve.
      const onCurve = Math.sqrt(0.08 / Math.abs(alignment.poseAt(centre + way * gone).curvature));
      gone = Math.min(
        length,
        gone + Math.max(finest, Math.min((gone - near) / 16, onCurve, onTerrain ? 4 : 12)),
      );
      if (!onTerrain || levelAt(centre + way * gone) !== undefined) found.push(centre + way * gone);
    }
    return found;
  };
  return [
    ...outwards(-1, Math.min(reach, centre - alignment.start)).reverse(),
    centre,
    ...outwards(1, Math.min(reach, alignment.end - centre)),
  ];
}

export const trackStations = (track: Track): number[] => stationsOf(track, track.chainage, TRACK_REACH, 2, 0);

/** Offsets of the outer edges of the road, footways included: right, then left. */
export const roadEdges = ({ road }: Crossing): [number, number] => [
  -road.drawnWidth / 2 - road.footways.right,
  road.drawnWidth / 2 + road.footways.left,
];

export const middleChainage = ({ rails }: Crossing): number => (rails.start + rails.end) / 2;

/** Metres along the road from its middle chainage within which some part of it is on the railway. */
export function halfSpan(crossing: Crossing): number {
  const { rails, tracks } = crossing;
  const widest = Math.max(...roadEdges(crossing).map(Math.abs));
  return (
    (rails.end - rails.start) / 2 +
    Math.max(...tracks.map(({ skew }) => widest / Math.abs(Math.tan(skew)))) +
    1
  );
}

export const roadStations = (crossing: Crossing): number[] =>
  stationsOf(crossing.road, middleChainage(crossing), ROAD_REACH, 0.25, halfSpan(crossing));
