// Views of the crossing from a road vehicle or a train that approaches it.
import type { Point3 } from '../../../geometry/vector.ts';
import { within } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import { SIGNAL_VISIBILITY } from '../../standards/sighting.ts';
import { offsetTowards, searchAlongRoad } from '../clearance.ts';
import { layoutOf } from '../layout/layout.ts';
import { fromName, sideName } from '../names.ts';
import type { Site, Track } from '../site.ts';
import { crossingSpeed } from '../traffic/strike-in.ts';
import { eyeHeight, targetHeight, trainEyeHeight } from './heights.ts';
import { linesideOf, type Lineside } from './protection.ts';
import { abovePoint, pathAlong, sceneAlong, type Sightline } from './sightline.ts';

/** Metres. A clear view is followed no further, unless more is required. */
const REACH = { signal: 300, driver: 600 };

/** The first row that covers the road's speed. `beyond` if none does, and then the last. */
export function signalDistance({ road, standard }: Site): { distance: number; beyond: boolean } | undefined {
  const { speed } = road;
  if (speed === undefined) return undefined;
  const metric = standard === 'ie' || /k/i.test(road.spec.speed85!);
  const table = SIGNAL_VISIBILITY[standard === 'gb' && metric ? 'gbMetric' : standard];
  const row = table.find(([most]) => within(speed, { max: most }));
  return { distance: (row ?? table.at(-1)!)[1], beyond: !row };
}

/** Of each road signal on one side, from the middle of the approach lane. */
function signalViewsOn(site: Site, side: Side): Sightline[] {
  const { road } = site;
  const scene = sceneAlong(site);
  const signals = layoutOf(site).posts.filter((post) => post.kind === 'road-signal' && post.side === side);
  return signals.map(({ at, height, name }) => {
    const origin = road.alignment.project(at).chainage;
    const offset = (-outward(side) * road.drawnWidth) / 4;
    return {
      key: { rule: 'signal-visibility', side },
      name: `${sideName(site, side)} approach`,
      target: `the ${name.toLowerCase()}`,
      scene,
      fixed: abovePoint(site, road, origin, height, at),
      route: road,
      path: pathAlong(site, road, { origin, towards: side, height: eyeHeight(site), offset }),
      heights: [height, eyeHeight(site)],
      approaching: true,
      required: signalDistance(site)?.distance,
      reach: REACH.signal,
    };
  });
}

export const signalViews = perObject((site: Site): Record<Side, Sightline[]> => ({
  start: signalViewsOn(site, 'start'),
  end: signalViewsOn(site, 'end'),
}));

export interface TrainApproach {
  track: Track;
  from: Side;
  /** The stop board if there is one, or else the speed board. */
  board?: Lineside;
  stops: boolean;
  indicator?: Lineside;
  /** Of the crossing's middle, of each of its edges at the structure gauge, and of the indicator. */
  views: Sightline[];
}

/** Undefined while the board is only drawn where a stand-in speed or braking rate puts it. */
function speedBoardOf(site: Site, track: Track, from: Side): Lineside | undefined {
  const board = linesideOf(site, track, from, 'speed');
  const settled = track.spec.brakingRate !== undefined && crossingSpeed(site, track) !== undefined;
  return settled || board?.post.overridden ? board : undefined;
}

function approachOn(site: Site, track: Track, from: Side): TrainApproach {
  const stop = linesideOf(site, track, from, 'stop');
  const board = stop ?? speedBoardOf(site, track, from);
  const indicator = linesideOf(site, track, from, 'indicator');
  const scene = sceneAlong(site, track);
  const path = pathAlong(site, track, {
    origin: track.chainage,
    towards: from,
    height: trainEyeHeight(site),
  });
  const view = (target: string, fixed: Point3, height: number): Sightline => ({
    key: { rule: 'driver-view', track: track.name, from },
    name: `${track.name} from the ${fromName(track, from)}`,
    heights: [height, trainEyeHeight(site)],
    required: board?.distance,
    target,
    scene,
    fixed,
    route: track,
    path,
    approaching: true,
    reach: REACH.driver,
  });
  const height = targetHeight(site);
  const edges = SIDES.map((side) => {
    const beyondGauge = (at: number): number =>
      offsetTowards(track, side, site.road.alignment.pointAt(at)) - site.gauge / 2 - site.structureGauge;
    const chainage = searchAlongRoad(site.road.alignment, track.rails[side], side, beyondGauge);
    const fixed = abovePoint(site, track, track.chainage, height, site.road.alignment.pointAt(chainage));
    return view(`the ${sideName(site, side)} side of the crossing`, fixed, height);
  });
  const views = [view('the crossing', abovePoint(site, track, track.chainage, height), height), ...edges];
  if (indicator) {
    const { at, height: up, onTrack } = indicator.post;
    views.push(view("the driver's indicator", abovePoint(site, track, onTrack!.chainage, up, at), up));
  }
  return { track, from, board, stops: stop !== undefined, indicator, views };
}

export const trainApproaches = perObject((site: Site): TrainApproach[] =>
  site.traits.locallyMonitored || site.type === 'open'
    ? site.tracks.flatMap((track) => SIDES.map((from) => approachOn(site, track, from)))
    : [],
);
