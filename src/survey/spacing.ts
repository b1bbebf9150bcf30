import { segmentAt, type Stretch } from '../../geometry/chord/levels.ts';
import type { Finding } from '../findings/finding.ts';
import { counted, metres } from '../findings/format.ts';
import { lessThan, within } from '../findings/limits.ts';
import { SURVEY_SPACING } from '../standards/hog.ts';
import { railSpan, type SurveyLine } from './line.ts';
import { onLine, stretchText } from './wording.ts';

const FURTHEST = SURVEY_SPACING[2].upTo;
const TABLE = SURVEY_SPACING.map(({ gap, upTo }) => `${gap} m apart to ${upTo} m`).join(', ');

interface Gap {
  name: string;
  from: number;
  to: number;
  allowed: number;
}

/** The greatest spacing allowed over a gap. One that spans two rows takes the row nearer the rails. */
export function allowedSpacing(gap: Stretch, rails: Stretch): number {
  const distance = Math.max(rails.from - gap.to, gap.from - rails.to);
  return SURVEY_SPACING.find(({ upTo }) => lessThan(distance, upTo))?.gap ?? Infinity;
}

function wideGaps(line: SurveyLine): Gap[] {
  const rails = railSpan(line);
  const { slack = 0 } = line;
  const gaps: Gap[] = [];
  const last = segmentAt(line, rails.to + FURTHEST);
  for (let i = segmentAt(line, rails.from - FURTHEST); i <= last; i++) {
    const from = line.chainages[i]!;
    const to = line.chainages[i + 1]!;
    if (to - from <= SURVEY_SPACING[0].gap) continue;
    const allowed = allowedSpacing({ from: from + slack, to: to - slack }, rails);
    if (!within(to - from, { max: allowed + slack })) gaps.push({ name: line.name, from, to, allowed });
  }
  return gaps;
}

/** Whether measured levels are close enough together to show a hump. */
export function spacingFinding(lines: readonly SurveyLine[]): Finding {
  const base = { rule: 'survey-spacing', clause: 'NR/L3/TRK/4041 D.3' };
  const excess = ({ from, to, allowed }: Gap): number => (to - from) / allowed;
  const gaps = lines.flatMap(wideGaps).sort((a, b) => excess(b) - excess(a));
  const [widest] = gaps;
  if (!widest)
    return {
      ...base,
      status: 'pass',
      message: `The levels are close enough: at most ${TABLE} from the rails.`,
    };
  const [measured, max] = [widest.to - widest.from, widest.allowed];
  return {
    ...base,
    status: 'review',
    measured,
    max,
    unit: 'm',
    message: `The levels are too far apart in ${counted(gaps.length, 'place')}, so a hump could lie between them. The worst gap is ${metres(measured, { max })} at chainage ${stretchText(widest)}${onLine(widest.name, lines.length)}; allowed ${metres(max)}.`,
    cure: `Take levels at most ${TABLE} from the rails.`,
  };
}
