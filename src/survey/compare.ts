import { difference, type Levels, type Stretch } from '../../geometry/chord/levels.ts';
import { worstChord } from '../../geometry/chord/worst-chord.ts';
import { metres, millimetres } from '../findings/format.ts';
import { InputError } from '../project/input-error.ts';
import type { HogCriteria } from './criteria.ts';
import { assessedWindow, railSpan, type SurveyLine } from './line.ts';
import { chainageText, someOf, stretchText } from './wording.ts';

/** A smaller change of level may be only the error of two surveys, metres. */
export const LEAST_MOVEMENT = 0.01;
/** If most of the road differs by more than this, the surveys are on different datums, metres. */
const DATUM_DIFFERENCE = 0.25;

/** Metres. Chainages are those of the later survey. */
export interface LineChange {
  name: string;
  /** Added to the earlier survey's chainages and levels to bring it onto the later one. */
  shift: { chainage: number; level: number };
  hogBefore?: number;
  hogAfter?: number;
  /** Each stretch that has moved, with its greatest change: positive is up. */
  moved: (Stretch & { change: number; at: number })[];
}

export interface Comparison {
  /** `index` is the line's in the later survey, and `before` its earlier levels, shifted. */
  lines: (LineChange & { index: number; before: Levels })[];
  /** Lines that are in only one survey. */
  unmatched: string[];
}

function movedStretches({ chainages, levels }: Levels): LineChange['moved'] {
  const moved: LineChange['moved'] = [];
  let open: LineChange['moved'][number] | undefined;
  levels.forEach((change, i) => {
    const at = chainages[i]!;
    if (Math.abs(change) < LEAST_MOVEMENT - 1e-9) open = undefined;
    else if (!open || change * open.change < 0) moved.push((open = { from: at, to: at, change, at }));
    else Object.assign(open, { to: at }, Math.abs(change) > Math.abs(open.change) && { change, at });
  });
  return moved;
}

function compareLine(
  earlier: SurveyLine,
  later: SurveyLine,
  { wheelbase, distance }: HogCriteria,
): LineChange & { before: Levels } {
  const middle = (line: SurveyLine): number => (railSpan(line).from + railSpan(line).to) / 2;
  const sameRails = (earlier.rails?.length ?? 0) > 1 && (later.rails?.length ?? 0) > 1;
  const along = sameRails ? middle(later) - middle(earlier) : 0;
  const chainages = earlier.chainages.map((at) => at + along);
  const raw = difference(later, { chainages, levels: earlier.levels });
  if (!raw) {
    throw new InputError({
      problem: 'the two surveys share no chainages',
      cure: 'Code the rails in both, so that they can be lined up.',
    });
  }
  const median = raw.levels.toSorted()[raw.levels.length >> 1]!;
  const up = Math.abs(median) > DATUM_DIFFERENCE ? median : 0;
  const hogOf = (line: SurveyLine): number | undefined =>
    worstChord(line, wheelbase, assessedWindow(line, distance))?.hog;
  return {
    name: later.name,
    shift: { chainage: along, level: up },
    hogBefore: hogOf(earlier),
    hogAfter: hogOf(later),
    moved: movedStretches({ chainages: raw.chainages, levels: raw.levels.map((change) => change - up) }),
    before: { chainages, levels: earlier.levels.map((level) => level + up) },
  };
}

/** Pairs lines by name, or in order if no name is shared, and lines them up by their rails. */
export function compareSurveys(
  earlier: readonly SurveyLine[],
  later: readonly SurveyLine[],
  criteria: HogCriteria,
): Comparison {
  const named = later.map(({ name }) =>
    earlier.find((line) => line.name.toLowerCase() === name.toLowerCase()),
  );
  const partners = named.some(Boolean) || earlier.length !== later.length ? named : earlier;
  const lines = later.flatMap((line, index) =>
    partners[index] ? { index, ...compareLine(partners[index], line, criteria) } : [],
  );
  if (lines.length === 0)
    throw new InputError({
      problem: 'the two surveys have no line in common',
      cure: 'Give the same line the same name in both.',
    });
  const unmatched = [
    ...later.filter((_, i) => !partners[i]),
    ...earlier.filter((line) => !partners.includes(line)),
  ];
  return { lines, unmatched: unmatched.map(({ name }) => name) };
}

/** What has happened to a line, in sentences. */
export function changeText({ shift, hogBefore, hogAfter, moved }: LineChange): string {
  const movements = moved
    .toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change))
    .map(
      (each) =>
        `${each.change > 0 ? 'up' : 'down'} ${millimetres(Math.abs(each.change))} at ${chainageText(each.at)}${each.to > each.from ? ` (${stretchText(each)})` : ''}`,
    );
  return [
    hogBefore !== undefined &&
      hogAfter !== undefined &&
      `The hog was ${millimetres(hogBefore)} and is now ${millimetres(hogAfter)}.`,
    movements.length > 0
      ? `Moved ${someOf(movements, 4)}.`
      : `Nothing has moved by ${millimetres(LEAST_MOVEMENT)} or more.`,
    Math.abs(shift.chainage) > 0.0005 &&
      `The earlier survey is shifted ${metres(shift.chainage)} along to match the rails.`,
    shift.level !== 0 && `The datums differ by ${metres(shift.level)}, which is taken out.`,
  ]
    .filter(Boolean)
    .join(' ');
}
