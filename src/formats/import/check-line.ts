import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { GeometryError } from '../../../geometry/geometry-error.ts';
import { alignmentOf, profileOf } from '../../project/alignments.ts';
import { InputError } from '../../project/input-error.ts';
import {
  alignment,
  MOST_ENTRIES,
  profile,
  type AlignmentSpec,
  type ProfileSpec,
} from '../../project/schema/alignment.ts';

function built<Result>(isValid: boolean, part: string, build: () => Result): Result {
  if (!isValid) {
    throw new InputError({
      problem: `it has too few ${part}s, more than ${MOST_ENTRIES}, or one of an impossible size`,
      cure: 'Check its units, or cut it down to the area round the crossing.',
    });
  }
  try {
    return build();
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    throw new InputError({ place: `${part} ${error.index + 1}`, problem: error.message, cure: error.cure });
  }
}

/** Throws an `InputError` for an alignment that a project could not hold. */
export const checkedAlignment = (spec: AlignmentSpec): Alignment =>
  built(alignment.safeParse(spec).success, spec.points ? 'point' : 'element', () => alignmentOf(spec));

export function checkedProfile(spec: ProfileSpec): ProfileSpec {
  built(profile.safeParse(spec).success, 'point', () => profileOf(spec));
  return spec;
}

/** One bad part does not spoil a file: it is left out, and `leftOut` says why. */
export function unlessFaulty<Result>(
  what: string,
  leftOut: string[],
  read: () => Result,
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    leftOut.push(`${what}: ${error.message}`);
    return undefined;
  }
}
