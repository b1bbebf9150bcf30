import { clipped, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Verdict } from '../../findings/finding.ts';
import { capitalised, metres, millimetres } from '../../findings/format.ts';
import type { Site } from '../../site/site.ts';
import { asBuiltLines } from '../../site/surface/as-built.ts';
import { assessRoadLines, carriesVehicles, criteriaOf, surfaceLines } from '../../site/surface/assess.ts';
import { knownRuns, wheelTrackOf, type RoadLine } from '../../site/surface/lines.ts';
import { turningPathLines } from '../../site/surface/turning-path.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { HOG_LIMITS } from '../../standards/hog.ts';
import type { HogAssessment } from '../../survey/assess.ts';
import { railSpan } from '../../survey/line.ts';
import { levelRange, plotBox } from '../section/chart.ts';
import { longSection } from '../section/long-section.ts';
import type { Drawing, Sheet } from '../shapes.ts';
import { paragraph, table, type Chapter } from '../sheet/chapter.ts';
import type { Size } from '../sheet/fit.ts';
import { DRAWING_PAPERS, pixelAt } from '../sheet/paper.ts';
import { findingsOf, type Design } from './design.ts';
import { BRIEF_HEAD, briefRow, findingNote } from './findings.ts';
import { lineEntry, swatchEntry } from './legend.ts';
import { drawingSheet, windowOf } from './title-block.ts';

const TITLE = 'Long sections';
const PER_SHEET = 3;

/** Metres from the nearest rail that ORR 2011 appendix G, 4 asks to see. */
const SHOWN = 30;

/** Pixels round each chart, and above it for its caption. */
const BORDER = { side: 10, top: 30, bottom: 4 };

const SCALES = [10, 20, 25, 50, 100, 200, 250, 400, 500, 1000, 2000, 5000];

/** A line is never called a pass: the finding may have other doubts, such as coarse terrain. */
const STANDINGS: Record<Verdict, string> = {
  fail: 'over the limit',
  incomplete: 'too few levels to judge',
  review: 'to be reviewed',
  pass: 'within the limit',
};

interface Section {
  line: RoadLine;
  assessment: HogAssessment<RoadLine>;
  caption: string;
}

/** From left to right: the edges, the wheel tracks and the centre; and, first, the worst line if it is another. Then turning paths and any survey. */
function sectionsOf(site: Site): Section[] {
  const [lines, criteria, { width = 0 }] = [surfaceLines(site), criteriaOf(site, 'design'), site.road];
  const offsets = new Set([width / 2, wheelTrackOf(width), 0, -wheelTrackOf(width), -width / 2]);
  const usual = [...offsets].flatMap((offset) => lines.find((line) => line.offset === offset) ?? []);
  const governing = assessRoadLines(lines, criteria).worst?.line.name;
  const worst = lines.filter((line) => line.name === governing && !usual.includes(line));
  const paths =
    lines.length > 0
      ? turningPathLines(site)
          .flat()
          .filter(({ rails }) => rails?.length)
      : [];
  const surveyed = asBuiltLines(site).map((line) => ({ ...line, name: `As surveyed, ${line.name}` }));
  return [...worst, ...usual, ...paths, ...surveyed].map((line) => {
    const assessment = assessRoadLines([line], criteria);
    const hog =
      assessment.worst && `hog ${millimetres(assessment.worst.chord.hog, { max: HOG_LIMITS.design.hog })}`;
    const edge = width > 0 && Math.abs(line.offset ?? 0) === width / 2 ? ' (edge)' : '';
    const facts = [
      hog,
      STANDINGS[assessment.status],
      line.name === governing && 'the worst across the width',
    ];
    return {
      line,
      assessment,
      caption: `${capitalised(line.name)}${edge}: ${facts.filter(Boolean).join(', ')}`,
    };
  });
}

function chainagesOf({ line, assessment: { worst } }: Section): Stretch {
  const { from, to } = railSpan(line);
  const wheels = worst ? [worst.chord.rear - 1, worst.chord.front + 1] : [];
  return { from: Math.min(from - SHOWN, ...wheels), to: Math.max(to + SHOWN, ...wheels) };
}

const levelsOf = (section: Section): Stretch =>
  levelRange(knownRuns(section.line).flatMap((run) => clipped(run, chainagesOf(section)) ?? []));

