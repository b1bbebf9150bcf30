// What a survey's report says beside its verdict.
import { worstChord, type Chord } from '../../geometry/chord/worst-chord.ts';
import type { Stretch } from '../../geometry/chord/levels.ts';
import type { Finding } from '../findings/finding.ts';
import { counted, metres, millimetres } from '../findings/format.ts';
import {
  CATEGORIES,
  HOG_LIMITS,
  lowerCategories,
  WHEEL_TRACK_OFFSET,
  type HogCategory,
} from '../standards/hog.ts';
import { assessLines, type HogAssessment } from './assess.ts';
import { criteriaFor, greatestHog, type HogCriteria } from './criteria.ts';
import type { SurveyLine } from './line.ts';
import { chainageText, hogText, onLine, someOf, stretchText } from './wording.ts';

const remark = (rule: string, clause: string, message: string, rest?: Partial<Finding>): Finding => ({
  rule,
  status: 'info',
  clause: `NR/L3/TRK/4041 ${clause}`,
  message,
  ...rest,
});

export function railRemarks(lines: readonly SurveyLine[]): Finding[] {
  const cure = 'Code each rail "Rail", or give the chainages of the outermost two (--rails).';
  const which = (test: (count: number) => boolean): string[] =>
    lines.filter(({ rails = [] }) => test(rails.length)).map(({ name }) => name);
  const on = (names: string[]): string => (names.length < lines.length ? ` on ${someOf(names)}` : '');
  const [none, odd] = [which((count) => count === 0), which((count) => count % 2 === 1)];
  const messages = [
    none.length > 0 &&
      `The rails' positions are unknown${on(none)}, so the whole survey is assessed and distances are taken from its middle.`,
    odd.length > 0 && `An odd number of rails is marked${on(odd)}, so one more is allowed for on each side.`,
  ].filter(Boolean);
  return messages.length > 0 ? [remark('survey-rails', 'D.3', messages.join(' '), { cure })] : [];
}

export function lineRemarks({ length }: readonly SurveyLine[]): Finding[] {
  const message = `The result is for ${counted(length, 'line')} only. The standard checks the centre line, ${metres(WHEEL_TRACK_OFFSET)} each side of it, and any turning path.`;
  return length < 3 ? [remark('survey-lines', 'D.2', message)] : [];
}

export function stretchRemarks(lines: readonly { name: string; over: Stretch[] }[]): Finding[] {
  const parts = lines.flatMap(({ name, over }) =>
    over.length > 0 ? `${someOf(over.map(stretchText), 12)}${onLine(name, lines.length)}` : [],
  );
  return parts.length > 0
    ? [remark('over-limit', '6.9', `Over the limit from chainage ${parts.join('; ')}.`)]
    : [];
}

export function sagRemarks(lines: readonly { name: string; sag?: Chord }[]): Finding[] {
  const deepest = lines.toSorted((a, b) => (b.sag?.hog ?? 0) - (a.sag?.hog ?? 0))[0];
  if (!deepest?.sag || deepest.sag.hog < 0.0005) return [];
  const { hog, at } = deepest.sag;
  const message = `The deepest sag is ${millimetres(hog)} at chainage ${chainageText(at)}${onLine(deepest.name, lines.length)}. There is no limit, but an overhang can strike in a sag.`;
  return [remark('sag', '6.9', message, { measured: hog, unit: 'm' })];
}

/** The first lower category whose hog is within the limit. */
export function stepDown(
  lines: readonly SurveyLine[],
  category: HogCategory,
  criteria: HogCriteria,
): { passes?: HogCategory; finding: Finding } {
  const tried: string[] = [];
  const said = (conclusion: string): Finding =>
    remark('lower-category', '6.9.7.1', [conclusion, ...tried].join(' '));
  for (const lower of lowerCategories(category)) {
    const { name, wheelbase } = CATEGORIES[lower];
    if (wheelbase >= criteria.wheelbase) continue;
    const { status, worst } = assessLines(lines, criteriaFor(lower, criteria.limit));
    if (worst) tried.push(`${name}: ${hogText(worst.chord.hog, criteria.limit)} over ${metres(wheelbase)}.`);
    if (status === 'pass')
      return { passes: lower, finding: said(`${name} is the first lower category to pass.`) };
    if (status !== 'fail')
      return {
        finding: said(
          `${name} is the first within the limit, but it is not a plain pass: check it as that category to see why.`,
        ),
      };
  }
  return { finding: said('The crossing fails all specified wheelbases.') };
}

/** The sources give category 1 two wheelbases. This is the hog over the one that was not used. */
export function otherWheelbaseRemarks({ lines, criteria }: HogAssessment, category: HogCategory): Finding[] {
  const { wheelbase, designWheelbase = wheelbase } = CATEGORIES[category];
  if (designWheelbase === wheelbase) return [];
  const other = criteria.wheelbase === designWheelbase ? wheelbase : designWheelbase;
  const hogs = lines.flatMap(({ line, window }) => worstChord(line, other, window)?.hog ?? []);
  if (hogs.length === 0) return [];
  const measured = Math.max(...hogs);
  const isDesign = other === designWheelbase;
  const over = isDesign && measured > greatestHog('design');
  const message = `Over the ${metres(other)} wheelbase ${isDesign ? 'that ORR designs' : 'that Network Rail maintains'} category 1 for, the hog is ${hogText(measured, 'design')}${over ? `: more than the ${millimetres(HOG_LIMITS.design.hog)} allowed in new work` : ''}.`;
  const cure = over
    ? `For a new or renewed crossing, use a ${metres(other)} wheelbase (--wheelbase ${other}).`
    : undefined;
  return [remark('other-wheelbase', 'table 15; ORR 2011 table 4', message, { measured, unit: 'm', cure })];
}

export function safeWheelbaseRemark(safe: number, longestTried: number): Finding {
  const message = `On these levels every wheelbase up to ${metres(safe)} is within the limit${safe >= longestTried ? ', and none longer was tried' : ''}.`;
  return remark('safe-wheelbase', '6.9.7.1', message, { measured: safe, unit: 'm' });
}

/** A warning only: the standard passes a chord that just touches. */
export function marginRemarks({ worst, criteria }: HogAssessment, accuracy: number): Finding[] {
  const margin = HOG_LIMITS[criteria.limit].hog - (worst?.chord.hog ?? Infinity);
  if (Math.abs(margin) >= accuracy) return [];
  const message = `Warning: the hog is within ${millimetres(Math.abs(margin), { max: accuracy })} of the limit, and the survey is taken to be good to only ${millimetres(accuracy)}. The true result could be either side.`;
  const assumptions = [{ label: 'Accuracy of the survey', value: millimetres(accuracy) }];
  return [
    remark('survey-accuracy', 'D.3', message, {
      measured: margin,
      unit: 'm',
      cure: 'Level the hump again, or try it with the chord.',
      assumptions,
    }),
  ];
}
