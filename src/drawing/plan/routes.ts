import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { bendAt } from '../../../geometry/alignment/from-points.ts';
import { curveOf } from '../../../geometry/alignment/element.ts';
import { boxCentre } from '../../../geometry/box.ts';
import { GeometryError } from '../../../geometry/geometry-error.ts';
import { advance } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import { alignmentOf } from '../../project/alignments.ts';
import type { AlignmentSpec } from '../../project/schema/alignment.ts';
import type { Draft } from '../../project/schema/project.ts';
import { gaugeOf, standInWidth } from '../../site/build.ts';
import { trackName } from '../../site/crossing.ts';
import type { CadLayer } from '../layers.ts';
import type { ChainageStyle } from '../mileage.ts';
import { drawChainage } from './chainage.ts';
import { RANK, type Pen } from './pen.ts';
import { offsetLine, stationsIn, strip, visibleRanges, type Range } from './route-lines.ts';

// Metres. Only the gauge is measured; the rest is there to be recognised.
const RAIL_HEAD = 0.07;
const SLEEPER = { overhang: 0.53, width: 0.25, spacing: 0.65 };
const BALLAST_SHOULDER = 0.45;

/** Pixels. */
const CHAIN_DASH = [18, 4, 3, 4];

const toleranceOf = (pen: Pen): number => pen.pixel / 30;

/** The alignment; or, where it cannot be built, a drawing of why not. */
function builtOrExplained(pen: Pen, spec: AlignmentSpec, layer: CadLayer): Alignment | undefined {
  try {
    return alignmentOf(spec);
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    const points = spec.points ?? spec.elements?.flatMap(({ start }) => start ?? []) ?? [];
    pen.line(layer, points, { stroke: 'muted', weight: 1.5, dash: [8, 5] });
    if (spec.points) drawBends(pen, spec.points, error.index, layer);
    const at = spec.points?.[error.index] ?? spec.elements?.[error.index]?.start ?? points[0];
    if (!at) return undefined;
    pen.circle(layer, at, 9 * pen.pixel, { stroke: 'fail', weight: 1.5 });
    const text = capitalised(error.message.split(':')[0]!);
    pen.write({ layer, text, rank: RANK.focus, ink: 'fail', bold: true, around: at });
    return undefined;
  }
}

/** Each bend at the size that was asked for, so that the one that overruns its straights can be seen to. */
function drawBends(
  pen: Pen,
  points: NonNullable<AlignmentSpec['points']>,
  faulty: number,
  layer: CadLayer,
): void {
  points.forEach((_, index) => {
    try {
      for (const element of bendAt(points, index).elements) {
        const curve = curveOf(element);
        const line = Array.from({ length: 49 }, (_unused, step) => curve((element.length * step) / 48));
        pen.line(layer, line, { stroke: index === faulty ? 'fail' : 'ink', weight: 2 });
      }
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
    }
  });
}

function drawCentreLine(pen: Pen, layer: CadLayer, alignment: Alignment, [from, to]: Range): void {
  // Starting on a whole pattern keeps the dashes still while the view is panned.
  const period = CHAIN_DASH.reduce((sum, length) => sum + length) * pen.pixel;
  const start = from - ((from - alignment.start) % period);
  const line = offsetLine(alignment, [start, to], 0, toleranceOf(pen));
  pen.line(layer, line, { stroke: 'muted', weight: 0.6, dash: CHAIN_DASH });
}

/** Tells labels where a route is. */
function claim(pen: Pen, alignment: Alignment, ranges: readonly Range[], right: number, left: number): void {
  for (const [from, to] of ranges)
    pen.route(
      alignment.tessellate({ from, to, offset: (left + right) / 2, tolerance: 3 * pen.pixel }),
      left - right,
    );
}

/** Names a route beside it, towards the edge of the view and so away from the crossing. */
function drawName(
  pen: Pen,
  text: string,
  alignment: Alignment,
  ranges: readonly Range[],
  clear: number,
): void {
  const [range] = ranges.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]));
  if (!range) return;
  const shares = [0.84, 0.16, 0.77, 0.23, 0.7, 0.3, 0.63, 0.37];
  const poses = shares.map((share) => alignment.poseAt(range[0] + share * (range[1] - range[0])));
  pen.write({
    layer: 'names',
    text,
    rank: RANK.route,
    size: 12,
    bold: true,
    routes: 'avoid',
    beside: (_, height) =>
      poses.map((pose) => ({
        centre: advance(pose, pose.heading, 0, clear + Math.sign(clear) * height * 0.7),
        angle: pen.readable(pose.heading),
      })),
  });
}

/** From close to, each rail is its head, whose inner edge is the running edge. From far off the two are one line. */
function drawRails(pen: Pen, alignment: Alignment, range: Range, gauge: number): void {
  const tolerance = toleranceOf(pen);
  for (const side of gauge / pen.pixel >= 3 ? [-1, 1] : [0]) {
    const [inner, outer] = [(side * gauge) / 2, side * (gauge / 2 + RAIL_HEAD)];
    if (RAIL_HEAD >= pen.pixel)
      pen.outline('rails', strip(alignment, range, inner, outer, tolerance), { fill: 'ink' });
    else pen.line('rails', offsetLine(alignment, range, (inner + outer) / 2, tolerance), { stroke: 'ink' });
  }
}

