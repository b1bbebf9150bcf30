import type { Levels } from '../../../geometry/chord/levels.ts';

/** Areas in the long section, square metres, and depths, metres. */
export interface Earthwork {
  cutArea: number;
  fillArea: number;
  deepestCut: number;
  deepestFill: number;
}

/** Of a change of level along the road. */
export function earthworkOf({ chainages, levels: change }: Levels): Earthwork {
  const work = { cutArea: 0, fillArea: 0, deepestCut: 0, deepestFill: 0 };
  for (let i = 1; i < chainages.length; i++) {
    const [a, b] = [change[i - 1]!, change[i]!];
    const [fill, cut] = [Math.max(0, a) + Math.max(0, b), Math.max(0, -a) + Math.max(0, -b)];
    if (fill + cut === 0) continue;
    // Where the change crosses zero, each triangle takes its share of the gap.
    const half = (chainages[i]! - chainages[i - 1]!) / 2 / (fill + cut);
    work.fillArea += fill * fill * half;
    work.cutArea += cut * cut * half;
    work.deepestFill = Math.max(work.deepestFill, a, b);
    work.deepestCut = Math.max(work.deepestCut, -a, -b);
  }
  return work;
}
