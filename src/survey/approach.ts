import { clipped, extentOf, inverted, levelAt, type Stretch } from '../../geometry/chord/levels.ts';
import { chordOver } from '../../geometry/chord/worst-chord.ts';
import type { Finding } from '../findings/finding.ts';
import { formatNumber, metres, millimetres } from '../findings/format.ts';
import { within } from '../findings/limits.ts';
import { STEEPEST_APPROACH } from '../standards/hog.ts';
import { assessedWindow, railSpan, type SurveyLine } from './line.ts';
import { chainageText, onLine } from './wording.ts';

// The source judges both by eye. These figures are ours, in metres.
/** A gradient is taken over this length, so that the texture of a dense survey does not count. */
const GRADIENT_BASE = 1;
const HOLLOW = { depth: 0.03, chord: 4, reach: 3 };

interface Spot {
  name: string;
  at: number;
  value: number;
}

/** The steepest base has one end or the other on a point. */
function steepestOn(line: SurveyLine, approach: Stretch): Spot[] {
  const part = clipped(line, approach);
  if (!part) return [];
  const { from, to } = extentOf(part);
  const base = Math.min(GRADIENT_BASE, to - from);
  const steepest = { name: line.name, at: from, value: 0 };
  for (const chainage of part.chainages) {
    for (const start of [Math.min(chainage, to - base), Math.max(chainage - base, from)]) {
      const value = Math.abs(levelAt(part, start + base) - levelAt(part, start)) / base;
      if (value > steepest.value) Object.assign(steepest, { at: start + base / 2, value });
    }
  }
  return [steepest];
}

function steepestApproach(line: SurveyLine, distance: number): Spot[] {
  const [window, rails] = [assessedWindow(line, distance), railSpan(line)];
  return [
    ...steepestOn(line, { from: window.from, to: rails.from }),
    ...steepestOn(line, { from: rails.to, to: window.to }),
  ];
}

function hollowOn(line: SurveyLine): Spot[] {
  const { from, to } = railSpan(line);
  const sag = chordOver(inverted(line), HOLLOW.chord, HOLLOW.depth, {
    from: from - HOLLOW.reach,
    to: to + HOLLOW.reach,
  });
  return sag ? [{ name: line.name, at: sag.at, value: sag.hog }] : [];
}

function gradientText(gradient: number): string {
  if (gradient < 1e-4) return 'level';
  const digits = [1, 2, 3, 6].find((places) => formatNumber(1 / gradient, places) !== '8') ?? 0;
  return `1 in ${formatNumber(1 / gradient, gradient < 0.05 ? 0 : digits)}`;
}

/** The approaches to a user worked crossing: no steeper than 1 in 8, and no hollow at the crossing. */
export function approachFinding(lines: readonly SurveyLine[], distance: number): Finding {
  const greatest = (spots: Spot[]): Spot | undefined => spots.sort((a, b) => b.value - a.value)[0];
  const where = ({ at, name }: Spot): string =>
    `at chainage ${chainageText(at)}${onLine(name, lines.length)}`;
  const steepest = greatest(lines.flatMap((line) => steepestApproach(line, distance)));
  const hollow = greatest(lines.flatMap(hollowOn));
  const base = { rule: 'approach-gradient', clause: 'NR/L3/TRK/4041 6.9.7.1' };
  if (!steepest)
    return {
      ...base,
      status: 'incomplete',
      message: 'There are no levels on the approaches.',
      cure: 'Take levels on both approaches.',
    };
  const sound = !hollow && within(steepest.value, { max: STEEPEST_APPROACH });
  return {
    ...base,
    status: sound ? 'pass' : 'review',
    measured: steepest.value,
    max: STEEPEST_APPROACH,
    message: `The steepest approach is ${gradientText(steepest.value)} ${where(steepest)}; allowed 1 in 8. There is ${hollow ? `a hollow ${millimetres(hollow.value, { max: HOLLOW.depth })} deep ${where(hollow)}` : 'no hollow at the crossing'}.`,
    cure: sound ? undefined : 'Confirm it with a gradient survey, and regrade the approach.',
    assumptions: [
      { label: 'Length over which a gradient is taken', value: metres(GRADIENT_BASE) },
      {
        label: 'A hollow',
        value: `over ${millimetres(HOLLOW.depth)} under a ${metres(HOLLOW.chord)} chord, within ${metres(HOLLOW.reach)} of the rails`,
      },
    ],
  };
}
