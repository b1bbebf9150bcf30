import { advance, type Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { alignmentOf, statedChainage } from '../../project/alignments.ts';
import type { AlignmentSpec } from '../../project/schema/alignment.ts';
import { formatMileage, RAILWAY_UNITS, type ChainageStyle } from '../mileage.ts';
import { RANK, type Pen } from './pen.ts';
import { stationsIn, type Range } from './route-lines.ts';

const ROUND_STEPS: Record<ChainageStyle, readonly number[]> = {
  metres: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 50_000],
  chains: [0.25, 0.5, 1, 2, 5, 10, 20, 40, 80, 400, 2000],
  yards: [1, 2, 5, 10, 20, 55, 110, 220, 440, 880, 1760, 8800, 44_000],
};

/** Pixels. */
const LEAST_SPACING = 150;
const TICK = 6;

export interface Ticks {
  spec: AlignmentSpec;
  ranges: readonly Range[];
  /** Where the ticks start, and by its sign the side that they are on. */
  offset: number;
  style?: ChainageStyle;
  /** Added to each chainage. */
  mileage?: number;
}

/** The chainages at which the stated one, plus `mileage`, is a multiple of `step`. Each equation starts afresh. */
function roundStations(spec: AlignmentSpec, [from, to]: Range, step: number, mileage: number): number[] {
  const breaks = (spec.equations ?? []).map(({ chainage }) => chainage).filter((at) => at > from && at < to);
  const ends = [from, ...breaks.sort((a, b) => a - b), to];
  return ends.slice(1).flatMap((end, i) => {
    const start = ends[i]!;
    const way = statedChainage(spec, (start + end) / 2) < statedChainage(spec, start) ? -1 : 1;
    const zero = start - way * (statedChainage(spec, start) + mileage);
    return stationsIn([[start, end === to ? end : end - 0.001]], step, zero);
  });
}

export function drawChainage(pen: Pen, { spec, ranges, offset, style = 'metres', mileage = 0 }: Ticks): void {
  const unit = style === 'metres' ? 1 : RAILWAY_UNITS[style].metres;
  const step = ROUND_STEPS[style].find((count) => count * unit >= LEAST_SPACING * pen.pixel);
  if (!step || !pen.shows('chainage')) return;
  const side = Math.sign(offset);
  for (const chainage of ranges.flatMap((range) => roundStations(spec, range, step * unit, mileage))) {
    const [pose, stated] = [alignmentOf(spec).poseAt(chainage), statedChainage(spec, chainage) + mileage];
    const out = (metres: number): Point => advance(pose, pose.heading, 0, offset + side * metres);

    pen.write({
      layer: 'chainage',
      text: style === 'metres' ? formatNumber(stated, 1) : formatMileage(stated, style),
      rank: RANK.tick,
      size: 10,
      ink: 'muted',
      routes: 'never',
      mark: {
        kind: 'path',
        layer: 'chainage',
        points: [out(0), out(TICK * pen.pixel)],
        stroke: 'muted',
        weight: 0.8,
      },
      beside: (_, height) => [
        { centre: out(TICK * pen.pixel + height / 2), angle: pen.readable(pose.heading) },
      ],
    });
  }
}
