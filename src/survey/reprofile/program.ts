import type { Highs, Model } from 'highs';
import { partsOver } from '../../../geometry/chord/hog-along.ts';
import { extentOf, levelAt, segmentAt, type Levels } from '../../../geometry/chord/levels.ts';
import type { Chord } from '../../../geometry/chord/worst-chord.ts';
import { followed, measuredOn, type Companion } from './companion.ts';
import { asWritten, type Peg, type Problem } from './problem.ts';

// A linear program in the fill and the cut at each peg, in millimetres. There is a constraint for every
// position of every chord, so they are added only as the exact hog shows them broken: cutting planes.

const MM = 1000;
/** A chord this much over its target is left, metres. */
const SETTLED = 1e-5;
const MOST_ROUNDS = 200;
/** Taking out a kink of 1 in 1000 is worth this much earthwork, in millimetres times metres. */
const KINK_COST = 40;

/** Pegs and their weights in a sum of changes of level. */
type Terms = [peg: number, weight: number][];

interface Row {
  terms: Terms;
  /** Millimetres. */
  lower: number;
  upper: number;
}

export interface Goal {
  /** Kept in hand for rounding, metres. */
  margin: number;
  /** Smooths the road, with at most this much earthwork, square metres. */
  budget?: number;
  /** Lets the rails move, as little as they can, and the surface between them. */
  freeRails?: boolean;
}

/** The old line with a change of level, each change rounded to `step` if that is given. */
export function changedBy(line: Levels, change: Levels, step?: number): Levels {
  const { from, to } = extentOf(change);
  const levels = line.levels.map((level, i) => {
    const at = line.chainages[i]!;
    if (at < from || at > to) return level;
    return step
      ? asWritten(level + Math.round(levelAt(change, at) / step) * step)
      : level + levelAt(change, at);
  });
  return { chainages: line.chainages, levels };
}

export class Program {
  private readonly pegs: readonly Peg[];
  private readonly pegLine: Levels;
  /** The chords found so far. They hold for every goal. */
  private readonly planes: Row[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly problem: Problem,
    private readonly onRound: () => void,
  ) {
    this.pegs = problem.pegs;
    const chainages = new Float64Array(this.pegs.map(({ chainage }) => chainage));
    this.pegLine = { chainages, levels: new Float64Array(this.pegs.map(({ level }) => level)) };
  }

  /** The change of level at each peg, or undefined if there is no such road. */
  solve(goal: Goal): Levels | undefined {
    const model = this.highs.createModel();
    try {
      model.options.set({ output_flag: false, time_limit: 120 });
      this.build(model, goal);
      for (let round = 0, added = 0; round < MOST_ROUNDS; round++) {
        for (const row of this.planes.slice(added))
          this.addRow(model, { ...row, upper: row.upper - goal.margin * MM });
        added = this.planes.length;
        const change = this.run(model);
        if (change) this.findPlanes(changedBy(this.problem.line, change), goal.margin);
        this.onRound();
        if (this.planes.length === added) return change;
      }
      throw new Error('the re-profiling did not settle');
    } finally {
      model.dispose();
    }
  }

