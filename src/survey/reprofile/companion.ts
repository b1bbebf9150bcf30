import { extentOf, levelAt, type Levels } from '../../../geometry/chord/levels.ts';
import type { SurveyLine } from '../line.ts';

/** Another line of the same road, which rises and falls with the one being re-profiled and must pass too. */
export interface Companion extends SurveyLine {
  /** For each of its points, the chainage on the re-profiled line whose change of level it shares. Rising. */
  follows: Float64Array;
}

export const followed = ({ chainages, follows }: Companion, chainage: number): number =>
  levelAt({ chainages, levels: follows }, chainage);

/** With a point opposite each of the leading line's, so that it takes every kink of a change. */
export function matchedTo(leader: Levels, companion: Companion): Companion {
  const back = { chainages: companion.follows, levels: companion.chainages };
  const { from, to } = extentOf(back);
  const follows = Float64Array.from([
    ...back.chainages,
    ...leader.chainages.filter((at) => at > from && at < to),
  ])
    .sort()
    .filter((at, i, all) => i === 0 || at > all[i - 1]! + 1e-7);
  const chainages = follows.map((at) => levelAt(back, at));
  return { ...companion, follows, chainages, levels: chainages.map((at) => levelAt(companion, at)) };
}

/** What a check measures once `before` has become `road`: that road itself, or its companion. */
export function measuredOn(road: Levels, before: Levels, companion?: Companion): Levels {
  if (!companion) return road;
  const { from, to } = extentOf(road);
  const changeAt = (at: number): number =>
    at < from || at > to ? 0 : levelAt(road, at) - levelAt(before, at);
  return {
    ...companion,
    levels: companion.levels.map((level, i) => level + changeAt(companion.follows[i]!)),
  };
}
