import { extentOf, gradientOf, levelAt, overlapOf, segmentAt, type Levels, type Stretch } from './levels.ts';
import { SlidingHull, type Chain } from './sliding-hull.ts';

/** The surface stands `hog` above the chord at chainage `at`, with the wheels at `rear` and `front`. */
export interface Chord {
  hog: number;
  at: number;
  rear: number;
  front: number;
}

/** Lets a chord fit a line of its own length despite rounding. */
const SLACK = 1e-9;

/**
 * Slides the chord along in moves during which neither wheel passes a point. In one move the height of any
 * point above the chord is a quadratic in the distance moved, whose peak is found exactly. Only corners of
 * the upper hull can be highest, and most moves are dismissed by a ceiling: a line above every point.
 */
class Sweep {
  hog = NaN;
  at = NaN;
  rear = NaN;

  // The present move: where the rear wheel starts, how far it goes, and the surface under each wheel.
  private start = 0;
  private length = 0;
  private rearLevel = 0;
  private rearGradient = 0;
  private frontLevel = 0;
  private frontGradient = 0;

  constructor(
    private readonly line: Levels,
    private readonly wheelbase: number,
    floor: number,
  ) {
    this.hog = floor;
  }

  run({ from, to }: Stretch): void {
    const { line, wheelbase } = this;
    const { chainages: x, levels: z } = line;
    const lastSegment = x.length - 2;
    const [firstCrest, lastCrest] = [segmentAt(line, from) + 1, segmentAt(line, to)];
    const [fromLevel, toLevel] = [levelAt(line, from), levelAt(line, to)];
    const hull = new SlidingHull(line);
    let start = Math.max(x[0]!, from - wheelbase);
    const end = Math.max(start, Math.min(x[lastSegment + 1]! - wheelbase, to));
    let i = segmentAt(line, start);
    let j = segmentAt(line, start + wheelbase);
    let [ceilingAt, ceilingLevel, ceilingGradient] = [start, Infinity, 0];
    this.rearGradient = gradientOf(line, i);
    this.frontGradient = gradientOf(line, j);

    for (;;) {
      const rearStop = i < lastSegment ? x[i + 1]! : Infinity;
      const frontStop = j < lastSegment ? x[j + 1]! - wheelbase : Infinity;
      const stop = Math.min(rearStop, frontStop, end);
      const length = (this.length = Math.max(0, stop - start));
      this.start = start;
      this.rearLevel = z[i]! + this.rearGradient * (start - x[i]!);
      this.frontLevel = z[j]! + this.frontGradient * (start + wheelbase - x[j]!);

      // The window's ends may be high points without being points of the line.
      if (start <= from) this.tryCrest(from, fromLevel);
      if (stop + wheelbase >= to) this.tryCrest(to, toLevel);

      const first = Math.max(i + 1, firstCrest);
      const last = Math.min(j, lastCrest);
      const above = ceilingLevel + ceilingGradient * (start - ceilingAt);
      const atRear = above - this.rearLevel + Math.max(0, (ceilingGradient - this.rearGradient) * length);
      const atFront =
        above +
        ceilingGradient * wheelbase -
        this.frontLevel +
        Math.max(0, (ceilingGradient - this.frontGradient) * length);
      if (first <= last && Math.max(atRear, atFront) > this.hog) {
        hull.cover(first, last);
        const height = Math.max(this.tryChain(hull.behind), this.tryChain(hull.ahead));
        ceilingAt = stop;
        ceilingLevel = this.rearLevel + this.rearGradient * length + height;
        ceilingGradient = this.chordGradient(length);
      }

      if (!(stop < end)) return;
      start = stop;
      if (stop === rearStop) this.rearGradient = gradientOf(line, ++i);
      if (stop === frontStop) {
        this.frontGradient = gradientOf(line, ++j);
        ceilingLevel = Math.max(ceilingLevel, z[j]! - ceilingGradient * (x[j]! - ceilingAt));
      }
    }
  }

  private chordGradient(moved: number): number {
    const rise = this.frontLevel - this.rearLevel + (this.frontGradient - this.rearGradient) * moved;
    return rise / this.wheelbase;
  }

  private heightOf(chainage: number, level: number, moved: number): number {
    const rearLevel = this.rearLevel + this.rearGradient * moved;
    return level - rearLevel - this.chordGradient(moved) * (chainage - this.start - moved);
  }

