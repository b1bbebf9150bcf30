import { blockagesOf, pointAlong, type Blockage } from '../../../geometry/sight/line.ts';
import { lookAlong, type Look } from '../../../geometry/sight/look.ts';
import { pathLength, targetAt, type Stretch } from '../../../geometry/sight/path.ts';
import { covers } from '../../../geometry/sight/scene.ts';
import type { Point3 } from '../../../geometry/vector.ts';
import { lessThan } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import type { Sightline } from './sightline.ts';

export interface Blocker {
  name: string;
  /** Where the first line that is blocked meets it. */
  at: Point3;
  /** The most that it stands above the lines of sight that it blocks. `Infinity` if it has no height. */
  by: number;
  /** Its index among the project's obstacles. */
  obstacle?: number;
  /** Whether the fixed end of the view is inside it. */
  encloses: boolean;
}

/** What is seen along a sightline. */
export interface View extends Look {
  /** Why the unbroken view ends where it does. */
  ends: 'hidden' | 'unknown' | 'route' | 'reach';
  /** The first stretch that is surely hidden. */
  hidden?: Stretch;
  /** Only where the view is too short. */
  blocker?: Blocker;
}

export const blockageName = ({ solid, strip }: Blockage): string =>
  solid?.name ?? strip?.name ?? 'the ground';

/** The hidden parts of the distance required. */
export const hiddenWithin = (stretches: readonly Stretch[], required: number): Stretch[] =>
  stretches
    .filter(({ state, from }) => state === 'hidden' && lessThan(from, required))
    .map((stretch) => ({ ...stretch, to: Math.min(stretch.to, required) }));

/** Metres by which a line is kept inside a stretch, clear of the rounding at its ends. */
const INSIDE = 0.002;

/** `count` distances, evenly from just inside one end of a stretch to just inside the other. */
export function across({ from, to }: Stretch, count: number): number[] {
  const inset = Math.min(INSIDE, (to - from) / 4);
  return Array.from({ length: count }, (_, i) => from + inset + ((to - from - 2 * inset) * i) / (count - 1));
}

function blockerOf({ scene, fixed, path }: Sightline, stretch: Stretch): Blocker | undefined {
  const lines = across(stretch, 9).map((at) => {
    const target = targetAt(path, at);
    return { target, blockages: blockagesOf(scene, fixed, target) };
  });
  const line = lines.find(({ blockages }) => blockages.length > 0);
  if (!line) return undefined;
  const first = line.blockages[0]!;
  const name = blockageName(first);
  const same = lines.flatMap(({ blockages }) => blockages).filter((other) => blockageName(other) === name);
  return {
    name,
    at: pointAlong(fixed, line.target, first.at),
    by: Math.max(...same.map(({ excess }) => excess)),
    obstacle: first.solid?.index,
    encloses: first.solid !== undefined && stretch.from === 0 && covers(first.solid, fixed),
  };
}

/** Metres. No view is followed further, whatever is required. */
export const FURTHEST_VIEW = 20_000;

export const viewAlong = perObject((sightline: Sightline): View => {
  const { scene, fixed, path, required = 0, reach } = sightline;
  const look = lookAlong(scene, fixed, path, Math.min(required, FURTHEST_VIEW), reach);
  const hidden = look.stretches.find(({ state }) => state === 'hidden');
  const firstBreak = look.stretches.find(({ state }) => state !== 'visible')?.state as
    | 'hidden'
    | 'unknown'
    | undefined;
  const ends = firstBreak ?? (look.clear < pathLength(path) ? 'reach' : 'route');
  const short = hidden && lessThan(hidden.from, required);
  return { ...look, ends, hidden, blocker: short ? blockerOf(sightline, hidden) : undefined };
});

/** Whether something surely hides part of the distance required. */
export const isBlocked = (sightline: Sightline): boolean =>
  hiddenWithin(viewAlong(sightline).stretches, sightline.required ?? 0).length > 0;
