import { gradientOf, type Levels } from '../../geometry/chord/levels.ts';
import type { Finding } from '../findings/finding.ts';
import { metres, millimetres } from '../findings/format.ts';
import type { SurveyLine } from './line.ts';
import { chainageText, onLine, someOf } from './wording.ts';

/** A lone level this far off its neighbours is suspect, metres; more where they are far apart. */
const SPIKE = 0.06;
const SPIKE_PER_METRE = 0.02;
/** At an end there is only one side to go by. */
const END_SPIKE = 0.5;
/** No road is this steep for long. */
const IMPOSSIBLE_GRADIENT = 0.7;

/** How far point i lies above the line of a segment, produced. */
const missOf = (line: Levels, i: number, segment: number): number =>
  line.levels[i]! -
  line.levels[segment]! -
  gradientOf(line, segment) * (line.chainages[i]! - line.chainages[segment]!);

/** How far a point stands off a road that runs smoothly past it; 0 at a true crest, which both sides aim for. */
function spikeAt(line: Levels, i: number): number {
  const { chainages: x, levels: z } = line;
  const last = x.length - 1;
  if (i === 0 || i === last) {
    const [next, beyond, far] = i === 0 ? [1, 1, 2] : [last - 1, last - 2, last - 3];
    const miss = missOf(line, i, beyond);
    const smooth = Math.abs(missOf(line, next, far)) < Math.abs(miss) / 10;
    return smooth && Math.abs(miss) > END_SPIKE + 0.1 * Math.abs(x[i]! - x[next]!) ? miss : 0;
  }
  const span = x[i + 1]! - x[i - 1]!;
  const height = z[i]! - z[i - 1]! - ((z[i + 1]! - z[i - 1]!) * (x[i]! - x[i - 1]!)) / span;
  if (Math.abs(height) <= SPIKE + (SPIKE_PER_METRE * span) / 2) return 0;
  const sides = [i - 2, i + 1].filter((segment) => segment >= 0 && segment < last);
  return sides.every((segment) => Math.abs(missOf(line, i, segment) / height - 1) < 0.4) ? height : 0;
}

function spikesOn(line: SurveyLine, lineCount: number): string[] {
  const spikes: string[] = [];
  for (let i = 0; line.levels.length >= 5 && i < line.levels.length; i++) {
    const height = spikeAt(line, i);
    if (height === 0) continue;
    const size = Math.abs(height) < 1 ? millimetres(Math.abs(height)) : metres(Math.abs(height));
    spikes.push(
      `${size} ${height > 0 ? 'high' : 'low'} at chainage ${chainageText(line.chainages[i]!)}${onLine(line.name, lineCount)}`,
    );
  }
  return spikes;
}

function looksLikeMillimetres({ chainages, levels }: Levels): boolean {
  const stride = Math.ceil(levels.length / 100);
  let [steep, all] = [0, 0];
  for (let i = stride; i < levels.length; i += stride, all++)
    if (
      Math.abs(levels[i]! - levels[i - stride]!) >
      IMPOSSIBLE_GRADIENT * (chainages[i]! - chainages[i - stride]!)
    )
      steep++;
  return steep > 0.3 * all;
}

/** Levels that are probably wrong. They are flagged, and still used. */
export function blunderFindings(lines: readonly SurveyLine[]): Finding[] {
  const base = { rule: 'survey-blunder', status: 'review', clause: 'NR/L3/TRK/4041 D.3' } as const;
  if (lines.some(looksLikeMillimetres)) {
    const message = 'Read as metres, these levels are too steep for a road. They are surely millimetres.';
    return [
      {
        ...base,
        item: 'units',
        message,
        cure: 'Set the unit of the levels (--level-unit mm), and check the columns.',
      },
    ];
  }
  const spikes = lines.flatMap((line) => spikesOn(line, lines.length));
  if (spikes.length === 0) return [];
  const message = `${spikes.length === 1 ? 'A lone level stands' : 'Lone levels stand'} off the road on either side: ${someOf(spikes, 4)}.`;
  return [
    { ...base, item: 'spike', message, cure: 'Check for a slip in booking. Nothing has been removed.' },
  ];
}
