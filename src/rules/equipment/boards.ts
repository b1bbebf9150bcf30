import type { Assumption } from '../../findings/finding.ts';
import { formatNumber, metres, seconds, speed } from '../../findings/format.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import type { Post } from '../../site/layout/equipment.ts';
import { trackItemId } from '../../site/layout/ids.ts';
import { brakingDistance, distanceRun, stopBoardLimit, trainRun } from '../../site/layout/lineside.ts';
import type { Track } from '../../site/site.ts';
import { RAIL_BOARDS } from '../../standards/boards.ts';
import { ARRIVAL } from '../../standards/closure.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked, type Judged } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

/** What the trains on one track, from one direction, pass. */
interface Run {
  scheme: Scheme;
  track: Track;
  from: Side;
  /** From the road's centre line to the near edge of the crossing's surface. */
  edge: number;
  post: (family: string) => Post | undefined;
}

/** How far a post stands before the crossing's edge, or before another post. */
function before({ scheme, track, from, edge }: Run, post: Post, other?: Post): Omit<Judged, 'limits'> {
  const [distance, origin] = [post.values.distance!, other?.values.distance ?? edge];
  const what = other ? `the ${other.diagram} board` : 'the crossing';
  const points = track.alignment
    .tessellate({
      from: track.chainage + outward(from) * origin,
      to: post.onTrack!.chainage,
      tolerance: 0.25,
    })
    .map(({ x, y }) => ({ x, y }));
  return {
    of: post,
    track: track.name,
    from,
    measured: distance - origin,
    says: (_, signed) => `${post.name} is ${signed('before', 'past')} ${what}`,
    cure: (by, under) => `Move it at least ${by} ${under ? 'further out' : 'nearer'}.`,
    fix: () => automatic(scheme, 'Move it to its usual place', [post], 'distance'),
    working: worked(
      `Along the track: its distance from the road's centre − that of ${other ? what : "the crossing's edge"}`,
      { Distance: distance, Less: origin },
    ),
    evidence: [{ kind: 'stretch', state: 'measured', points, label: metres(distance - origin) }],
  };
}

/** A distance that is only usual asks for review, but a post that trains reach after the crossing protects nothing. */
const reviewIfBefore = ({ edge }: Run, post: Post): 'review' | 'fail' =>
  post.values.distance! < edge ? 'fail' : 'review';

function stopBoard(run: Run, board: Post): Outcome {
  const limit = stopBoardLimit(run.scheme);
  const outside = limit === RAIL_BOARDS.staffStop ? reviewIfBefore(run, board) : 'fail';
  return judge({
    ...before(run, board),
    clause: limit.clauses[run.scheme.standard],
    limits: { min: limit.min },
    outside,
  });
}

function indicator(run: Run, post: Post): Outcome {
  const { clauses, usual, about } = RAIL_BOARDS.indicator;
  const stop = run.post('stop-board');
  const atBoard = stop && post.values.distance! - run.edge > usual + about;
  const limits = atBoard ? { min: -about, max: about } : { min: usual - about, max: usual + about };
  return judge({
    ...before(run, post, atBoard ? stop : undefined),
    clause: clauses[run.scheme.standard],
    limits,
    outside: reviewIfBefore(run, post),
  });
}

function warningBoard(run: Run, post: Post): Outcome[] {
  const { scheme, track, from } = run;
  const { clauses, sameSpeed } = RAIL_BOARDS.warning;
  const board = run.post('stop-board') ?? run.post('speed-board');
  if (!board) return [];
  const clause = clauses[scheme.standard];
  const [line, rate] = [track.speed, track.spec.brakingRate];
  const slowTo = board.diagram === 'stop' ? 0 : scheme.crossingSpeeds[track.index];
  const measure = { ...before(run, post, board), clause };
  if (line !== undefined && slowTo! >= line)
    return [judge({ ...measure, limits: { min: sameSpeed }, outside: 'review' })];
  if (line === undefined || rate === undefined) {
    const missing = line === undefined ? 'speed' : 'braking rate';
    const message = `${post.name} must leave room to brake, but the track's ${missing} is not given.`;
    return [
      {
        status: 'incomplete',
        track: track.name,
        from,
        item: post.id,
        clause,
        message,
        cure: `Give the track's ${missing}.`,
      },
    ];
  }
  // A driver who brakes at the warning must also be able to stop short of the crossing.
  const toStop = brakingDistance(line, 0, rate) - (board.values.distance! - run.edge);
  const braking = `${formatNumber(rate, 3)} m/s²`;
  const assumptions: Assumption[] = [
    { label: `Braking rate on ${track.name}`, value: braking, path: ['tracks', track.index, 'brakingRate'] },
  ];
  const inputs: [string, string][] = [
    ['Line speed', speed(line, scheme.standard)],
    ['Speed at the board', speed(slowTo!, scheme.standard)],
    ['Braking rate', braking],
  ];
  const working = {
    formula:
      '(line speed² − speed at the board²) ÷ (2 × braking rate), or more if needed to stop short of the crossing',
    inputs,
  };
  return [
    judge({
      ...measure,
      limits: { min: Math.max(brakingDistance(line, slowTo!, rate), toStop) },
      assumptions,
      working,
    }),
  ];
}

