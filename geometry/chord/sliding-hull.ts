import type { Levels } from './levels.ts';

/** The upper convex hull of points that arrive in order of chainage: rising if `way` is 1, falling if -1. */
export class Chain {
  /** Indices of points. Only the first `size` are in use. */
  readonly corners: number[] = [];
  size = 0;
  /** For each point added, the size before it and the corner that it overwrote. */
  private readonly history: number[] = [];

  constructor(
    private readonly line: Levels,
    private readonly way: 1 | -1,
  ) {}

  clear(): void {
    this.size = 0;
    this.history.length = 0;
  }

  add(point: number): void {
    const { chainages: x, levels: z } = this.line;
    const { corners } = this;
    let size = this.size;
    for (; size >= 2; size--) {
      const a = corners[size - 2]!;
      const b = corners[size - 1]!;
      const turn = (z[b]! - z[a]!) * (x[point]! - x[a]!) - (z[point]! - z[a]!) * (x[b]! - x[a]!);
      if (turn * this.way > 0) break;
    }
    if (this.way < 0) this.history.push(this.size, size < corners.length ? corners[size]! : 0);
    corners[size] = point;
    this.size = size + 1;
  }

  /** Takes back the last point added to a falling chain. */
  undo(): void {
    this.corners[this.size - 1] = this.history.pop()!;
    this.size = this.history.pop()!;
  }

  /** The place in `corners` of the point that stands highest above a line of this gradient. */
  tangent(gradient: number): number {
    const { chainages: x, levels: z } = this.line;
    let low = 0;
    let high = this.size - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const a = this.corners[middle]!;
      const b = this.corners[middle + 1]!;
      if (z[b]! - z[a]! > gradient * (x[b]! - x[a]!)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/**
 * The upper hull of a run of points that only moves forward, at constant amortised cost a point. It is a
 * queue made of two stacks: `behind` was built backwards and is undone, `ahead` is added to.
 */
export class SlidingHull {
  readonly behind: Chain;
  readonly ahead: Chain;
  private first = 0;
  private lastBehind = -1;
  private last = -1;

  constructor(line: Levels) {
    this.behind = new Chain(line, -1);
    this.ahead = new Chain(line, 1);
  }

  cover(first: number, last: number): void {
    if (first > this.lastBehind) {
      this.behind.clear();
      this.ahead.clear();
      for (let point = last; point >= first; point--) this.behind.add(point);
      this.first = first;
      this.last = this.lastBehind = last;
    }
    for (; this.first < first; this.first++) this.behind.undo();
    while (this.last < last) this.ahead.add(++this.last);
  }
}
