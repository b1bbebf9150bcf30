import type { Box } from '../../../geometry/box.ts';
import {
  clipped,
  difference,
  extentOf,
  levelAt,
  levelsOf,
  type Levels,
  type Stretch,
} from '../../../geometry/chord/levels.ts';
import type { Chord } from '../../../geometry/chord/worst-chord.ts';
import { formatNumber, metres, millimetres } from '../../findings/format.ts';
import { HOG_LIMITS, type HogLimit } from '../../standards/hog.ts';
import { greatestHog } from '../../survey/criteria.ts';
import type { Drawing, Shape, Style } from '../shapes.ts';
import {
  axes,
  band,
  chartIn,
  curve,
  dot,
  drawingOf,
  label,
  labelWithin,
  levelRange,
  MARGIN,
  path,
  plotBox,
  plotted,
  shownPart,
  vertical,
  type Chart,
  type Size,
} from './chart.ts';
import { hogChartIn, limitLines } from './hog-chart.ts';

/** What a long section shows. It measures nothing: all of this is worked out beforehand. */
export interface SectionContent {
  line: Levels;
  rails?: readonly number[];
  /** The assessed stretch. What lies outside it is tinted. */
  window?: Stretch;
  chord?: Chord;
  limit?: HogLimit;
  /** Hog against chainage, from `hogAlong`. With it, a second chart is drawn beneath. */
  hogs?: Levels;
  /** Stretches over the limit. */
  over?: readonly Stretch[];
  /** The line as it was: dashed, with cut and fill shaded between the two. */
  before?: Levels;
  hogsBefore?: Levels;
  /** Further lines behind the main one, such as existing ground. */
  others?: readonly { line: Levels; style: Style }[];
}

export interface SectionView extends Size {
  /** Default: the whole line. */
  chainages?: Stretch;
  /** Default: all that is on show. Hold it still during a drag. */
  levels?: Stretch;
  /** Vertical scale over horizontal, in place of fitting the levels. */
  exaggeration?: number;
}

/** In pixels, y upward. `profile.toPoint` and `toValues` map to and from chainage and level. */
export interface LongSection extends Drawing {
  profile: Chart;
  hogChart?: Chart;
  exaggeration: number;
}

/** A level road is not magnified beyond this range, metres. */
const LEAST_LEVEL_RANGE = 0.3;
const PROFILE_SHARE = 0.6;

function fittedLevels(
  { line, before, others = [] }: SectionContent,
  box: Box,
  across: Stretch,
  exaggeration?: number,
): Stretch {
  const lines = [line, ...(before ? [before] : []), ...others.map((other) => other.line)];
  const { from, to } = levelRange(lines.flatMap((each) => clipped(each, across) ?? []));
  const height = box.maxY - box.minY;
  if (exaggeration) {
    const half = ((across.to - across.from) * height) / (box.maxX - box.minX) / exaggeration / 2;
    return { from: (from + to) / 2 - half, to: (from + to) / 2 + half };
  }
  // Room above for the chord's label.
  const spread = Math.max(LEAST_LEVEL_RANGE, to - from);
  const perPixel = spread / Math.max(height - 44, height / 2);
  const bottom = (from + to - spread) / 2 - perPixel * Math.min(12, height / 8);
  return { from: bottom, to: bottom + perPixel * height };
}

const shows = ({ across, up }: Chart, chainage: number, level: number): boolean =>
  chainage >= across.from && chainage <= across.to && level >= up.from && level <= up.to;

function railMarks(chart: Chart, { line, rails = [] }: SectionContent): Shape[] {
  const { from, to } = extentOf(line);
  const shown = rails.filter((at) => at >= from && at <= to && shows(chart, at, levelAt(line, at)));
  const marks = shown.flatMap((at) => {
    const { x, y } = chart.toPoint(at, levelAt(line, at));
    return [
      vertical(chart, at, { stroke: 'muted', weight: 0.6, dash: [2, 3] }),
      path(
        [
          { x, y },
          { x: x - 2.5, y: y - 7 },
          { x: x + 2.5, y: y - 7 },
        ],
        { fill: 'ink', closed: true },
      ),
    ];
  });
  if (shown.length === 0) return [];
  return [
    ...marks,
    labelWithin(chart, 'Rails', chart.toPoint((shown[0]! + shown.at(-1)!) / 2, chart.up.from), {}),
  ];
}

