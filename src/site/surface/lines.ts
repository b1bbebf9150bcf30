import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { levelAt, levelsOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Point } from '../../../geometry/vector.ts';
import { metres } from '../../findings/format.ts';
import { perObject, recent } from '../../project/cache.ts';
import { CATEGORIES, EDGE_INSET, WHEEL_TRACK_OFFSET } from '../../standards/hog.ts';
import { LINE_SPACING } from '../../standards/surface.ts';
import type { SurveyLine } from '../../survey/line.ts';
import type { Road } from '../site.ts';
import { slide, tiedLevel } from './blend.ts';
import { groundAlong, risingOnce } from './ground.ts';
import type { Surface } from './surface.ts';

/**
 * Levels on the road. Its chainage is true length along the line: on a bend it agrees with the road's only at
 * the crossing.
 */
export interface RoadLine extends SurveyLine {
  /** Left of the centre line. A turning path has none. */
  offset?: number;
  placeAt: (chainage: number) => Point & { roadChainage: number };
  /** Present on a rough line, which cuts vertical curves coarsely for speed. */
  exact?: () => RoadLine;
}

/** Vertical curves are cut into chords that stray no further than this, metres. */
export const CURVE_TOLERANCE = { exact: 8e-6, rough: 4e-4 };

/** How far beyond the rails levels are needed for any category, and for a wheelbase of the user's own. */
export const reachFor = (wheelbase = 0): number =>
  CATEGORIES.cat1.distance + Math.max(wheelbase, CATEGORIES.cat1.designWheelbase!) + 1;

export const offsetName = (offset: number): string =>
  offset === 0 ? 'centre line' : `${metres(Math.abs(offset))} ${offset > 0 ? 'left' : 'right'}`;

export const wheelTrackOf = (width: number): number =>
  WHEEL_TRACK_OFFSET > width / 2 ? Math.max(0, width / 2 - EDGE_INSET) : WHEEL_TRACK_OFFSET;

/** The centre first, then outward: both edges, the inspector's two lines, and every quarter of a metre. */
export const lineOffsets = perObject(({ width }: Road): number[] => {
  if (width === undefined) return [0];
  const regular = Array.from({ length: Math.ceil(width / 2 / LINE_SPACING) }, (_, i) => i * LINE_SPACING);
  const outward = [...regular, wheelTrackOf(width), width / 2].sort((a, b) => a - b);
  return [...new Set(outward.flatMap((offset) => [offset, -offset]))];
});

/** Radians turned on curves since `origin`. An angle point adds nothing: no vehicle follows one. */
function turnAlong(alignment: Alignment, { from, to }: Stretch, origin: number): Levels {
  const points = [{ chainage: from, level: 0 }];
  const reach = (chainage: number, turn: number): void => {
    if (chainage > points.at(-1)!.chainage + 1e-6)
      points.push({ chainage, level: points.at(-1)!.level + turn });
  };
  for (const span of alignment.spans.slice(alignment.spanIndexAt(from), alignment.spanIndexAt(to) + 1)) {
    const [a, b] = [Math.max(from, span.from), Math.min(to, span.to)];
    const steps = span.first.curvature === span.last.curvature ? 1 : Math.ceil((b - a) / 2);
    reach(a, 0);
    for (let i = 0; i < steps && a < b; i++) {
      const [near, far] = [a + ((b - a) * i) / steps, a + ((b - a) * (i + 1)) / steps];
      reach(far, span.poseAt(far).heading - span.poseAt(near).heading);
    }
  }
  reach(to + 1, 0);
  const turns = levelsOf(points);
  const atOrigin = levelAt(turns, origin);
  return { ...turns, levels: turns.levels.map((turn) => turn - atOrigin) };
}

/** The runs of a line over which its levels are known. `NaN` marks a level that is not. */
export function knownRuns<Line extends Levels>(line: Line): Line[] {
  const runs: Line[] = [];
  for (let from = 0, to = 0; to <= line.levels.length; to++) {
    if (to < line.levels.length && !Number.isNaN(line.levels[to])) continue;
    if (to - from >= 2)
      runs.push({
        ...line,
        chainages: line.chainages.subarray(from, to),
        levels: line.levels.subarray(from, to),
      });
    from = to + 1;
  }
  return runs;
}

/** Every chainage of the profile at which some line changes gradient. */
function stationsOf(
  { crossing: { road }, blend }: Surface,
  range: Stretch,
  turns: Levels,
  tolerance: number,
): Float64Array {
  const breaks = road.profile?.breaks(range.from, range.to, tolerance) ?? [];
  const others = [...blend.tiesAt(0).map(({ station }) => station), ...turns.chainages];
  return risingOnce([...breaks, ...others.filter((at) => at > breaks[0]! && at < breaks.at(-1)!)]);
}

export interface LineSet {
  /** Levels that are not known are `NaN`. */
  lineAt: (offset: number) => RoadLine;
  /** The road's profile before any blending. */
  asDrawn: () => RoadLine;
}

/** The lines of a surface, out to `reach` beyond the rails. */
export const linesOf = recent(
  (surface: Surface, reach: number, tolerance: number = CURVE_TOLERANCE.exact): LineSet => {
    const { road, rails, terrain } = surface.crossing;
    const half = road.drawnWidth / 2;
    const corners = [half, 0, -half].flatMap(surface.blend.railsAt);
    // A line on the inside of a bend is shorter than the centre line.
    const margin = reach + half * Math.PI;
    const range = { from: Math.min(...corners) - margin, to: Math.max(...corners) + margin };
    const turns = turnAlong(road.alignment, range, (rails.start + rails.end) / 2);
    const bends = turns.levels.some(Boolean);
    const stations = stationsOf(surface, range, turns, tolerance);
    const profile = stations.map((station) => road.levelAt(station)!);

    const build = (name: string, offset: number, along: Float64Array, levels: Float64Array): RoadLine => {
      const lengthTo = (chainage: number): number => chainage - offset * levelAt(turns, chainage);
      const chainages = bends ? along.map(lengthTo) : along;
      // Inside a bend tighter than the offset the line folds back on itself.
      for (let i = 1; bends && i < chainages.length; i++)
        chainages[i] = Math.max(chainages[i]!, chainages[i - 1]! + 1e-8);
      const placeAt: RoadLine['placeAt'] = (chainage) => {
        const roadChainage = levelAt({ chainages, levels: along }, chainage);
        return { ...road.alignment.pointAt(roadChainage, offset), roadChainage };
      };
      return { name, offset, chainages, levels, rails: surface.blend.railsAt(offset).map(lengthTo), placeAt };
    };
    const make = (offset: number): RoadLine => {
      if (terrain && !road.profile) {
        const ground = groundAlong(terrain, road.alignment, range, offset);
        return build(offsetName(offset), offset, ground.chainages, ground.levels);
      }
      const ties = surface.blend.tiesAt(offset);
      if (ties.length === 0) return build(offsetName(offset), offset, stations, profile);
      const along = stations.map((station) => slide(ties, station, 'station'));
      return build(
        offsetName(offset),
        offset,
        along,
        stations.map((station, i) => tiedLevel(road, ties, station, profile[i]!)),
      );
    };
    const made = new Map<number, RoadLine>();
    const lineAt = (offset: number): RoadLine =>
      made.get(offset) ?? made.set(offset, make(offset)).get(offset)!;
    const asDrawn = build('profile as drawn', 0, stations, profile);
    return { lineAt, asDrawn: () => asDrawn };
  },
);
