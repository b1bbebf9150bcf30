import { extentOf, overlapOf } from '../../../geometry/chord/levels.ts';
import { chordOver } from '../../../geometry/chord/worst-chord.ts';
import { perObject, recent } from '../../project/cache.ts';
import { CATEGORIES, shorterWheelbases, type HogCategory, type HogLimit } from '../../standards/hog.ts';
import { assessLines, type HogAssessment } from '../../survey/assess.ts';
import { criteriaFor, type HogCriteria } from '../../survey/criteria.ts';
import { assessedWindow, railSpan } from '../../survey/line.ts';
import type { Site } from '../site.ts';
import { trafficOf, type ProfileCategory } from '../traffic/traffic.ts';
import { knownRuns, lineOffsets, linesOf, reachFor, type LineSet, type RoadLine } from './lines.ts';
import { surfaceOf } from './surface.ts';

export const carriesVehicles = ({ traits }: Site): boolean => traits.way !== 'path';

/** The user's category, or the most demanding of its kind. A public road never takes a user worked one. */
export function maintenanceCategory({ project, traits }: Site): HogCategory {
  const chosen = project.hog?.category;
  if (traits.way === 'private-road') return chosen ?? 'uwc-a';
  return chosen && !CATEGORIES[chosen].userWorked ? chosen : 'cat1';
}

export function profileCriteria(category: ProfileCategory, longest = 0): HogCriteria {
  return criteriaFor(
    `cat${category}`,
    'design',
    Math.max(longest, CATEGORIES[`cat${category}`].designWheelbase!),
  );
}

/** Where the traffic is not known, a public road is designed to category 1. */
export function criteriaOf(site: Site, limit: HogLimit): HogCriteria {
  const longest = site.project.hog?.wheelbase;
  if (limit !== 'design') return criteriaFor(maintenanceCategory(site), limit);
  if (site.traits.way !== 'private-road')
    return profileCriteria(trafficOf(site).profileCategory ?? 1, longest);
  const category = maintenanceCategory(site);
  const criteria = criteriaFor(category, limit, longest ?? CATEGORIES[category].designWheelbase);
  // RSC 5.14.2.4 gives no shorter approach than that of category 3.
  return site.standard === 'ie'
    ? { ...criteria, distance: Math.max(criteria.distance, CATEGORIES.cat3.distance) }
    : criteria;
}

export const lineSetOf = (site: Site): LineSet =>
  linesOf(surfaceOf(site), reachFor(site.project.hog?.wheelbase));

const linesAcross = recent((set: LineSet, { road }: Site['crossing'], blended: boolean): RoadLine[] => [
  ...lineOffsets(road).map(set.lineAt),
  // Blending lays the surface into the rails' plane, which must never hide a hump that the profile has there.
  ...(blended ? [set.asDrawn()] : []),
]);

/** Every line that is checked across the road. None if the road has no levels. */
export function surfaceLines(site: Site): readonly RoadLine[] {
  const { source, blend } = surfaceOf(site);
  return source === 'none'
    ? []
    : linesAcross(lineSetOf(site), site.crossing, source === 'profile' && blend.active);
}

const runsOf = perObject(knownRuns<RoadLine>);

/** A line with no levels near the rails is kept as a blank, so that it cannot pass unseen. */
function runsNear(line: RoadLine, distance: number): RoadLine[] {
  const window = assessedWindow(line, distance);
  const runs = runsOf(line).filter((run) => overlapOf(extentOf(run), window));
  const { from, to } = railSpan(line);
  return runs.length > 0
    ? runs
    : [{ ...line, chainages: Float64Array.of(from, to + 1e-3), levels: Float64Array.of(NaN, NaN) }];
}

function reachOf(line: RoadLine): number {
  const [extent, rails] = [extentOf(line), railSpan(line)];
  return Math.min(rails.from - extent.from, extent.to - rails.to);
}

/** Of lines that tie, the first is named. */
const TIE = 1e-12;

const highestOf = perObject((lines: readonly RoadLine[]) =>
  recent((wheelbase: number, distance: number): RoadLine[] => {
    let [floor, highest] = [0, [] as RoadLine[]];
    for (const run of lines.flatMap((line) => runsNear(line, distance))) {
      const chord = chordOver(run, wheelbase, floor + TIE, assessedWindow(run, distance));
      if (chord) [floor, highest] = [chord.hog, [run]];
    }
    return highest;
  }, 24),
);

const assessorOf = perObject((lines: readonly RoadLine[]) =>
  recent((wheelbase: number, distance: number, limit: HogLimit): HogAssessment<RoadLine> => {
    const runs = lines.flatMap((line) => runsNear(line, distance));
    const shortest = runs.toSorted((a, b) => reachOf(a) - reachOf(b)).slice(0, 1);
    const highest = [wheelbase, ...shorterWheelbases(wheelbase)].flatMap((each) =>
      highestOf(lines)(each, distance),
    );
    return assessLines([...new Set([...runs.slice(0, 1), ...highest, ...shortest])], {
      wheelbase,
      distance,
      limit,
    });
  }, 12),
);

/** Measures every line, and reports on those that govern: the highest for each wheelbase, and the shortest. */
export const assessRoadLines = (
  lines: readonly RoadLine[],
  { wheelbase, distance, limit }: HogCriteria,
): HogAssessment<RoadLine> => assessorOf(lines)(wheelbase, distance, limit);