function chordShapes(chart: Chart, { line, chord, limit }: SectionContent): Shape[] {
  if (!chord) return [];
  const ink = limit && chord.hog > greatestHog(limit) ? 'fail' : 'accent';
  const wheels = [chord.rear, chord.front].map((chainage) => ({ chainage, level: levelAt(line, chainage) }));
  const shapes = [
    ...curve(chart, levelsOf(wheels), { stroke: ink, weight: 1.8 }),
    ...wheels
      .filter(({ chainage, level }) => shows(chart, chainage, level))
      .map(({ chainage, level }) =>
        dot(chart.toPoint(chainage, level), 3, { fill: 'paper', stroke: ink, weight: 1.5 }),
      ),
  ];
  const level = levelAt(line, chord.at);
  if (!shows(chart, chord.at, level)) return shapes;
  const crest = chart.toPoint(chord.at, level);
  const text = `${millimetres(chord.hog, { max: limit && HOG_LIMITS[limit].hog })} over ${metres(chord.front - chord.rear)}`;
  return [
    ...shapes,
    path(
      [chart.toPoint(chord.at, Math.max(chart.up.from, level - chord.hog)), { x: crest.x, y: crest.y + 11 }],
      { stroke: ink },
    ),
    labelWithin(chart, text, { x: crest.x, y: crest.y + 19 }, { fill: ink, bold: true }),
  ];
}

/** Fill is the area between the old line and the higher of the two; cut, between it and the lower. */
function earthworkShapes(chart: Chart, { line, before }: SectionContent): Shape[] {
  const [now, was] = [line, before].map((each) => each && shownPart(chart, each));
  const change = now && was && difference(now, was);
  if (!change) return [];
  const { chainages } = change;
  const old = chainages.map((at) => levelAt(was, at));
  const base = plotted(chart, { chainages, levels: old }).reverse();
  const kinds = [
    { ink: 'accent', pick: Math.max },
    { ink: 'review', pick: Math.min },
  ] as const;
  const shading = kinds.map(({ ink, pick }) => {
    const edge = plotted(chart, {
      chainages,
      levels: old.map((level, i) => level + pick(0, change.levels[i]!)),
    });
    return path([...edge, ...base], { fill: ink, opacity: 0.4, closed: true });
  });
  return [...(base.length > 1 ? shading : []), ...curve(chart, was, { stroke: 'muted', dash: [4, 3] })];
}

function tints(chart: Chart, { window, over = [] }: SectionContent): Shape[] {
  const outside = window
    ? [
        { from: -Infinity, to: window.from },
        { from: window.to, to: Infinity },
      ]
    : [];
  return [
    ...outside.flatMap((stretch) => band(chart, stretch, { fill: 'faint', opacity: 0.35 })),
    ...over.flatMap((stretch) => band(chart, stretch, { fill: 'fail', opacity: 0.14 })),
  ];
}

function surveyPoints(chart: Chart, { chainages, levels }: Levels, most: number): Shape[] {
  if (chainages.length > most) return [];
  return [...chainages].flatMap((at, i) =>
    shows(chart, at, levels[i]!) ? dot(chart.toPoint(at, levels[i]!), 1.4, { fill: 'ink' }) : [],
  );
}

function hogShapes(chart: Chart, content: SectionContent, hogs: Levels): Shape[] {
  return [
    ...tints(chart, content),
    ...axes(chart, 'Hog (mm)', 'Chainage (m)', 1000),
    ...(content.hogsBefore ? curve(chart, content.hogsBefore, { stroke: 'muted', dash: [4, 3] }) : []),
    ...curve(chart, hogs, { stroke: 'ink', weight: 1.4 }),
    ...limitLines(chart, content.limit),
  ];
}

/** A road's profile with its rails and worst chord, above hog against chainage. */
export function longSection(content: SectionContent, view: SectionView): LongSection {
  const { line, hogs, hogsBefore, others = [] } = content;
  const across = view.chainages ?? extentOf(line);
  const whole = plotBox(view);
  const split = whole.maxY - (whole.maxY - whole.minY - MARGIN.top) * PROFILE_SHARE;
  const box = hogs ? { ...whole, minY: split } : whole;
  const up = view.levels ?? fittedLevels(content, box, across, view.exaggeration);
  const profile = chartIn(box, across, up);
  const hogChart =
    hogs && hogChartIn({ ...whole, maxY: split - MARGIN.top - 2 }, across, [hogs, hogsBefore ?? hogs]);
  const exaggeration =
    ((box.maxY - box.minY) / (up.to - up.from)) * ((across.to - across.from) / (box.maxX - box.minX));
  const shapes = [
    ...tints(profile, content),
    ...axes(profile, 'Level (m)', hogs ? undefined : 'Chainage (m)'),
    label(
      `Heights ×${formatNumber(exaggeration, exaggeration < 10 ? 1 : 0)}`,
      { x: box.maxX, y: box.maxY + 10 },
      { anchor: 'end' },
    ),
    ...others.flatMap((other) => curve(profile, other.line, other.style)),
    ...earthworkShapes(profile, content),
    ...curve(profile, line, { stroke: 'ink', weight: 1.6 }),
    ...surveyPoints(profile, line, (box.maxX - box.minX) / 6),
    ...railMarks(profile, content),
    ...chordShapes(profile, content),
    ...(hogChart ? hogShapes(hogChart, content, hogs) : []),
  ];
  return { ...drawingOf(shapes, view), profile, hogChart, exaggeration };
}
