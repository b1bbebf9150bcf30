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

/** The part within a stretch, with new points at its ends. Undefined if that has no length. */
export function clipped(line: Levels, stretch: Stretch): Levels | undefined {
  const part = overlapOf(extentOf(line), stretch);
  if (!part || part.from === part.to) return undefined;
  const [first, last] = [segmentAt(line, part.from), segmentAt(line, part.to)];
  const end = last + (line.chainages[last] === part.to ? 1 : 2);
  const [chainages, levels] = [line.chainages.slice(first, end), line.levels.slice(first, end)];
  [chainages[0], levels[0]] = [part.from, levelAt(line, part.from)];
  [chainages[end - first - 1], levels[end - first - 1]] = [part.to, levelAt(line, part.to)];
  return { chainages, levels };
}

/** `after` less `before`, at the points of both. Undefined where they do not overlap. */
export function difference(after: Levels, before: Levels): Levels | undefined {
  const shared = overlapOf(extentOf(after), extentOf(before));
  if (!shared || shared.from === shared.to) return undefined;
  const all = new Float64Array(after.chainages.length + before.chainages.length);
  all.set(after.chainages);
  all.set(before.chainages, after.chainages.length);
  const chainages = all.sort().filter((at, i) => at >= shared.from && at <= shared.to && at !== all[i - 1]);
  return { chainages, levels: chainages.map((at) => levelAt(after, at) - levelAt(before, at)) };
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
