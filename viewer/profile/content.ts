import { hogAlong, stretchesOver } from '../../geometry/chord/hog-along.ts';
import { extentOf, levelsOf, type Levels, type Stretch } from '../../geometry/chord/levels.ts';
import { worstChord } from '../../geometry/chord/worst-chord.ts';
import type { SectionContent } from '../../src/drawing/section/long-section.ts';
import type { Style } from '../../src/drawing/shapes.ts';
import { capitalised } from '../../src/findings/format.ts';
import type { Route, Site, Track } from '../../src/site/site.ts';
import { asBuiltLines } from '../../src/site/surface/as-built.ts';
import {
  assessRoadLines,
  carriesVehicles,
  criteriaOf,
  lineSetOf,
  surfaceLines,
} from '../../src/site/surface/assess.ts';
import { groundAlong } from '../../src/site/surface/ground.ts';
import { knownRuns, wheelTrackOf, type RoadLine } from '../../src/site/surface/lines.ts';
import { bandOf } from '../../src/site/surface/rail-plane.ts';
import { turningPathLines } from '../../src/site/surface/turning-path.ts';
import type { HogLimit } from '../../src/standards/hog.ts';
import { greatestHog } from '../../src/survey/criteria.ts';
import { assessedWindow } from '../../src/survey/line.ts';

/** A line of the road that the section can show. Its id is the `item` of its findings, where they have one. */
export interface LineChoice {
  id: string;
  label: string;
  line: RoadLine;
}

export interface Section {
  content: SectionContent;
  /** What each line is. */
  key: { name: string; style: Style }[];
  /** Whether its chainage is the route's, so that the profile's points belong on it. */
  onRoute: boolean;
}

const STYLES = {
  main: { stroke: 'ink' },
  profile: { stroke: 'accent' },
  ground: { stroke: 'pass', dash: [5, 3] },
  survey: { stroke: 'incomplete', weight: 1.3 },
  plane: { stroke: 'review', weight: 3 },
  highRail: { stroke: 'review' },
} satisfies Record<string, Style>;

export function lineChoices(site: Site, limit: HogLimit): LineChoice[] {
  const { width } = site.road;
  const worstOf = (lines: readonly RoadLine[]): RoadLine | undefined =>
    assessRoadLines(lines, criteriaOf(site, limit)).worst?.line;
  const designed = surfaceLines(site);
  const named = (label: string, offset: number): LineChoice => ({
    id: label,
    label,
    line: lineSetOf(site).lineAt(offset),
  });
  const sides =
    width === undefined
      ? []
      : [
          named('Left edge', width / 2),
          named('Left wheel track', wheelTrackOf(width)),
          named('Right wheel track', -wheelTrackOf(width)),
          named('Right edge', -width / 2),
        ];
  const built = asBuiltLines(site);
  const worstBuilt = worstOf(built) ?? built[0];
  const worst = carriesVehicles(site) ? worstOf(designed) : undefined;
  return [
    ...(worst ? [{ id: 'worst', label: 'Worst line', line: worst }] : []),
    ...(designed.length > 0 ? [named('Centre line', 0), ...sides] : []),
    ...turningPathLines(site).map(([line], i) => ({ id: `turning-path-${i + 1}`, label: line.name, line })),
    ...built.map((line, i) => ({
      id: line === worstBuilt ? 'survey' : `survey-${i}`,
      label: `Survey: ${line.name}`,
      line,
    })),
  ].filter(({ line }) => knownRuns(line).length > 0);
}

function profileLevels({ profile }: Route, { from, to }: Stretch): Levels[] {
  const chainages = profile?.breaks(from, to, 2e-4) ?? [];
  return chainages.length > 1
    ? [levelsOf(chainages.map((chainage) => ({ chainage, level: profile!.levelAt(chainage)! })))]
    : [];
}

/** Metres of ground to sample at once. */
const MOST_GROUND = 6000;

function groundLevels({ terrain }: Site, { alignment }: Route, { from, to }: Stretch, offset = 0): Levels[] {
  return terrain && to - from < MOST_GROUND
    ? knownRuns(groundAlong(terrain, alignment, { from, to }, offset))
    : [];
}

