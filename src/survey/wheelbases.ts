import { extentOf, gradientOf, levelsOf, overlapOf, type Levels } from '../../geometry/chord/levels.ts';
import { chordOver, worstChord } from '../../geometry/chord/worst-chord.ts';
import { shorterWheelbases } from '../standards/hog.ts';
import { greatestHog, type HogCriteria } from './criteria.ts';
import { assessedWindow, type SurveyLine } from './line.ts';

/** Wheelbases are tried up to this, or to the one asked for if that is longer. Metres. */
export const LONGEST_TRIED = 20;
/** On a line with more points than this, wheelbases are tried half a metre apart. */
const DENSE = 20_000;

const longestFor = ({ wheelbase }: HogCriteria): number => Math.max(LONGEST_TRIED, wheelbase);

function gradientRange(line: Levels): number {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < line.levels.length - 1; i++) {
    least = Math.min(least, gradientOf(line, i));
    most = Math.max(most, gradientOf(line, i));
  }
  return most - least;
}

/** Hog grows with wheelbase no faster than the range of the line's gradients, so a wide margin allows a long stride. */
function safeOn(line: SurveyLine, criteria: HogCriteria, longest: number): number {
  const [window, greatest] = [assessedWindow(line, criteria.distance), greatestHog(criteria.limit)];
  if (!overlapOf(extentOf(line), window)) return 0;
  const top = Math.min(longest, line.chainages.at(-1)! - line.chainages[0]!);
  // Those that the verdict rests on are always tried, so that the two agree.
  const stops = [top, criteria.wheelbase, ...shorterWheelbases(top)];
  const dense = line.levels.length > DENSE;
  const [range, leastStride] = dense ? [Infinity, 0.5] : [gradientRange(line), 0.1];
  // Texture leaves a dense line no long strides, so only a hog over the limit is of interest.
  const floor = dense ? greatest : 0;
  let [safe, hog, next] = [0, 0, 0];
  while (hog <= greatest) {
    safe = next;
    if (safe >= top) return top;
    next = Math.min(
      safe + Math.max(leastStride, (greatest - hog) / range || 0),
      ...stops.filter((stop) => stop > safe),
    );
    hog = chordOver(line, next, floor, window)?.hog ?? floor;
  }
  while (next - safe > 0.002) {
    const middle = (safe + next) / 2;
    if (chordOver(line, middle, greatest, window)) next = middle;
    else safe = middle;
  }
  return safe;
}

/** The wheelbase up to which every one passes on every line, rounded down to 10 mm. */
export function safeWheelbase(lines: readonly SurveyLine[], criteria: HogCriteria): number {
  const safe = lines.reduce((longest, line) => safeOn(line, criteria, longest), longestFor(criteria));
  return Math.floor(safe * 100 + 1e-6) / 100;
}

/** The worst hog for each wheelbase, as `Levels` whose chainages are the wheelbases. It does not always rise. */
export function hogByWheelbase(lines: readonly SurveyLine[], criteria: HogCriteria): Levels {
  const steps = lines.some(({ levels }) => levels.length > DENSE) ? 20 : 160;
  const even = Array.from({ length: steps }, (_, i) => ((i + 1) * longestFor(criteria)) / steps);
  const wheelbases = [...new Set([...even, criteria.wheelbase, ...shorterWheelbases(LONGEST_TRIED)])].sort(
    (a, b) => a - b,
  );
  const points = wheelbases.flatMap((wheelbase) => {
    const hogs = lines.flatMap(
      (line) => worstChord(line, wheelbase, assessedWindow(line, criteria.distance))?.hog ?? [],
    );
    return hogs.length > 0 ? { chainage: wheelbase, level: Math.max(...hogs) } : [];
  });
  return levelsOf([{ chainage: 0, level: 0 }, ...points]);
}
