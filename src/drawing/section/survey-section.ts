import { hogAlong } from '../../../geometry/chord/hog-along.ts';
import { extentOf, levelsOf, overlapOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Chord } from '../../../geometry/chord/worst-chord.ts';
import type { HogLimit } from '../../standards/hog.ts';
import type { LineReport } from '../../survey/check-survey.ts';
import type { SurveyLine } from '../../survey/line.ts';
import type { SectionContent } from './long-section.ts';

/** The worst chord, and its own length again on each side. */
export const aroundChord = ({ rear, front }: Chord): Stretch => ({
  from: 2 * rear - front,
  to: 2 * front - rear,
});

/** Hog against chainage. On a long survey it is charted more closely round the worst chord. */
export function chartedHogs(
  line: Levels,
  wheelbase: number,
  window: Stretch,
  worst?: Chord,
): Levels | undefined {
  // Each part costs a pass over two wheelbases of points, so a dense survey has fewer.
  const parts = line.levels.length > 50_000 ? 80 : 300;
  const near = worst && window.to - window.from > 12 * wheelbase && overlapOf(window, aroundChord(worst));
  if (!near) return hogAlong(line, wheelbase, window, parts);
  const points = [{ from: window.from, to: near.from }, near, { from: near.to, to: window.to }].flatMap(
    (stretch) => {
      const hogs = hogAlong(line, wheelbase, stretch, parts);
      return hogs ? Array.from(hogs.chainages, (chainage, i) => ({ chainage, level: hogs.levels[i]! })) : [];
    },
  );
  return levelsOf(points.filter(({ chainage }, i) => chainage !== points[i - 1]?.chainage));
}

/** What the long section of a checked line shows. */
export function sectionOf(
  line: SurveyLine,
  report: LineReport,
  wheelbase: number,
  limit: HogLimit,
): SectionContent {
  const { hog, at, rear, front, assessed, over } = report;
  const chord = hog === undefined ? undefined : { hog, at: at!, rear: rear!, front: front! };
  return {
    line,
    rails: line.rails,
    window: assessed,
    chord,
    over,
    limit,
    hogs: chartedHogs(line, wheelbase, assessed, chord),
  };
}

/** The assessed road, and the road beyond it that the wheels stand on. */
export function assessedRange({ line, window, chord }: SectionContent): Stretch {
  const margin = 1.8 * (chord ? chord.front - chord.rear : 10);
  const range = window && overlapOf(extentOf(line), { from: window.from - margin, to: window.to + margin });
  return range && range.to > range.from ? range : extentOf(line);
}