type Layer = [name: string, lines: Levels[], style: Style];

function sectionOf(name: string, content: SectionContent, layers: Layer[], onRoute = true): Section {
  const shown = layers.filter(([, lines]) => lines.length > 0);
  return {
    content: {
      ...content,
      others: shown.flatMap(([, lines, style]) => lines.map((line) => ({ line, style }))),
    },
    key: [{ name, style: STYLES.main }, ...shown.map(([other, , style]) => ({ name: other, style }))],
    onRoute,
  };
}

function railPlanes(site: Site): Levels[] {
  return site.tracks.flatMap((track) => {
    const { edges } = bandOf(site, track, 0);
    return track.profile
      ? levelsOf(edges.map(({ chainage, level = site.datum }) => ({ chainage, level })))
      : [];
  });
}

export function measured(site: Site, line: RoadLine, limit: HogLimit): SectionContent {
  if (!carriesVehicles(site)) return { line, rails: line.rails };
  const { wheelbase, distance } = criteriaOf(site, limit);
  const window = assessedWindow(line, distance);
  return {
    line,
    rails: line.rails,
    window,
    limit,
    chord: worstChord(line, wheelbase, window),
    hogs: hogAlong(line, wheelbase, window, 120),
    over: stretchesOver(line, wheelbase, greatestHog(limit), window),
  };
}

/** Where a line has gaps, its longest run is measured and the rest are only drawn. */
export function roadSection(
  site: Site,
  choice: LineChoice | undefined,
  limit: HogLimit,
  range: Stretch,
): Section | undefined {
  const profile = profileLevels(site.road, range);
  if (!choice) return profile[0] && sectionOf('Profile', { line: profile[0] }, []);
  const length = (run: Levels): number => extentOf(run).to - extentOf(run).from;
  const [line, ...rest] = knownRuns(choice.line).sort((a, b) => length(b) - length(a));
  const { name, offset } = choice.line;
  const others: Layer = ['Beyond a gap', rest, { stroke: 'muted' }];
  if (offset === undefined)
    return sectionOf(`${name}, by distance along it`, measured(site, line!, limit), [others], false);
  const built = asBuiltLines(site).filter((other) => other !== choice.line && other.offset === offset);
  const ground =
    site.road.profile || choice.id.startsWith('survey') ? groundLevels(site, site.road, range, offset) : [];
  return sectionOf(capitalised(name), measured(site, line!, limit), [
    others,
    ['Ground', ground, STYLES.ground],
    ['Profile', profile, STYLES.profile],
    ['Rail plane at centre', railPlanes(site), STYLES.plane],
    ['Survey', built, STYLES.survey],
  ]);
}

export function trackSection(site: Site, track: Track, range: Stretch): Section | undefined {
  const ground = groundLevels(site, track, range);
  const [line] = profileLevels(track, range);
  if (!line) {
    const [first, ...rest] = ground;
    if (first) return sectionOf('Ground', { line: first }, [['Beyond a gap', rest, { stroke: 'muted' }]]);
    return (
      track.profile &&
      sectionOf('Lower rail', { line: profileLevels(track, { from: -Infinity, to: Infinity })[0]! }, [])
    );
  }
  const { from, to } = extentOf(line);
  const stations = Array.from({ length: 201 }, (_, i) => from + ((to - from) * i) / 200);
  const high = levelsOf(
    stations.map((chainage) => ({
      chainage,
      level: track.drawnLevelAt(chainage) + Math.abs(track.cantAt(chainage)),
    })),
  );
  return sectionOf('Lower rail', { line }, [
    ['Ground', ground, STYLES.ground],
    ['Higher rail', track.spec.cant ? [high] : [], STYLES.highRail],
  ]);
}

/** Where the route meets the other, and the stretch round it that matters. */
export function homeRange(site: Site, track?: Track): Stretch {
  if (track) return { from: track.chainage - 200, to: track.chainage + 200 };
  const { distance, wheelbase } = criteriaOf(site, 'design');
  const reach = carriesVehicles(site) ? distance + wheelbase + 6 : 20;
  return { from: site.rails.start - reach, to: site.rails.end + reach };
}
