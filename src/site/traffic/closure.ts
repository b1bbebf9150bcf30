import type { Assumption } from '../../findings/finding.ts';
import { metres, seconds, speed } from '../../findings/format.ts';
import type { Limits } from '../../findings/limits.ts';
import { MPH } from '../../project/units.ts';
import {
  ASSUMED_CLOSURE,
  IRISH_EXIT_DELAY,
  SEQUENCE_CLAUSES,
  TIMINGS,
  type TimedStep,
} from '../../standards/closure.ts';
import type { Site } from '../site.ts';
import { crossingSpeed, strikeInTime } from './strike-in.ts';

/** Seconds from the start of the sequence. Phases overlap. */
export interface Phase {
  id: 'amber' | 'red' | 'audible' | 'wait' | 'entrance' | 'exit' | 'approach' | 'train' | 'raising';
  name: string;
  from: number;
  to: number;
  /** On its duration. */
  limits?: Limits;
}

export interface ClosureSequence {
  phases: Phase[];
  /** When the front of the train reaches the road. */
  arrival: number;
  /** When the road is open again. */
  duration: number;
  /** False where nothing shuts the road and users judge for themselves. */
  closesRoad: boolean;
  /** m/s over the crossing, and metres. */
  trainSpeed: number;
  trainLength: number;
  clause?: string;
  assumptions: Assumption[];
}

export interface ClosureState {
  /** Red lights flash. */
  lights: 'off' | 'amber' | 'red';
  audible: boolean;
  /** 0 is open to the road and 1 is shut. Gates and half barriers follow `entrance`; right-hand barriers `exit`. */
  entrance: number;
  exit: number;
  /** Metres that the front of the train has still to run to the road; negative once past. */
  trainDistance: number;
}

/** To play the sequence where no speed is given, and for a train that starts from a stop board. */
const STAND_IN_SPEED = 40 * MPH;
const RESTARTING_SPEED = 10 * MPH;

type Span = Pick<Phase, 'from' | 'to' | 'limits'>;

function step({ project, standard, traits }: Site, key: TimedStep, from: number): Span {
  if (traits.closure === 'gates')
    return { from, to: from + (project.closure?.[key] ?? ASSUMED_CLOSURE.gates) };
  const { min, max, usual } = TIMINGS[standard][key];
  return { from, to: from + (project.closure?.[key] ?? usual), limits: { min, max } };
}

function shutting(site: Site): Phase[] {
  const { closure } = site.traits;
  if (closure === 'gates') return [{ id: 'entrance', name: 'Gates close', ...step(site, 'lowering', 0) }];
  const amber: Phase = { id: 'amber', name: 'Amber', ...step(site, 'amber', 0) };
  if (closure === 'none') return [amber];
  const wait: Phase = { id: 'wait', name: 'Red before barriers move', ...step(site, 'red', amber.to) };
  const entrance = step(site, 'lowering', wait.to);
  if (closure === 'half-barriers')
    return [amber, wait, { id: 'entrance', name: 'Barriers lower', ...entrance }];
  const exit = step(site, 'lowering', site.standard === 'ie' ? wait.to + IRISH_EXIT_DELAY : entrance.to);
  return [
    amber,
    wait,
    { id: 'entrance', name: 'Entrance barriers lower', ...entrance },
    { id: 'exit', name: 'Exit barriers lower', ...exit },
  ];
}

function opening(site: Site, cleared: number): Phase[] {
  if (site.traits.closure === 'none') return [];
  const name = site.traits.closure === 'gates' ? 'Gates open' : 'Barriers rise';
  return [{ id: 'raising', name, ...step(site, 'raising', cleared) }];
}

/** British reds go out as the barriers start up (at 45° where train crew work them); Irish ones once they are up. */
function warnings(site: Site, shut: Phase[], cleared: number, open: number, automatic: boolean): Phase[] {
  if (!site.traits.roadSignals) return [];
  const britishEnd = site.type === 'tmo' ? (cleared + open) / 2 : cleared;
  const end = site.standard === 'ie' ? open : britishEnd;
  return [
    { id: 'red', name: 'Red lights flash', from: shut[0]!.to, to: end },
    { id: 'audible', name: 'Audible warning', from: 0, to: automatic ? end : shut.at(-1)!.to },
  ];
}

