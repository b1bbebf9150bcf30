import { expose } from 'comlink';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { checkProject, type Report } from '../../src/rules/check.ts';

let draft = {} as Draft;
let terrain: Terrain | undefined;

const checker = {
  setTerrain(next: Terrain | undefined): void {
    terrain = next;
  },
  /** Takes only the keys that changed, so that the rest keep their identity and their cached results. */
  check(changed: Partial<Draft>): { report: Report; milliseconds: number } {
    draft = { ...draft, ...changed };
    const start = performance.now();
    const report = checkProject(draft, { terrain });
    return { report, milliseconds: performance.now() - start };
  },
};

export type Checker = typeof checker;
expose(checker);
