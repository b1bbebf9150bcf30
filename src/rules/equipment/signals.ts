import { metres, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { setbackAtChainage } from '../../site/clearance.ts';
import type { Post } from '../../site/layout/equipment.ts';
import { overridePath } from '../../site/layout/ids.ts';
import { railClearance } from '../../site/layout/rail-clearance.ts';
import { SIGNAL_CLEARANCE, SIGNAL_HEAD, SIGNAL_POSITION } from '../../standards/signals.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked, type Judged } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';
import { judgeToRail } from './to-rail.ts';

const roadSignals = ({ layout }: Scheme): Post[] => layout.posts.filter(({ kind }) => kind === 'road-signal');

function beforeBarrier(scheme: Scheme, signal: Post): Outcome[] {
  const barriers = closuresOf(scheme, 'barrier', signal.side);
  const [barrier] = barriers;
  if (!barrier || signal.id !== `signal.${signal.side}.left`) return [];
  const approach = scheme.approaches[signal.side!];
  const [setback, line] = [signal.values.setback!, barrier.values.setback!];
  const across = approach.across('left', signal.values.offset);
  const max = SIGNAL_POSITION.beforeBarrier[scheme.standard];
  return [
    judge({
      of: signal,
      clause: SIGNAL_POSITION.primary[scheme.standard],
      measured: setback - line,
      limits: { min: 0, max },
      needs: setback < line ? `it should be beside it, or up to ${metres(max)} before it` : undefined,
      // The clause sets no least distance, but has the signal next to the barrier's machine.
      outside: within(line - setback, { min: 0, max }) ? 'review' : 'fail',
      says: (_, signed) => `${signal.name} is ${signed('before', 'beyond')} the barrier`,
      cure: (by, under) =>
        under
          ? `Move the signal at least ${by} back.`
          : `Move the signal and the barrier at least ${by} closer together.`,
      fix: () =>
        automatic(scheme, 'Stand the signal beside the barrier', [signal], 'setback') ??
        automatic(scheme, 'Move the barrier back', barriers, 'setback'),
      working: worked("The signal's setback − the barrier's", { Signal: setback, Barrier: line }),
      span: [approach.at(line, across), signal.at],
    }),
  ];
}

function behindStopLine(scheme: Scheme, signal: Post): Outcome {
  const side = signal.side!;
  const approach = scheme.approaches[side];
  const [setback, line] = [
    signal.values.setback!,
    setbackAtChainage(scheme.crossing, side, scheme.layout.lines[side]),
  ];
  return judge({
    of: signal,
    part: 'stop-line',
    clause: SIGNAL_POSITION.stopLine[scheme.standard],
    measured: line - setback,
    limits: { min: 0 },
    needs: 'it should not stand before it',
    says: (_, signed) => `${signal.name} is ${signed('past', 'before')} the stop line`,
    cure: (by) =>
      `Move the signal forward, or the stop line back, by at least ${by}, so that a waiting driver can see it.`,
    fix: () =>
      automatic(
        scheme,
        'Put the signal past the stop line',
        [signal, { id: `stop-line.${side}` }],
        'setback',
      ),
    working: worked("The stop line's setback − the signal's", { 'Stop line': line, Signal: setback }),
    span: [signal.at, approach.at(line, approach.across(signal.hand!, signal.values.offset))],
  });
}

/** A driver may draw up level with the duplicate, where it is nearer the railway than the primary. */
function levelWithDuplicate(scheme: Scheme, signal: Post): Outcome[] {
  if (signal.id !== `signal.${signal.side}.right`) return [];
  const approach = scheme.approaches[signal.side!];
  const [kerb, centre] = [approach.half, 0].map((across) => approach.at(signal.values.setback!, across));
  const outcome = judgeToRail(scheme, {
    item: signal,
    part: 'vehicle',
    clause: SIGNAL_POSITION.levelWith[scheme.standard],
    clearance: railClearance(scheme.crossing, signal.side, kerb!, centre),
    min: scheme.structureGauge,
    subject: `A vehicle stopped level with the ${signal.name.toLowerCase()}`,
    gauge: true,
  });
  return outcome.status === 'pass' ? [] : [outcome];
}

export const signalPosition = equipmentRule({
  id: 'signal-position',
  title: 'Road signal position',
  group: 'Road, signals and markings',
  summary:
    'Each approach has a primary signal on the left, at most 1 m before the barrier (Ireland 2 m), and a duplicate on the right. No signal stands before the stop line, and a vehicle level with the duplicate is outside the structure gauge.',
  clauses: SIGNAL_POSITION.clauses,
  check: (scheme) =>
    roadSignals(scheme).flatMap((signal) => [
      ...beforeBarrier(scheme, signal),
      behindStopLine(scheme, signal),
      ...levelWithDuplicate(scheme, signal),
    ]),
});

function headroom(scheme: Scheme, signal: Post, over: 'overRoad' | 'overFootway'): Outcome {
  const { clauses, min } = SIGNAL_CLEARANCE[over];
  return judge({
    of: signal,
    part: 'headroom',
    clause: clauses[scheme.standard],
    measured: signal.height - SIGNAL_HEAD.height / 2,
    limits: { min },
    says: (value) =>
      `${signal.name} leaves ${value} of headroom over the ${over === 'overRoad' ? 'carriageway' : 'footway'}`,
    cure: (by) => `Raise it by at least ${by}.`,
    fix: () =>
      automatic(
        scheme,
        'Mount it as usual',
        [signal],
        'height',
        ...(over === 'overRoad' ? (['offset'] as const) : []),
      ),
    working: worked("Height of the board's middle − half its depth", {
      Height: signal.height,
      'Board depth': SIGNAL_HEAD.height,
    }),
    evidence: [{ kind: 'point', at: signal.at }],
  });
}

function clearancesOf(scheme: Scheme, signal: Post): Outcome[] {
  const { edge, lens } = SIGNAL_CLEARANCE;
  const approach = scheme.approaches[signal.side!];
  const { offset, setback } = signal.values as Required<Post['values']>;
  const inner = offset - signal.width / 2;
  const high = within(signal.height - SIGNAL_HEAD.height / 2, { min: edge.below });
  if (high && inner < 0) return [headroom(scheme, signal, 'overRoad')];

  const fromEdge = (part: 'edge' | 'lens', measured: number): Judged => ({
    of: signal,
    part,
    measured,
    limits: part === 'edge' ? { min: edge.min } : { min: lens.min, max: lens.max },
    clause: SIGNAL_CLEARANCE[part].clauses[scheme.standard],
    format: millimetres,
    says: (_, signed) =>
      `${signal.name} has its ${part === 'edge' ? 'board' : 'nearest lens'} ${signed('from', 'over')} the carriageway`,
    cure: (by, under) => `Move it at least ${by} ${under ? 'further from' : 'nearer to'} the road.`,
    fix: () => automatic(scheme, 'Mount it as usual', [signal], 'offset', 'width'),
    working: worked(`Offset − half the board's width${part === 'lens' ? ' + 360 mm to the lens' : ''}`, {
      Offset: offset,
      'Board width': signal.width,
    }),
    assumptions: [
      {
        label: 'Road signal board',
        value: `${millimetres(signal.width)} wide, with lenses 360 mm in from its edges`,
        path: [...overridePath(signal.id), 'width'],
      },
    ],
    span: [0, measured].map((from) => approach.at(setback, approach.across(signal.hand!, from))) as [
      Post['at'],
      Post['at'],
    ],
  });
  return [
    ...(high ? [] : [judge(fromEdge('edge', inner))]),
    judge(fromEdge('lens', inner + SIGNAL_HEAD.lensInset)),
    ...(inner < approach.footway[signal.hand!] && approach.footway[signal.hand!] > 0
      ? [headroom(scheme, signal, 'overFootway')]
      : []),
  ];
}

export const signalClearance = equipmentRule({
  id: 'signal-clearance',
  title: 'Road signal clearance',
  group: 'Road, signals and markings',
  summary:
    'Below 5 m a signal keeps 450 mm from the carriageway, and its nearest lens is 810 to 1,500 mm from it. Headroom is at least 2.1 m over a footway and 5.5 m over the road.',
  clauses: SIGNAL_CLEARANCE.clauses,
  check: (scheme) => roadSignals(scheme).flatMap((signal) => clearancesOf(scheme, signal)),
});
