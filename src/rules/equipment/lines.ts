import { metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import type { Area, Marking, Post } from '../../site/layout/equipment.ts';
import { overridePath } from '../../site/layout/ids.ts';
import { railClearance } from '../../site/layout/rail-clearance.ts';
import { stopLineGap } from '../../site/layout/signals.ts';
import { GIVE_WAY_LINE, STOP_LINE, TACTILE } from '../../standards/markings.ts';
import type { Outcome } from '../rule.ts';
import { judge, signWords, worked, type Judged } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';
import { judgeToRail } from './to-rail.ts';

const linesOf = ({ layout }: Scheme, ...kinds: Marking['kind'][]): Marking[] =>
  layout.markings.filter(({ kind }) => kinds.includes(kind));

const signalAt = ({ layout }: Scheme, { side, hand = 'left' }: Marking): Post | undefined =>
  layout.posts.find(({ id }) => id === `signal.${side}.${hand}`);

/** How far a line lies before the signal on its own hand of the road. */
function beforeSignal(scheme: Scheme, line: Marking, signal: Post): Omit<Judged, 'limits' | 'cure'> {
  const approach = scheme.approaches[line.side!];
  const [setback, from] = [line.values.setback!, signal.values.setback!];
  const across = approach.across(signal.hand!);
  return {
    of: line,
    measured: setback - from,
    says: (_, signed) => `${line.name} is ${signed('before', 'past')} the signal`,
    fix: () =>
      automatic(scheme, 'Move the line to its usual place', [line], 'setback') ??
      automatic(scheme, 'Move the signal to its usual place', [signal], 'setback') ??
      automatic(scheme, 'Move the barrier back', closuresOf(scheme, 'barrier', line.side), 'setback'),
    working: worked("The line's setback − the signal's", { Line: setback, Signal: from }),
    span: [approach.at(from, across), approach.at(setback, across)],
    drives: { path: [...overridePath(line.id), 'setback'], base: from, factor: 1 },
  };
}

function stopLineDistance(scheme: Scheme, line: Marking, signal: Post): Outcome {
  const usual = stopLineGap(scheme);
  const furthest = scheme.type === 'aoc' ? STOP_LINE.noBarriers : usual;
  const about = { min: usual - STOP_LINE.about, max: furthest + STOP_LINE.about };
  const measure = beforeSignal(scheme, line, signal);
  const cure = (): string =>
    line.overridden
      ? `Move the line to about ${metres(usual)} before the signal.`
      : 'The rails or the duplicate signal keep the line back: move the primary signal, and any barrier, back towards it.';
  const limits = scheme.standard === 'gb' ? { min: 0, max: STOP_LINE.max } : { min: 0 };
  const most = limits.max === undefined ? '' : `, and at most ${metres(limits.max)}`;
  const outcome = judge({
    ...measure,
    limits,
    cure,
    needs: `it should be about ${metres(usual)} before it${most}`,
  });
  if (outcome.status !== 'pass' || within(measure.measured, about)) return outcome;
  const value = metres(measure.measured, about);
  const message = `${measure.says(value, signWords(value))}; it should be about ${metres(usual)}.`;
  return { ...outcome, status: 'review', message, cure: cure(), fix: measure.fix!() };
}

function stopLineOf(scheme: Scheme, line: Marking): Outcome[] {
  const signal = signalAt(scheme, line);
  const clearance = railClearance(scheme.crossing, line.side, ...line.edge!);
  const waiting = judgeToRail(scheme, {
    item: line,
    part: 'gauge',
    clearance,
    min: scheme.structureGauge,
    gauge: true,
  });
  return [
    ...(signal ? [stopLineDistance(scheme, line, signal)] : []),
    ...(waiting.status === 'pass' ? [] : [waiting]),
  ];
}

export const stopLine = equipmentRule({
  id: 'stop-line',
  title: 'Stop line',
  group: 'Road, signals and markings',
  summary:
    'About 1 m before the primary signal, or 2 m at an AOCL; more than 250 mm from that asks for review. In Great Britain it is at most 2.5 m. It lies outside the structure gauge.',
  clauses: STOP_LINE.clauses,
  check: (scheme) => linesOf(scheme, 'stop-line').flatMap((line) => stopLineOf(scheme, line)),
});

/** People do not wait at a line that is further back than the signal and the rails ask. */
function tooFarBack(scheme: Scheme, line: Marking, signal: Post): Outcome {
  const usual = scheme.type === 'aoc' ? STOP_LINE.noBarriers : GIVE_WAY_LINE.beforeSignal;
  return judge({
    ...beforeSignal(scheme, line, signal),
    part: 'far',
    clause: GIVE_WAY_LINE.pedestrian[scheme.standard],
    limits: { max: usual + STOP_LINE.about },
    outside: 'review',
    needs: `it should be about ${metres(usual)} before it`,
    cure: () => 'Move the line forward, as far as the signal and the rails allow.',
  });
}

/** At an open crossing, people on foot wait in line with the vehicles. */
function outOfLine(scheme: Scheme, line: Marking): Outcome[] {
  const vehicles = linesOf(scheme, 'give-way-line').find(({ side }) => side === line.side);
  if (!vehicles) return [];
  if (line === vehicles) return triangleOf(scheme, line);
  const [setback, from] = [line.values.setback!, vehicles.values.setback!];
  const outcome = judge({
    of: line,
    part: 'in-line',
    clause: GIVE_WAY_LINE.pedestrian[scheme.standard],
    measured: setback - from,
    limits: { min: -STOP_LINE.about, max: STOP_LINE.about },
    needs: 'they should be in line',
    outside: 'review',
    says: (_, signed) => `${line.name} is ${signed('before', 'past')} the give way line`,
    cure: () => 'Line them up.',
    fix: () => automatic(scheme, 'Line them up', [line, vehicles], 'setback'),
    working: worked('The difference of their setbacks', { 'For people': setback, 'For vehicles': from }),
    evidence: [{ kind: 'point', at: line.edge![0] }],
  });
  return outcome.status === 'pass' ? [] : [outcome];
}

function giveWayLineOf(scheme: Scheme, line: Marking): Outcome[] {
  const clause = GIVE_WAY_LINE[line.kind === 'give-way-line' ? 'vehicle' : 'pedestrian'][scheme.standard];
  const clearance = railClearance(scheme.crossing, line.side, ...line.edge!);
  const toRail = judgeToRail(scheme, { item: line, clearance, min: GIVE_WAY_LINE.fromRail, clause });
  const signal = signalAt(scheme, line);
  if (!signal) return [toRail, ...outOfLine(scheme, line)];
  // The template Order, which is for an ABCL, makes a least distance of the guide's "approximately".
  const ordered = scheme.type === 'abcl';
  const toSignal = judge({
    ...beforeSignal(scheme, line, signal),
    part: 'signal',
    clause,
    limits: { min: GIVE_WAY_LINE.beforeSignal - (ordered ? 0 : STOP_LINE.about) },
    outside: ordered ? 'fail' : 'review',
    cure: (by) => `Move the line at least ${by} back.`,
  });
  const heldBack = within(clearance.distance, { max: GIVE_WAY_LINE.fromRail + STOP_LINE.about });
  const others = [toSignal, ...(heldBack ? [] : [tooFarBack(scheme, line, signal)])];
  return [toRail, ...others.filter(({ status }) => status !== 'pass')];
}

/** The triangle warns of the give way line, so it lies before it. */
function triangleOf(scheme: Scheme, line: Marking): Outcome[] {
  const triangle = scheme.layout.markings.find(({ id }) => id === `triangle.${line.side}`);
  if (!triangle) return [];
  const [setback, from] = [triangle.values.setback!, line.values.setback!];
  const outcome = judge({
    of: triangle,
    clause: GIVE_WAY_LINE.vehicle[scheme.standard],
    measured: setback - from,
    limits: { min: 0 },
    needs: 'it should lie before it',
    says: (_, signed) => `${triangle.name} is ${signed('before', 'past')} the give way line`,
    cure: (by) => `Move it at least ${by} back.`,
    fix: () => automatic(scheme, 'Move it back', [triangle], 'setback'),
    working: worked('The difference of their setbacks', { Triangle: setback, Line: from }),
    evidence: [{ kind: 'point', at: triangle.lines[0]![0]! }],
  });
  return outcome.status === 'pass' ? [] : [outcome];
}

export const giveWayLine = equipmentRule({
  id: 'give-way-line',
  title: 'Give way line',
  group: 'Road, signals and markings',
  summary:
    'No part of a give way line, for vehicles or for people on foot, is within 2 m of a running edge. A line for people on foot lies about 1 m before its signal or, at an open crossing, in line with that for vehicles, whose triangle lies before it.',
  clauses: GIVE_WAY_LINE.clauses,
  needsWidth: 'position',
  check: (scheme) =>
    linesOf(scheme, 'give-way-line', 'pedestrian-line').flatMap((line) => giveWayLineOf(scheme, line)),
});

function thresholdOf(scheme: Scheme, paving: Area): Outcome[] {
  const lines = linesOf(scheme, 'pedestrian-line', 'stop-line').filter(({ side }) => side === paving.side);
  const line =
    lines.find(({ hand }) => hand === paving.hand) ??
    (scheme.standard === 'ie' && paving.hand === 'left' ? lines[0] : undefined);
  const barrier = scheme.layout.closures.find(({ side }) => side === paving.side);
  const mark = line ?? barrier;
  if (!mark) return [];
  const [setback, from] = [paving.values.setback!, mark.values.setback!];
  const what = line ? 'the line where people wait' : 'the barrier';
  return [
    judge({
      of: paving,
      measured: setback - from,
      limits: { min: 0 },
      needs: 'it should not pass it',
      says: (_, signed) => `${paving.name} ends ${signed('before', 'past')} ${what}`,
      cure: (by) => `Move it at least ${by} back.`,
      fix: () =>
        automatic(scheme, 'Move it back', [paving], 'setback') ??
        automatic(
          scheme,
          'Move the signal to its usual place',
          [{ id: `signal.${paving.side}.${paving.hand}` }],
          'setback',
        ),
      working: worked('The difference of their setbacks', { Paving: setback, Line: from }),
      evidence: [{ kind: 'point', at: paving.outline[0]! }],
    }),
  ];
}

export const tactileThreshold = equipmentRule({
  id: 'tactile-threshold',
  title: 'Tactile threshold',
  group: 'Road, signals and markings',
  summary: 'Tactile paving lies on the approach side of the line at which people wait, or of a full barrier.',
  clauses: TACTILE.clauses,
  check: (scheme) =>
    scheme.layout.areas
      .filter(({ kind }) => kind === 'tactile-paving')
      .flatMap((paving) => thresholdOf(scheme, paving)),
});