function scaleFor(stretches: readonly Stretch[], pixels: number, least: number): number {
  const needed = Math.max(least, ...stretches.map(({ from, to }) => (to - from) / pixels / pixelAt(1)));
  return SCALES.find((scale) => scale >= needed) ?? Math.ceil(needed / 5000) * 5000;
}

/** The stretch that fills so many pixels at a scale, about the middle of another. */
function spanning({ from, to }: Stretch, pixels: number, scale: number): Stretch {
  const half = (pixels * pixelAt(scale)) / 2;
  return { from: (from + to) / 2 - half, to: (from + to) / 2 + half };
}

function sectionDrawing(section: Section, size: Size, chainages: Stretch, levels: Stretch): Drawing {
  const { line, assessment } = section;
  const runs = knownRuns(line);
  const main = assessment.worst?.line ?? runs[0];
  const others = runs.filter((run) => run.chainages[0] !== main?.chainages[0]);
  const content = main && {
    line: main,
    rails: line.rails,
    window: assessment.lines[0]?.window,
    chord: assessment.worst?.chord,
    limit: 'design' as const,
    others: others.map((run) => ({ line: run, style: { stroke: 'ink', weight: 1.6 } as const })),
  };
  const box = {
    minX: -BORDER.side,
    maxX: size.width + BORDER.side,
    minY: -BORDER.bottom,
    maxY: size.height + BORDER.top,
  };
  return {
    box,
    unitsPerPixel: 1,
    shapes: content ? longSection(content, { ...size, chainages, levels }).shapes : [],
  };
}

/** ORR 2011 appendix G, 4: the profile across the road's width, at true scales, each line with its worst chord. */
export function sectionSheets(design: Design): (Chapter | Sheet)[] {
  const { site } = design;
  if (!carriesVehicles(site)) return [];
  const findings = findingsOf(design, 'hog-design', 'surface-meets-rails', 'grounding-signs');
  const sections = sectionsOf(site);
  if (sections.length === 0) {
    const why = paragraph(
      'The road has no levels, so no section can be drawn and the risk of grounding is not known.',
    );
    return [{ title: TITLE, blocks: [why, table(BRIEF_HEAD, findings.map(briefRow))] }];
  }
  const [paper, { wheelbase, distance }] = [DRAWING_PAPERS[0]!, criteriaOf(site, 'design')];
  const window = windowOf(paper, PER_SHEET);
  const size = { width: window.width - 2 * BORDER.side, height: window.height - BORDER.top - BORDER.bottom };
  const plot = plotBox(size);
  const [wide, high] = [plot.maxX - plot.minX, plot.maxY - plot.minY];
  const [across, up] = [
    scaleFor(sections.map(chainagesOf), wide, 200),
    scaleFor(sections.map(levelsOf), high - 60, 10),
  ];
  const views = sections.map((section) => ({
    caption: section.caption,
    drawing: sectionDrawing(
      section,
      size,
      spanning(chainagesOf(section), wide, across),
      spanning(levelsOf(section), high, up),
    ),
  }));
  const legend = [
    lineEntry('Road surface', { stroke: 'ink', weight: 1.6 }),
    lineEntry('Worst chord, within the limit', { stroke: 'accent', weight: 1.8 }),
    lineEntry('Worst chord, over the limit', { stroke: 'fail', weight: 1.8 }),
    swatchEntry('Beyond the assessed distance', { fill: 'faint', opacity: 0.35 }),
  ];
  const method = `Each line is checked for a ${metres(wheelbase)} wheelbase in every position, with the high point within ${metres(distance)} of the rails; the limit is ${millimetres(HOG_LIMITS.design.hog)}. Left and right face rising chainage. Chainage is true length along each line.`;
  const category =
    site.traits.way === 'road' && (trafficOf(site).profileCategory ?? '1, since the traffic is not known');
  const notes = [
    ...(category ? [{ text: `Road profile category ${category}.`, bold: true }] : []),
    { text: method },
    ...findings.map(findingNote),
  ];
  return Array.from({ length: Math.ceil(views.length / PER_SHEET) }, (_, i) => {
    const some = views.slice(i * PER_SHEET, (i + 1) * PER_SHEET);
    return drawingSheet(design, {
      title: TITLE,
      paper,
      scale: `H 1:${across}, V 1:${up}`,
      views: some,
      legend,
      notes,
    });
  });
}