function drawTrack(pen: Pen, alignment: Alignment, detailed: readonly Range[], gauge: number): void {
  const [tolerance, end] = [toleranceOf(pen), gauge / 2 + SLEEPER.overhang];
  for (const range of visibleRanges(pen, alignment, end + BALLAST_SHOULDER)) {
    const bed = strip(alignment, range, -end - BALLAST_SHOULDER, end + BALLAST_SHOULDER, tolerance);
    pen.outline('ballast', bed, { fill: 'ballast' });
    drawRails(pen, alignment, range, gauge);
    if (gauge / pen.pixel >= 12) drawCentreLine(pen, 'track-centre', alignment, range);
  }
  if (SLEEPER.spacing / pen.pixel < 3.5 || !pen.shows('sleepers')) return;
  for (const chainage of stationsIn(detailed, SLEEPER.spacing)) {
    const pose = alignment.poseAt(chainage);
    const ends = [advance(pose, pose.heading, 0, -end), advance(pose, pose.heading, 0, end)];
    pen.line('sleepers', ends, { stroke: 'sleeper', width: SLEEPER.width });
  }
}

export function drawTracks(pen: Pen, draft: Draft, style?: ChainageStyle): void {
  if (!pen.shows('rails')) return;
  const gauge = gaugeOf(draft);
  const edge = gauge / 2 + SLEEPER.overhang + BALLAST_SHOULDER;
  const tracks = draft.tracks.map((spec) => builtOrExplained(pen, spec.alignment, 'rails'));
  tracks.forEach((alignment, index) => {
    if (!alignment) return;
    const spec = draft.tracks[index]!;
    const ranges = visibleRanges(pen, alignment, edge, pen.detail);
    drawTrack(pen, alignment, ranges, gauge);
    claim(pen, alignment, ranges, -edge, edge);
    const side = openSide(pen, alignment, tracks, 2.5 * edge + 30 * pen.pixel);
    drawName(pen, trackName(spec, index), alignment, ranges, side * edge);
    if (side !== 0)
      drawChainage(pen, { spec: spec.alignment, ranges, offset: side * edge, style, mileage: spec.mileage });
  });
}

/** The side of a track with no other track within `reach`: 1 is left, -1 right and 0 neither. */
function openSide(
  pen: Pen,
  alignment: Alignment,
  all: readonly (Alignment | undefined)[],
  reach: number,
): number {
  const others = all.filter((other) => other !== undefined && other !== alignment);
  if (others.length === 0) return -1;
  const here = alignment.pointAt(alignment.project(boxCentre(pen.detail)).chainage);
  const offsets = others
    .map((other) => alignment.project(other!.pointAt(other!.project(here).chainage)).offset)
    .filter((offset) => Math.abs(offset) < reach);
  return [-1, 1].find((side) => offsets.every((offset) => offset * side < 0)) ?? 0;
}

/** Where the centre is `painted`, its chain line waits until it would not muddle the paint. */
export function drawRoad(pen: Pen, draft: Draft, painted: boolean): void {
  const { road } = draft;
  const alignment = road.alignment && pen.shows('kerbs') && builtOrExplained(pen, road.alignment, 'kerbs');
  if (!alignment) return;
  const half = (road.width ?? standInWidth(draft)) / 2;
  const [left, right] = [half + (road.footways?.left ?? 0), -half - (road.footways?.right ?? 0)];
  const [reach, tolerance] = [Math.max(left, -right), toleranceOf(pen)];
  const wide = half / pen.pixel >= 3;
  // A width that the project does not give is drawn broken.
  const dash = road.width === undefined ? [6, 4] : undefined;
  for (const range of visibleRanges(pen, alignment, reach)) {
    if (left - right > 2 * half)
      pen.outline('footway', strip(alignment, range, right, left, tolerance), { fill: 'footway' });
    pen.outline('carriageway', strip(alignment, range, -half, half, tolerance), { fill: 'road' });
    for (const offset of new Set(wide ? [left, half, -half, right] : [left, right])) {
      const weight = wide && Math.abs(offset) === half ? 1 : 0.6;
      pen.line('kerbs', offsetLine(alignment, range, offset, tolerance), { stroke: 'muted', weight, dash });
    }
    if (pen.pixel <= (painted ? 0.03 : half / 8)) drawCentreLine(pen, 'road-centre', alignment, range);
  }
  const ranges = visibleRanges(pen, alignment, reach, pen.detail);
  claim(pen, alignment, ranges, right, left);
  drawName(pen, road.name ?? '', alignment, ranges, left);
  drawChainage(pen, { spec: road.alignment!, ranges, offset: right });
}
