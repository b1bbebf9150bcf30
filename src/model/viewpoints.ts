import type { Point3 } from '../../geometry/vector.ts';
import type { ViewEvidence } from '../findings/evidence.ts';
import { findingKey, type Finding } from '../findings/finding.ts';
import { capitalised } from '../findings/format.ts';
import { outward, SIDES, type Side } from '../project/terms.ts';
import { fromName, sideName } from '../site/names.ts';
import { eyeHeight, trainEyeHeight } from '../site/sight/heights.ts';
import type { Route, Site, Track } from '../site/site.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { middleChainage, TRACK_REACH } from './stations.ts';

/** Somebody's view, from the true level of their eye. */
export interface Viewpoint {
  id: string;
  /** Who is looking, and which of their views this is. */
  group: string;
  label: string;
  eye: Point3;
  look: Point3;
  /** Where a rule tested this view. */
  tested?: { finding: Finding; view: ViewEvidence };
}

/** Metres back from the railway, and along it, of the viewpoints that no rule places. */
const APPROACH = { road: 30, path: 12, train: 80 };

const TRAIN_DRIVER = 'Train driver';
const approaching = ({ traits }: Site): string =>
  traits.way === 'path' ? 'Approaching on foot' : 'Approaching driver';

function namesOf(site: Site, finding: Finding, view: ViewEvidence): Pick<Viewpoint, 'group' | 'label'> {
  const { rule, side = 'start', from = 'start', x } = finding;
  const track =
    site.tracks.find(({ name }) => name === finding.track) ??
    site.tracks[view.train?.track ?? 0] ??
    site.tracks[0]!;
  const which = site.tracks.length > 1 ? `, ${track.name}` : '';
  if (rule === 'driver-view')
    return { group: TRAIN_DRIVER, label: `From the ${fromName(track, from)}${which}` };
  if (!view.train) return { group: approaching(site), label: `Signals from the ${sideName(site, side)}` };
  const group = `${capitalised(sideName(site, side))} ${x === undefined ? 'decision point' : 'side'}`;
  return {
    group,
    label: `${x === undefined ? 'Looking' : `${x} m back, looking`} ${fromName(track, from)}${which}`,
  };
}

const testedViewpoints = (site: Site, findings: readonly Finding[]): Viewpoint[] =>
  findings.flatMap((finding) => {
    const view = finding.evidence?.find((evidence) => evidence.kind === 'view');
    if (!view) return [];
    const look = view.required ?? view.reached;
    return {
      id: findingKey(finding),
      ...namesOf(site, finding, view),
      eye: view.eye,
      look,
      tested: { finding, view },
    };
  });

const onRoute = ({ alignment }: Route, chainage: number): number =>
  Math.min(alignment.end, Math.max(alignment.start, chainage));

function approach(site: Site, side: Side): Viewpoint {
  const { road, rails, traits } = site;
  const onFoot = traits.way === 'path';
  const height = eyeHeight(site);
  const lane = traits.way === 'road' ? (-outward(side) * road.drawnWidth) / 4 : 0;
  const above = (chainage: number, offset: number): Point3 => ({
    ...road.alignment.pointAt(chainage, offset),
    z: surfaceOf(site).levelAt(chainage, offset) + height,
  });
  const eye = above(
    onRoute(road, rails[side] + outward(side) * (onFoot ? APPROACH.path : APPROACH.road)),
    lane,
  );
  return {
    id: `approach ${side}`,
    group: approaching(site),
    label: `From the ${sideName(site, side)}`,
    eye,
    look: above(middleChainage(site), 0),
  };
}

const overTrack = (track: Track, chainage: number, height: number): Point3 => ({
  ...track.alignment.pointAt(chainage),
  z: track.drawnLevelAt(chainage) + height,
});

function cab(site: Site, track: Track, from: Side): Viewpoint {
  const height = trainEyeHeight(site);
  return {
    id: `cab ${track.index} ${from}`,
    group: TRAIN_DRIVER,
    label: `From the ${fromName(track, from)}${site.tracks.length > 1 ? `, ${track.name}` : ''}`,
    eye: overTrack(track, onRoute(track, track.chainage + outward(from) * APPROACH.train), height),
    look: overTrack(track, track.chainage, 1),
  };
}

/** Every view that a rule tested, and those of the road user and the train driver where none did. */
export function viewpointsOf(site: Site, findings: readonly Finding[]): Viewpoint[] {
  const tested = testedViewpoints(site, findings);
  const cabs = site.tracks.flatMap((track) => SIDES.map((from) => cab(site, track, from)));
  const others = [...SIDES.map((side) => approach(site, side)), ...cabs];
  return [
    ...tested,
    ...others.filter(
      ({ group, label }) => !tested.some((view) => view.group === group && view.label === label),
    ),
  ];
}

/** The train of a tested view. Distances run along its track from the crossing. */
export interface Approach {
  track: Track;
  required?: number;
  /** Where the unbroken view ends. */
  reached: number;
  furthest: number;
  chainageAt: (distance: number) => number;
  /** The point on the train that must be seen. */
  targetAt: (distance: number) => Point3;
}

export function approachOf(site: Site, { tested }: Viewpoint): Approach | undefined {
  const train = tested?.view.train;
  const track = train && site.tracks[train.track];
  if (!track) return undefined;
  const way = outward(tested.finding.from ?? 'end');
  const distanceTo = (chainage: number): number => (chainage - track.chainage) * way;
  const chainageAt = (distance: number): number => track.chainage + way * distance;
  const height = tested.view.reached.z - track.drawnLevelAt(train.reached);
  return {
    track,
    required: train.required === undefined ? undefined : distanceTo(train.required),
    reached: distanceTo(train.reached),
    furthest: distanceTo(onRoute(track, chainageAt(TRACK_REACH))),
    chainageAt,
    targetAt: (distance) => overTrack(track, chainageAt(distance), height),
  };
}
