import { difference, extentOf, levelAt, levelsOf, type Levels } from '../../../geometry/chord/levels.ts';
import { recent } from '../../project/cache.ts';
import type { AttachedSurvey } from '../../project/schema/surface.ts';
import { railSpan, type SurveyLine } from '../../survey/line.ts';
import type { Site } from '../site.ts';
import { lineSetOf } from './assess.ts';
import { knownRuns, wheelTrackOf, type RoadLine } from './lines.ts';
import { surfaceOf, type Surface } from './surface.ts';

const linesOfSurvey = recent(({ crossing: { road }, blend }: Surface, survey: AttachedSurvey): RoadLine[] =>
  survey.lines.map(({ name, offset = 0, points }) => ({
    ...levelsOf(points.map(([chainage, level]) => ({ chainage, level }))),
    name,
    offset,
    rails: blend.railsAt(offset),
    placeAt: (chainage) => ({ ...road.alignment.pointAt(chainage, offset), roadChainage: chainage }),
  })),
);

/** The lines of the attached survey, with the site's own rails on them. */
export const asBuiltLines = (site: Site): readonly RoadLine[] =>
  site.project.survey ? linesOfSurvey(surfaceOf(site), site.project.survey) : [];

/** As built less design, where both have levels. */
export function departureOf(site: Site, built: RoadLine): Levels | undefined {
  if (surfaceOf(site).source !== 'profile') return undefined;
  const [design] = knownRuns(lineSetOf(site).lineAt(built.offset ?? 0));
  if (!design) return undefined;
  const chainages = design.chainages.map((at) => design.placeAt(at).roadChainage);
  return difference(built, { chainages, levels: design.levels });
}

/** How a survey's own chainage and datum sit on the road. */
export interface SurveyPlacing {
  /** The survey's chainage midway between the outermost rails. */
  middle: number;
  /** It was walked against the road's direction. */
  reversed: boolean;
  /** Added to every level. */
  levelShift: number;
  /** Of each line, left of the road's centre. */
  offsets: number[];
}

function offsetFromName(name: string, width: number): number {
  if (/^(l|lh|lhs)\b|left/i.test(name)) return wheelTrackOf(width);
  return /^(r|rh|rhs)\b|right/i.test(name) ? -wheelTrackOf(width) : 0;
}

/** A first guess: rails on rails, or else the road's own chainage if it covers the crossing. The datum is kept. */
export function suggestPlacing(site: Site, lines: readonly SurveyLine[]): SurveyPlacing {
  const offsets = lines.map(({ name }) => offsetFromName(name, site.road.drawnWidth));
  const centre = lines[Math.max(0, offsets.indexOf(0))]!;
  const [extent, rails] = [extentOf(centre), railSpan(centre)];
  const sameChainage = !centre.rails?.length && extent.from < site.rails.start && extent.to > site.rails.end;
  const middle = sameChainage ? (site.rails.start + site.rails.end) / 2 : (rails.from + rails.to) / 2;
  return { middle, reversed: false, levelShift: 0, offsets };
}

/** The shift that puts a survey on an assumed datum level with the design at the rails. */
export function shiftToRails(site: Site, lines: readonly SurveyLine[], placing: SurveyPlacing): number {
  const index = Math.max(0, placing.offsets.indexOf(0));
  const offset = placing.offsets[index]!;
  const surface = surfaceOf(site);
  const gaps = surface.blend.railsAt(offset).map((chainage) => {
    const beyond = chainage - (site.rails.start + site.rails.end) / 2;
    return (
      surface.levelAt(chainage, offset) -
      levelAt(lines[index]!, placing.middle + (placing.reversed ? -beyond : beyond))
    );
  });
  return gaps.reduce((sum, gap) => sum + gap) / gaps.length;
}

/** Only levels this near the rails are kept with the project, metres. */
const KEPT = 100;
const toMicrometre = (value: number): number => Math.round(value * 1e6) / 1e6;

/** A survey in the road's chainage and datum, as the project keeps it. */
export function placeSurvey(
  site: Site,
  lines: readonly SurveyLine[],
  placing: SurveyPlacing,
  file?: string,
): AttachedSurvey {
  const { middle, reversed, levelShift, offsets } = placing;
  const origin = toMicrometre((site.rails.start + site.rails.end) / 2);
  const placed = lines.map(({ name, chainages, levels }, index) => {
    const all = Array.from(chainages, (at, i): [number, number] => [
      toMicrometre(origin + (reversed ? middle - at : at - middle)),
      toMicrometre(levels[i]! + levelShift),
    ]).sort((a, b) => a[0] - b[0]);
    const points = all.filter(
      (_, i) =>
        (all[i + 1] ?? all[i]!)[0] > site.rails.start - KEPT &&
        (all[i - 1] ?? all[i]!)[0] < site.rails.end + KEPT,
    );
    return { name, offset: offsets[index] ?? 0, points: points.length > 1 ? points : all };
  });
  return { file, lines: placed };
}
