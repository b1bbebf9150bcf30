import { capitalised, formatNumber } from '../../findings/format.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import { KMH, MPH } from '../../project/units.ts';
import { RAIL_BOARDS } from '../../standards/boards.ts';
import { WHISTLE } from '../../standards/sighting.ts';
import { fromName } from '../names.ts';
import { whistleDistance } from '../sight/whistle.ts';
import type { Track } from '../site.ts';
import { secondsForLength } from '../traffic/strike-in.ts';
import type { Post } from './equipment.ts';
import { trackItemId } from './ids.ts';
import type { Inputs } from './inputs.ts';
import { OFFERED, required, usual, type Placer, type Want } from './placer.ts';
import { railClearance } from './rail-clearance.ts';
import { PLATE_WIDTH } from './roadside.ts';

const RULE = 'rail-boards';
/** Drawn where the project does not say; the rules then report what is missing. */
const STAND_IN = { brakingRate: 0.5, speed: 30 * MPH };
const PROTECTING_SIGNAL = 200;

const FAMILIES = {
  indicator: { title: "driver's indicator", kind: 'driver-indicator', height: 2.5 },
  'speed-board': { title: 'speed board', kind: 'board', diagram: 'speed', height: 2.2 },
  'warning-board': { title: 'advance warning board', kind: 'board', diagram: 'warning', height: 2.2 },
  'stop-board': { title: 'stop board', kind: 'board', diagram: 'stop', height: 1.8 },
  'whistle-board': { title: 'whistle board', kind: 'board', diagram: 'whistle', height: 2.2 },
  'protecting-signal': { title: 'protecting signal', kind: 'protecting-signal', height: 3.3 },
  'strike-in': { title: 'strike-in point', kind: 'strike-in', height: 0 },
} satisfies Record<string, Pick<Post, 'kind' | 'diagram' | 'height'> & { title: string }>;

/** Metres to slow from one speed to another. */
export const brakingDistance = (from: number, to: number, rate: number): number =>
  Math.max(0, from ** 2 - to ** 2) / (2 * rate);

/** A train that slows from the line's speed as late as it may, and holds the crossing speed from its board. */
export interface TrainRun {
  line: number;
  crossing: number;
  rate: number;
  /** Metres from the crossing's edge. */
  board: number;
}

/** Metres that it runs in its last `time` seconds before the crossing. */
export function distanceRun({ line, crossing, rate, board }: TrainRun, time: number): number {
  const beforeBoard = time - Math.max(0, board) / crossing;
  if (beforeBoard <= 0 || line <= crossing) return crossing * time;
  const braking = Math.min(beforeBoard, (line - crossing) / rate);
  return crossing * time + (rate * braking ** 2) / 2 + (line - crossing) * (beforeBoard - braking);
}

/** Where there is no speed board, trains keep one speed. */
export function trainRun(track: Track, crossing: number, board: number | undefined): TrainRun {
  const line = board === undefined ? crossing : (track.speed ?? crossing);
  return { line, crossing, rate: track.spec.brakingRate ?? STAND_IN.brakingRate, board: board ?? 0 };
}

export function stopBoardLimit({ type, traits }: Pick<Inputs, 'type' | 'traits'>): typeof RAIL_BOARDS.stop {
  if (type === 'open') return RAIL_BOARDS.openStop;
  return traits.locallyMonitored ? RAIL_BOARDS.stop : RAIL_BOARDS.staffStop;
}

/** One track, as the trains from one direction see it. Distances run back from the road's centre line. */
class RailApproach {
  constructor(
    private readonly placer: Placer,
    readonly track: Track,
    private readonly from: Side,
    /** The distance at which the crossing's surface begins. */
    readonly edge: number,
  ) {}

  /** Gives the distance at which the item stands, if it is placed. */
  place(
    family: keyof typeof FAMILIES,
    want: Want,
    usualDistance: number,
    legend?: string,
  ): number | undefined {
    const { placer, track, from } = this;
    const { title, ...face } = FAMILIES[family];
    const name = `${capitalised(title)}, ${track.name} from the ${fromName(track, from)}`;
    const slot = placer.slot(trackItemId(`${family}.${from}`, track.index), name, want);
    if (!slot) return undefined;
    const { distance = usualDistance } = slot.set;
    const chainage = track.chainage + outward(from) * distance;
    const offset = family === 'strike-in' ? undefined : (slot.set.offset ?? this.clearOffset(chainage));
    placer.layout.posts.push({
      ...slot.item,
      ...face,
      legend,
      at: track.alignment.pointAt(chainage, -outward(from) * (offset ?? 0)),
      facing: track.alignment.poseAt(chainage).heading + (from === 'start' ? Math.PI : 0),
      width: PLATE_WIDTH,
      onTrack: { track: track.index, chainage, from },
      values: offset === undefined ? { distance } : { distance, offset },
    });
    return distance;
  }

