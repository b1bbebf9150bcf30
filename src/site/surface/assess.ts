import { extentOf, overlapOf } from '../../../geometry/chord/levels.ts';
import { chordOver } from '../../../geometry/chord/worst-chord.ts';
import { within } from '../../findings/limits.ts';
import { perObject, recent } from '../../project/cache.ts';
import {
  CATEGORIES,
  HOG_LIMITS,
  shorterWheelbases,
  type HogCategory,
  type HogLimit,
} from '../../standards/hog.ts';
import { assessLines, type HogAssessment } from '../../survey/assess.ts';
import { criteriaFor, type HogCriteria } from '../../survey/criteria.ts';
import { assessedWindow, railSpan } from '../../survey/line.ts';
import type { Site } from '../site.ts';
import { trafficOf, type ProfileCategory } from '../traffic/traffic.ts';
import {
  CURVE_TOLERANCE,
  knownRuns,
  lineOffsets,
  linesOf,
  reachFor,
  type LineSet,
  type RoadLine,
} from './lines.ts';
import { surfaceOf, type Surface } from './surface.ts';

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

const linesAcross = recent((surface: Surface, reach: number): RoadLine[] => {
  const { road } = surface.crossing;
  const curved = road.profile?.pieces.some(({ bend }) => bend > 0);
  const pick = (from: (set: LineSet) => RoadLine): RoadLine => {
    const exact = (): RoadLine => from(linesOf(surface, reach));
    return curved ? { ...from(linesOf(surface, reach, CURVE_TOLERANCE.rough)), exact } : exact();
  };
  return [
    ...lineOffsets(road).map((offset) => pick((set) => set.lineAt(offset))),
    // Blending lays the surface into the rails' plane, which must never hide a hump that the profile has there.
    ...(road.profile && surface.blend.active ? [pick((set) => set.asDrawn())] : []),
  ];
});

/** Every line that is checked across the road. None if the road has no levels. */
export function surfaceLines(site: Site): readonly RoadLine[] {
  const surface = surfaceOf(site);
  return surface.source === 'none' ? [] : linesAcross(surface, reachFor(site.project.hog?.wheelbase));
}

const runsOf = perObject(knownRuns<RoadLine>);

/** A line with no levels near the rails is kept as a blank, so that it cannot pass unseen. */
function runsNear(line: RoadLine, distance: number): RoadLine[] {
  const window = assessedWindow(line, distance);
  const runs = runsOf(line).filter((run) => overlapOf(extentOf(run), window));
  const { from } = railSpan(line);
  return runs.length > 0
    ? runs
    : [{ ...line, chainages: Float64Array.of(from, from + 1e-3), levels: Float64Array.of(NaN, NaN) }];
}

function reachOf(line: RoadLine): number {
  const [extent, rails] = [extentOf(line), railSpan(line)];
  return Math.min(rails.from - extent.from, extent.to - rails.to);
}

/** Of lines that tie, the first is named. */
const TIE = 1e-12;
/** The most by which the hog of a rough line can be out. */
const ROUGHNESS = 2 * CURVE_TOLERANCE.rough;

const exactly = (line: RoadLine): RoadLine => line.exact?.() ?? line;

function highestRun(
  runs: readonly RoadLine[],
  wheelbase: number,
  distance: number,
  floor: number,
): { run?: RoadLine; hog: number } {
  let highest: ReturnType<typeof highestRun> = { hog: floor };
  for (const run of runs) {
    const chord = chordOver(run, wheelbase, highest.hog + TIE, assessedWindow(run, distance));
    if (chord) highest = { run, hog: chord.hog };
  }
  return highest;
}

const assessorOf = perObject((lines: readonly RoadLine[]) => {
  const runsWithin = recent((distance: number) => lines.flatMap((line) => runsNear(line, distance)));
  // Rough lines find the highest. Where their roughness could change a verdict, every line is measured exactly.
  const highest = recent((wheelbase: number, distance: number, floor: number): RoadLine[] => {
    const runs = runsWithin(distance);
    const rough = highestRun(runs, wheelbase, distance, floor);
    const close = Object.values(HOG_LIMITS).some(({ hog }) => Math.abs(hog - rough.hog) <= ROUGHNESS);
    const { run } =
      close && rough.run?.exact ? highestRun(runs.map(exactly), wheelbase, distance, floor) : rough;
    return run ? [run] : [];
  }, 24);
  return recent((wheelbase: number, distance: number, limit: HogLimit): HogAssessment<RoadLine> => {
    const runs = runsWithin(distance);
    const worst = highest(wheelbase, distance, 0);
    const shorter = shorterWheelbases(wheelbase).flatMap((each) =>
      highest(each, distance, HOG_LIMITS.design.hog - 1.01 * ROUGHNESS),
    );
    const shortest = runs.toSorted((a, b) => reachOf(a) - reachOf(b)).slice(0, 1);
    const measured = [...(worst.length > 0 ? worst : runs.slice(0, 1)), ...shorter];
    const governing = [
      ...new Set([
        ...measured,
        ...shortest.filter((run) => !within(reachOf(run), { min: distance + wheelbase })),
      ]),
    ];
    return assessLines(governing.map(exactly), { wheelbase, distance, limit });
  }, 12);
});

/** Measures every line, and reports on those that govern: the highest for each wheelbase, and the shortest. */
export const assessRoadLines = (
  lines: readonly RoadLine[],
  { wheelbase, distance, limit }: HogCriteria,
): HogAssessment<RoadLine> => assessorOf(lines)(wheelbase, distance, limit);
