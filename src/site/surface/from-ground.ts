import { extentOf, type Levels } from '../../../geometry/chord/levels.ts';
import { InputError } from '../../project/input-error.ts';
import type { ProfileSpec } from '../../project/schema/alignment.ts';
import type { Site, Track } from '../site.ts';
import { groundAlong } from './ground.ts';
import { knownRuns } from './lines.ts';

/** The fewest of a line's points that stay within a tolerance of it, measured vertically (Douglas and Peucker). */
export function simplified(
  { chainages: x, levels: z }: Levels,
  toleranceAt: (chainage: number) => number,
): ProfileSpec {
  const kept = new Set([0, x.length - 1]);
  const open: [number, number][] = [[0, x.length - 1]];
  for (let part = open.pop(); part; part = open.pop()) {
    const [a, b] = part;
    let [worst, at] = [0, -1];
    for (let i = a + 1; i < b; i++) {
      const off = Math.abs(z[i]! - z[a]! - ((z[b]! - z[a]!) * (x[i]! - x[a]!)) / (x[b]! - x[a]!));
      if (off - toleranceAt(x[i]!) > worst) [worst, at] = [off - toleranceAt(x[i]!), i];
    }
    if (at < 0) continue;
    kept.add(at);
    open.push([a, at], [at, b]);
  }
  return [...kept]
    .sort((a, b) => a - b)
    .map((i) => ({ chainage: Number(x[i]!.toFixed(4)), level: Number(z[i]!.toFixed(5)) }))
    .filter(({ chainage }, i, all) => i === 0 || chainage > all[i - 1]!.chainage);
}

/** Metres: how closely the ground is followed where a hog is measured, how closely elsewhere, and how far out. */
const [CLOSELY, LOOSELY, NEAR, FURTHEST] = [0.001, 0.03, 60, 3000];

/** A profile for the road, or for a track, from the unbroken run of ground through the crossing. */
export function profileFromGround({ terrain, road, rails }: Site, track?: Track): ProfileSpec {
  const { alignment, name } = track ?? road;
  const at = track?.chainage ?? (rails.start + rails.end) / 2;
  const runs = terrain
    ? knownRuns(groundAlong(terrain, alignment, { from: at - FURTHEST, to: at + FURTHEST }))
    : [];
  const run = runs.find((each) => extentOf(each).from <= at && extentOf(each).to >= at);
  if (!run)
    throw new InputError({
      problem: `there is no ground under ${name} at the crossing`,
      cure: 'Load terrain that covers it.',
    });
  const near = track ? 0 : NEAR + (rails.end - rails.start) / 2;
  return simplified(run, (chainage) => (Math.abs(chainage - at) < near ? CLOSELY : LOOSELY));
}