  /** Finds the greatest height of one point above the chord during this move. */
  private tryCrest(chainage: number, level: number): void {
    const ahead = chainage - this.start;
    const least = Math.max(0, ahead - this.wheelbase);
    const most = Math.min(this.length, ahead);
    if (least > most) return;
    // The height is a constant + slope x moved - bend x moved squared.
    const bend = (this.rearGradient - this.frontGradient) / this.wheelbase;
    const slope = this.chordGradient(0) - this.rearGradient + bend * ahead;
    let moved = slope > bend * (least + most) ? most : least;
    if (bend > 0) moved = Math.min(most, Math.max(least, slope / (2 * bend)));
    const height = this.heightOf(chainage, level, moved);
    if (height <= this.hog) return;
    this.hog = height;
    this.at = chainage;
    this.rear = this.start + moved;
  }

  /** Tries each corner that is highest at some time in the move. Returns the greatest height at its end. */
  private tryChain(chain: Chain): number {
    if (chain.size === 0) return -Infinity;
    const { chainages: x, levels: z } = this.line;
    const { corners } = chain;
    const before = chain.tangent(this.chordGradient(0));
    const after = chain.tangent(this.chordGradient(this.length));
    const heightBefore = this.heightOf(x[corners[before]!]!, z[corners[before]!]!, 0);
    const heightAfter = this.heightOf(x[corners[after]!]!, z[corners[after]!]!, this.length);
    // No quadratic rises further than this above the higher of its ends.
    const bulge =
      (Math.max(0, this.rearGradient - this.frontGradient) * this.length ** 2) / (4 * this.wheelbase);
    if (Math.max(heightBefore, heightAfter) + bulge > this.hog) {
      for (let place = Math.min(before, after); place <= Math.max(before, after); place++)
        this.tryCrest(x[corners[place]!]!, z[corners[place]!]!);
    }
    return heightAfter;
  }
}

/** The part of the window in which a hog can be measured, if any. */
export function measurable(line: Levels, wheelbase: number, window?: Stretch): Stretch | undefined {
  const extent = extentOf(line);
  return extent.to - extent.from + SLACK >= wheelbase ? overlapOf(extent, window ?? extent) : undefined;
}

/** The worst chord if its hog is more than `floor`. The higher the floor, the quicker the search. */
export function chordOver(
  line: Levels,
  wheelbase: number,
  floor: number,
  window?: Stretch,
): Chord | undefined {
  const crests = measurable(line, wheelbase, window);
  if (!crests) return undefined;
  const sweep = new Sweep(line, wheelbase, floor);
  sweep.run(crests);
  const { hog, at, rear } = sweep;
  return hog > floor ? { hog, at, rear, front: rear + wheelbase } : undefined;
}

/** Points between the trials of `headStart`. */
const STRIDE = 128;

/** A floor just under the hog of some real chord, so that the sweep of a dense line dismisses more of its moves. */
function headStart(line: Levels, wheelbase: number, crests: Stretch): number {
  const { from, to } = extentOf(line);
  let hog = 0;
  for (let i = STRIDE; i < line.levels.length; i += STRIDE) {
    const at = line.chainages[i]!;
    const [rear, front] = [at - wheelbase / 2, at + wheelbase / 2];
    if (at < crests.from || at > crests.to || rear < from || front > to) continue;
    const height = line.levels[i]! - (levelAt(line, rear) + levelAt(line, front)) / 2;
    if (height > hog) hog = height;
  }
  // The margin is far more than rounding, so the sweep always finds that chord or a worse one.
  return Math.max(0, hog - 1e-4);
}

/**
 * The exact hog, over every position of the chord and every high point in the window. The wheels may stand
 * anywhere on the line. Undefined if the line is shorter than the wheelbase or misses the window.
 */
export function worstChord(line: Levels, wheelbase: number, window?: Stretch): Chord | undefined {
  const crests = measurable(line, wheelbase, window);
  if (!crests) return undefined;
  const chord = chordOver(line, wheelbase, headStart(line, wheelbase, crests), crests);
  if (chord) return chord;
  // Nothing stands above any chord, so show the one in the middle.
  const { from, to } = extentOf(line);
  const at = (crests.from + crests.to) / 2;
  const rear = Math.max(from, Math.min(to - wheelbase, at - wheelbase / 2));
  return { hog: 0, at, rear, front: rear + wheelbase };
}
