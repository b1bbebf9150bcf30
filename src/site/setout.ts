import { alignmentOf, statedChainage } from '../project/alignments.ts';
import { InputError } from '../project/input-error.ts';
import type { Route } from './site.ts';
import type { AlignmentSpec } from '../project/schema/alignment.ts';

export interface SetOutPoint {
  /** As people quote it, after any equations. */
  chainage: number;
  x: number;
  y: number;
  z?: number;
}

export interface SetOut {
  name: string;
  length: number;
  points: SetOutPoint[];
}

export interface SetOutRoute extends Pick<Route, 'name' | 'levelAt'> {
  alignment: AlignmentSpec;
}

const MOST_POINTS = 2_000_000;

/** Points every `step` metres from the start of each alignment, and its end. */
export function setOut(routes: readonly SetOutRoute[], step: number): SetOut[] {
  const total = routes.reduce((sum, route) => sum + alignmentOf(route.alignment).length, 0);
  if (!(step > 0 && total / step <= MOST_POINTS))
    throw new InputError({
      problem: `a step of ${step} m gives more than ${MOST_POINTS} points`,
      cure: 'Use a longer step.',
    });
  return routes.map(({ name, alignment: spec, levelAt }) => {
    const alignment = alignmentOf(spec);
    const count = Math.max(1, Math.ceil((alignment.length - 1e-6) / step));
    const points = Array.from({ length: count + 1 }, (_, i) => {
      const chainage = i === count ? alignment.end : alignment.start + i * step;
      const z = levelAt(chainage);
      return {
        chainage: statedChainage(spec, chainage),
        ...alignment.pointAt(chainage),
        ...(z !== undefined && { z }),
      };
    });
    return { name, length: alignment.length, points };
  });
}