function protectingSignal(run: Run, post: Post): Outcome {
  const { clauses, min, max } = RAIL_BOARDS.protecting;
  const measure = { ...before(run, post), clause: clauses[run.scheme.standard] };
  const assumptions =
    run.scheme.standard === 'ie'
      ? [{ label: 'Range for a protecting signal', value: 'as in Great Britain' }]
      : undefined;
  return judge({ ...measure, limits: { min, max }, outside: reviewIfBefore(run, post), assumptions });
}

function strikeIn(run: Run, post: Post): Outcome {
  const { scheme, track, edge } = run;
  const { standard } = scheme;
  const time = scheme.layout.strikeInTime!;
  const board = run.post('speed-board');
  const train = trainRun(track, scheme.crossingSpeeds[track.index]!, board && board.values.distance! - edge);
  const slows = train.line > train.crossing;
  const unknown = board && (track.speed === undefined || (slows && track.spec.brakingRate === undefined));
  const timed = !unknown && standard === 'gb' && !scheme.traits.userDecides && !run.post('stop-board');
  const inputs: [string, string][] = [
    ['Warning time', seconds(time)],
    ['Train speed', speed(train.crossing, standard)],
  ];
  if (slows) inputs.push(['Line speed', speed(train.line, standard)], ['Speed board', metres(train.board)]);
  const formula = `How far from the crossing's edge a train is at the warning time${timed ? `, and at ${ARRIVAL.half} s` : ''}${slows ? ', if it brakes as late as it may for the speed board' : ''}`;
  const outcome = judge({
    ...before(run, post),
    clause: RAIL_BOARDS.strikeIn.clauses[standard],
    limits: {
      min: unknown ? time * train.crossing : distanceRun(train, time),
      max: timed ? distanceRun(train, Math.max(time, ARRIVAL.half)) : undefined,
    },
    working: { formula, inputs },
  });
  if (!unknown || outcome.status !== 'pass') return outcome;
  return {
    ...outcome,
    status: 'incomplete',
    message: `${post.name} must allow for trains that are still slowing, which goes by the track's speed and braking rate.`,
    cure: `Give the track's ${track.speed === undefined ? 'speed' : 'braking rate'}.`,
  };
}

const CHECKS: Record<string, (run: Run, post: Post) => Outcome | Outcome[]> = {
  'stop-board': stopBoard,
  indicator,
  'warning-board': warningBoard,
  'protecting-signal': protectingSignal,
  'strike-in': strikeIn,
};

function checkRun(scheme: Scheme, track: Track, from: Side): Outcome[] {
  const { posts, extents } = scheme.layout;
  const post = (family: string): Post | undefined => {
    const id = trackItemId(`${family}.${from}`, track.index);
    return posts.find((other) => other.id === id);
  };
  const run = {
    scheme,
    track,
    from,
    post,
    edge: (extents[track.index]![from] - track.chainage) * outward(from),
  };
  return Object.entries(CHECKS).flatMap(([family, check]) => {
    const found = post(family);
    return found ? check(run, found) : [];
  });
}

export const railBoards = equipmentRule({
  id: 'rail-boards',
  title: 'Boards, indicators and strike-in points',
  group: 'Railway side',
  summary:
    "From the crossing's edge: a stop board at least 50 m (open crossing 25 m); the driver's indicator about 5 m, or at the stop board; the advance warning board at braking distance, or 100 m where trains need not slow; a protecting signal 50 to 600 m (review); a strike-in point at least the warning time away, allowing for trains that are still slowing, and at a British automatic crossing at most 50 s.",
  clauses: RAIL_BOARDS.clauses,
  needsWidth: 'position',
  check: (scheme) =>
    scheme.crossing.tracks.flatMap((track) => SIDES.flatMap((from) => checkRun(scheme, track, from))),
});
