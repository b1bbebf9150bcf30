import { lastAtOrBefore } from '../roots.ts';

/** At least two levels at strictly rising chainages. The surface is straight between them. */
export interface Levels {
  chainages: Float64Array;
  levels: Float64Array;
}

/** A range of chainage, ends included. */
export interface Stretch {
  from: number;
  to: number;
}

export const levelsOf = (points: readonly { chainage: number; level: number }[]): Levels => ({
  chainages: new Float64Array(points.map(({ chainage }) => chainage)),
  levels: new Float64Array(points.map(({ level }) => level)),
});

export const extentOf = ({ chainages }: Levels): Stretch => ({
  from: chainages[0]!,
  to: chainages[chainages.length - 1]!,
});

/** Undefined where the two do not meet. */
export function overlapOf(a: Stretch, b: Stretch): Stretch | undefined {
  const shared = { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) };
  return shared.from <= shared.to ? shared : undefined;
}

/** The index of the point that starts the segment under a chainage; the nearest segment beyond the ends. */
export const segmentAt = ({ chainages }: Levels, chainage: number): number =>
  lastAtOrBefore(chainages.length - 1, (i) => chainages[i]!, chainage);

export const gradientOf = ({ chainages, levels }: Levels, segment: number): number =>
  (levels[segment + 1]! - levels[segment]!) / (chainages[segment + 1]! - chainages[segment]!);

/** Beyond the ends it continues the end segments: check `extentOf` first. */
export function levelAt(line: Levels, chainage: number): number {
  const i = segmentAt(line, chainage);
  return line.levels[i]! + gradientOf(line, i) * (chainage - line.chainages[i]!);
}

/** Upside down, so that its sags are hogs. */
export const inverted = ({ chainages, levels }: Levels): Levels => ({
  chainages,
  levels: levels.map((level) => -level),
});

/** For drawing: about `most` of the points, keeping the ends and the highest and lowest of each run. */
export function thinned(line: Levels, most: number): Levels {
  const { chainages, levels } = line;
  if (levels.length <= most) return line;
  const run = Math.ceil((2 * levels.length) / most);
  const kept = new Set([0]);
  for (let start = 0; start < levels.length; start += run) {
    let [low, high] = [start, start];
    for (let i = start; i < Math.min(start + run, levels.length); i++) {
      if (levels[i]! < levels[low]!) low = i;
      if (levels[i]! > levels[high]!) high = i;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
  }
  kept.add(levels.length - 1);
  return levelsOf([...kept].map((i) => ({ chainage: chainages[i]!, level: levels[i]! })));
}