  private run(model: Model): Levels | undefined {
    model.run();
    const { optimal, infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    const status = model.getModelStatus();
    if (status === infeasible || status === unboundedOrInfeasible) return undefined;
    if (status !== optimal) throw new Error(`the solver stopped with status ${status}`);
    const { colValue } = model.getSolution();
    const { chainages } = this.pegLine;
    return { chainages, levels: chainages.map((_, i) => (colValue[2 * i]! - colValue[2 * i + 1]!) / MM) };
  }

  private gapAfter(peg: number): number {
    const [here, next] = [this.pegs[peg], this.pegs[peg + 1]];
    return here && next ? next.chainage - here.chainage : 0;
  }

  /** Peg i has its fill in column 2i and its cut in the next. */
  private build(model: Model, { margin, budget, freeRails }: Goal): void {
    const none = { indices: [], values: [] };
    const lengths = this.pegs.map((_, i) => (this.gapAfter(i - 1) + this.gapAfter(i)) / 2);
    // Bounds are whole millimetres, so that rounding cannot break them.
    const bound = (metres: number): number => Math.floor(metres * MM + 1e-6);
    this.pegs.forEach(({ lowest, highest, rail, onCrossing }, i) => {
      const freed = freeRails && (rail || onCrossing);
      for (const most of [highest, -lowest])
        model.addCol(freed && rail ? 1e4 : lengths[i]!, 0, freed ? Infinity : bound(most), none);
    });
    this.pegs.slice(0, -1).forEach(({ level, steepest }, i) => {
      if (steepest === Infinity) return;
      const rise = this.pegs[i + 1]!.level - level;
      const allowed = steepest * this.gapAfter(i);
      // What is exactly as steep as it may be can stay so.
      const most = Math.abs(Math.abs(rise) - allowed) < 1e-9 ? allowed : Math.max(0, allowed - margin);
      this.addRow(model, {
        terms: [
          [i, -1],
          [i + 1, 1],
        ],
        lower: (-most - rise) * MM,
        upper: (most - rise) * MM,
      });
    });
    if (budget === undefined) return;
    const values = lengths.flatMap((length) => [length, length]);
    model.addRow(0, budget * MM, { indices: values.map((_, column) => column), values });
    this.priceKinks(model);
  }

  /** Charges for each change of gradient that does more than flatten an old one, and again for the sharpest. */
  private priceKinks(model: Model): void {
    const none = { indices: [], values: [] };
    const sharpest = 2 * this.pegs.length;
    model.addCol(3 * KINK_COST, 0, Infinity, none);
    for (let i = 1; i < this.pegs.length - 1; i++) {
      const [before, after] = [
        1 / Math.max(0.25, this.gapAfter(i - 1)),
        1 / Math.max(0.25, this.gapAfter(i)),
      ];
      const terms: Terms = [
        [i - 1, before],
        [i, -before - after],
        [i + 1, after],
      ];
      const old = MM * terms.reduce((sum, [peg, weight]) => sum + weight * this.pegs[peg]!.level, 0);
      const kink = sharpest + i;
      model.addCol(KINK_COST, 0, Infinity, none);
      this.addRow(model, { terms, lower: -Infinity, upper: Math.max(0, -old) }, [kink, -1]);
      this.addRow(model, { terms, lower: Math.min(0, -old), upper: Infinity }, [kink, 1]);
      model.addRow(0, Infinity, { indices: [sharpest, kink], values: [1, -1] });
    }
  }

  private addRow(model: Model, { terms, lower, upper }: Row, extra?: [column: number, weight: number]): void {
    const weights = new Map<number, number>(extra && [extra]);
    for (const [peg, weight] of terms) {
      weights.set(2 * peg, (weights.get(2 * peg) ?? 0) + weight);
      weights.set(2 * peg + 1, -weights.get(2 * peg)!);
    }
    const entries = [...weights].filter(([, weight]) => Math.abs(weight) > 1e-8);
    model.addRow(lower, upper, {
      indices: entries.map(([column]) => column),
      values: entries.map(([, weight]) => weight),
    });
  }

  private findPlanes(road: Levels, margin: number): void {
    for (const { wheelbase, window, greatest, companion } of this.problem.checks) {
      const line = measuredOn(road, this.problem.line, companion);
      for (const { chord } of partsOver(line, wheelbase, greatest - margin + SETTLED, window))
        this.planes.push(this.planeOf(chord, greatest, companion));
    }
  }

  private planeOf({ at, rear, front }: Chord, greatest: number, companion?: Companion): Row {
    const share = (at - rear) / (front - rear);
    const points = [
      [at, 1],
      [rear, share - 1],
      [front, -share],
    ] as const;
    const old = points.reduce(
      (sum, [chainage, weight]) => sum + weight * levelAt(companion ?? this.problem.line, chainage),
      0,
    );
    const terms = points.flatMap(([place, weight]): Terms => {
      const chainage = companion ? followed(companion, place) : place;
      const peg = segmentAt(this.pegLine, chainage);
      const along = Math.max(0, Math.min(1, (chainage - this.pegs[peg]!.chainage) / this.gapAfter(peg)));
      return [
        [peg, weight * (1 - along)],
        [peg + 1, weight * along],
      ];
    });
    return { terms, lower: -Infinity, upper: (greatest - old) * MM };
  }
}