/** The slowest track's train, which holds the road longest. */
function trainOf(site: Site): Pick<ClosureSequence, 'trainSpeed' | 'trainLength' | 'assumptions'> {
  const speeds = site.tracks.flatMap((track) => crossingSpeed(site, track) ?? []);
  const known = site.type !== 'tmo' && speeds.length > 0;
  const standIn = site.type === 'tmo' ? RESTARTING_SPEED : STAND_IN_SPEED;
  const trainLength = site.project.closure?.trainLength ?? ASSUMED_CLOSURE.trainLength;
  const assumptions: Assumption[] = [
    { label: 'Train length', value: metres(trainLength), path: ['closure', 'trainLength'] },
    ...(known ? [] : [{ label: 'Train speed over the crossing', value: speed(standIn, site.standard) }]),
  ];
  return { trainSpeed: known ? Math.min(...speeds) : standIn, trainLength, assumptions };
}

/**
 * One train's passage, from the first warning until the road is open. Where users judge for themselves,
 * it starts `warningTime` seconds before the train arrives.
 */
export function closureSequence(
  site: Site,
  crossingLength: number,
  warningTime = ASSUMED_CLOSURE.inView,
): ClosureSequence {
  const { traits, road, tracks, project, type } = site;
  const train = trainOf(site);
  const across = road.drawnWidth + road.footways.left + road.footways.right;
  const passing = (train.trainLength + across / Math.sin(tracks[0]!.skew)) / train.trainSpeed;
  const passes = (from: number): Phase => ({ id: 'train', name: 'Train passes', from, to: from + passing });
  if (traits.userDecides || type === 'open') {
    const phases: Phase[] = [
      { id: 'approach', name: 'Warning of the train', from: 0, to: warningTime },
      passes(warningTime),
    ];
    return { ...train, phases, arrival: warningTime, duration: warningTime + passing, closesRoad: false };
  }

  const shut = shutting(site);
  const shutAt = shut.at(-1)!.to;
  const least = strikeInTime(site, crossingLength);
  const wait = project.closure?.approach ?? ASSUMED_CLOSURE[type === 'tmo' ? 'fromStopBoard' : 'fromSignal'];
  const arrival = least ?? shutAt + wait;
  const approach: Phase =
    least === undefined
      ? { id: 'approach', name: 'Train is cleared and approaches', from: shutAt, to: arrival }
      : { id: 'approach', name: 'Strike-in to arrival', from: 0, to: arrival, limits: { min: least } };
  const open = opening(site, arrival + passing);
  const duration = open[0]?.to ?? arrival + passing;
  if (least === undefined)
    train.assumptions.push({
      label: 'Road shut before the train arrives',
      value: seconds(wait),
      path: ['closure', 'approach'],
    });
  if (traits.closure === 'gates')
    train.assumptions.push({
      label: 'Time to swing the gates',
      value: seconds(shutAt),
      path: ['closure', 'lowering'],
    });
  const signals = warnings(site, shut, arrival + passing, duration, least !== undefined);
  const phases = [...shut, approach, passes(arrival), ...open, ...signals];
  return {
    ...train,
    phases,
    arrival,
    duration,
    closesRoad: true,
    clause: SEQUENCE_CLAUSES[site.standard][type],
  };
}

/** The lights, barriers and train at a time in seconds. Before 0 and after the end the road is open. */
export function closureStateAt({ phases, arrival, trainSpeed }: ClosureSequence, time: number): ClosureState {
  const phase = (id: Phase['id']): Phase | undefined => phases.find((other) => other.id === id);
  const during = (id: Phase['id']): boolean =>
    phases.some((p) => p.id === id && time >= p.from && time < p.to);
  const progress = (of?: Phase): number =>
    of ? Math.min(1, Math.max(0, (time - of.from) / (of.to - of.from))) : 0;
  const raised = progress(phase('raising'));
  return {
    lights: (['amber', 'red'] as const).find(during) ?? 'off',
    audible: during('audible'),
    entrance: progress(phase('entrance')) - raised,
    exit: progress(phase('exit') ?? phase('entrance')) - raised,
    trainDistance: (arrival - time) * trainSpeed,
  };
}
