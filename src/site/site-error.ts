import type { Point } from '../../geometry/vector.ts';
import { describePath, type Path } from '../project/edit.ts';
import { InputError } from '../project/input-error.ts';

/** A project that is well formed but cannot be measured. `at` is the place to show on the plan. */
export class SiteError extends InputError {
  override name = 'SiteError';

  constructor(
    readonly path: Path,
    problem: string,
    cure: string,
    readonly at?: Point,
  ) {
    super({ place: describePath(path), problem, cure });
  }
}