  /** From the track's centre: on the driver's left if there is room, and otherwise in the nearest clear place. */
  private clearOffset(chainage: number): number {
    const { crossing, structureGauge } = this.placer.inputs;
    const room = structureGauge + PLATE_WIDTH / 2;
    const nearest = crossing.gauge / 2 + room + 0.1;
    if (crossing.tracks.length === 1) return nearest;
    const isClear = (offset: number): boolean =>
      railClearance(crossing, undefined, this.track.alignment.pointAt(chainage, -outward(this.from) * offset))
        .distance >= room;
    for (let offset = nearest; offset < 50; offset += 1.2) {
      const clear = [offset, -offset].find(isClear);
      if (clear !== undefined) return clear;
    }
    return nearest;
  }
}

/** The boards for a driver who must be able to stop short of the crossing. */
function placeDriversBoards(placer: Placer, approach: RailApproach, stop: number | undefined): void {
  const { type, traits, standard, crossingSpeeds } = placer.inputs;
  const { track, edge } = approach;
  const rate = track.spec.brakingRate ?? STAND_IN.brakingRate;
  const known = crossingSpeeds[track.index];
  const [line, speed] = [track.speed ?? known ?? STAND_IN.speed, known ?? STAND_IN.speed];
  const beside = edge + RAIL_BOARDS.indicator.usual;
  if (type === 'tmo') approach.place('indicator', OFFERED, stop ?? beside);
  if (traits.locallyMonitored)
    approach.place('indicator', required(RAIL_BOARDS.indicator.clauses, RULE), stop ?? beside);

  const warning = required(RAIL_BOARDS.warning.clauses, RULE);
  if (stop !== undefined || type === 'tmo') {
    approach.place('warning-board', warning, (stop ?? edge) + Math.ceil(brakingDistance(line, 0, rate)));
    return;
  }
  const figure = known && formatNumber(known / (standard === 'gb' ? MPH : KMH), 0);
  const usualBoard = Math.min(RAIL_BOARDS.speed.max, Math.ceil(beside + brakingDistance(speed, 0, rate)));
  const legend = figure ? `${figure}${type === 'open' ? ' W' : ''}` : undefined;
  const board =
    approach.place('speed-board', required(RAIL_BOARDS.speed.clauses, RULE), usualBoard, legend) ??
    usualBoard;
  const slowing = Math.max(RAIL_BOARDS.warning.sameSpeed, brakingDistance(line, speed, rate));
  const stopping = edge + brakingDistance(line, 0, rate);
  approach.place('warning-board', warning, board + Math.ceil(Math.max(slowing, stopping - board)));
}

function placeBoards(placer: Placer, approach: RailApproach): void {
  const { type, traits, standard, decision } = placer.inputs;
  if (decision) {
    const distance = whistleDistance(decision.warning.none, approach.track.speed ?? STAND_IN.speed);
    return void approach.place('whistle-board', 'optional', Math.min(WHISTLE.furthest, distance), 'W');
  }
  if (type === 'ahb') return;
  const driverDecides = traits.locallyMonitored || type === 'open' || type === 'tmo';
  const { clauses, min } = stopBoardLimit(placer.inputs);
  const want = type === 'tmo' ? required(clauses, RULE) : 'optional';
  const mayStop = driverDecides || type === 'mcg' || type === 'mcb';
  const stop = mayStop ? approach.place('stop-board', want, approach.edge + min, 'Stop') : undefined;
  if (driverDecides || stop !== undefined) return placeDriversBoards(placer, approach, stop);
  const protection = {
    gb: `ORR 2011 ${type === 'mcg' ? '2.39' : type === 'mcb-od' ? '2.67' : '2.54'}`,
    ie: 'RSC-G-006-B 5.4.3, 5.5.3',
  };
  const need = standard === 'ie' && type === 'mcg' ? usual : required;
  approach.place('protecting-signal', need(protection, RULE), approach.edge + PROTECTING_SIGNAL);
}

/** Seconds of warning, where trains start one. */
function strikeInSeconds({ inputs, layout }: Placer, crossingLength: number): number | undefined {
  if (inputs.strikeInTime !== undefined) return inputs.strikeInTime + secondsForLength(crossingLength);
  const lights = layout.posts.filter(({ kind }) => kind === 'stop-light');
  const times = lights.map(
    ({ values }) => inputs.decision!.warning[values.white ? 'white-light' : 'stop-lights'],
  );
  return times.length > 0 ? Math.max(...times) : undefined;
}

export function placeLineside(placer: Placer, crossingLength: number): void {
  const strikeIn = (placer.layout.strikeInTime = strikeInSeconds(placer, crossingLength));
  const { crossing, crossingSpeeds } = placer.inputs;
  for (const track of crossing.tracks) {
    for (const from of SIDES) {
      const edge = (placer.layout.extents[track.index]![from] - track.chainage) * outward(from);
      const approach = new RailApproach(placer, track, from, edge);
      placeBoards(placer, approach);
      const speed = crossingSpeeds[track.index];
      if (strikeIn === undefined || speed === undefined) continue;
      const boardId = trackItemId(`speed-board.${from}`, track.index);
      const board = placer.layout.posts.find(({ id }) => id === boardId);
      const run = trainRun(track, speed, board && board.values.distance! - edge);
      approach.place(
        'strike-in',
        required(RAIL_BOARDS.strikeIn.clauses, RULE),
        edge + distanceRun(run, strikeIn),
      );
    }
  }
}
