import type { Point3 } from '../vector.ts';
import { scanGround } from './ground-scan.ts';
import { LEAST_SHOWN, pathLength, type Path, type Stretch } from './path.ts';
import type { Scene } from './scene.ts';
import { shadowsOn } from './shadows.ts';

export interface Look {
  /** Metres of unbroken view. */
  clear: number;
  /** End to end, from 0 to where the search stopped. */
  stretches: Stretch[];
}

/** Stretches that meet to within this are one. Metres. */
const JOIN = 1e-4;

/** Puts stretches end to end from 0 to `end`. Hidden outranks unknown, and the rest is visible. */
function laidOut(found: readonly Stretch[], end: number): Stretch[] {
  const changes = found
    .flatMap(({ from, to, state }) => [
      { at: from, state, count: 1 },
      { at: to + JOIN, state, count: -1 },
    ])
    .filter(({ at }) => at < end)
    .sort((a, b) => a.at - b.at);
  const open = { hidden: 0, unknown: 0, visible: 0 };
  const stretches: Stretch[] = [];
  let from = 0;
  for (const { at, state: changed, count } of [
    ...changes,
    { at: end, state: 'visible' as const, count: 0 },
  ]) {
    const state = (['hidden', 'unknown'] as const).find((each) => open[each] > 0) ?? 'visible';
    const last = stretches.at(-1);
    if (last?.state === state) last.to = at;
    else if (at > from) stretches.push({ from, to: at, state });
    from = at;
    open[changed] += count;
  }
  return stretches;
}

/**
 * What an eye sees of a target that moves along a path. Every stretch within `wanted` metres is given, and the
 * unbroken view is followed as far as `reach` or the path's end.
 */
export function lookAlong(scene: Scene, eye: Point3, path: Path, wanted: number, reach = Infinity): Look {
  const furthest = Math.min(pathLength(path), Math.max(wanted, reach));
  const endAfter = (found: readonly Stretch[]): number =>
    found.reduce((end, { from }) => Math.min(end, Math.max(wanted, from + LEAST_SHOWN)), furthest);
  const shadows = shadowsOn(scene, eye, path, wanted, furthest);
  const found = [...shadows, ...scanGround(scene, eye, path, wanted, endAfter(shadows))];
  const clear = found.reduce((least, { from }) => Math.min(least, from), furthest);
  return { clear, stretches: laidOut(found, endAfter(found)) };
}
