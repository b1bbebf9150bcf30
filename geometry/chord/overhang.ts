import { extentOf, levelAt, segmentAt, type Levels, type Stretch } from './levels.ts';

/** The surface stands `height` above the chord, produced, at chainage `at`, with the lower wheel at `rear`. */
export interface Strike {
  height: number;
  at: number;
  rear: number;
}

/** Where on [a, b] a quadratic is greatest. */
function peakOf(f: (x: number) => number, a: number, b: number): number {
  const [start, middle, end] = [f(a), f((a + b) / 2), f(b)];
  const bend = 2 * middle - start - end;
  if (bend <= 0) return end > start ? b : a;
  return Math.max(a, Math.min(b, (a + b) / 2 + ((b - a) * (end - start)) / (4 * bend)));
}

/**
 * The greatest height of the surface above a chord produced by `overhang`: beyond its higher end, or if
 * negative before its lower. The tip stays within `window`. Exact; the time grows with the number of points
 * times the number under the overhang.
 */
export function worstOverhang(
  line: Levels,
  wheelbase: number,
  overhang: number,
  window: Stretch,
): Strike | undefined {
  const { chainages: x, levels: z } = line;
  const extent = extentOf(line);
  const [root, tip] = overhang > 0 ? [wheelbase, wheelbase + overhang] : [0, overhang];
  const first = Math.max(extent.from - Math.min(0, tip), window.from - tip);
  const last = Math.min(extent.to - Math.max(wheelbase, tip), window.to - tip);
  if (first > last) return undefined;

  // Between these positions no wheel or tip passes a point, so each height is a quadratic.
  const passes = [0, wheelbase, tip].flatMap((ahead) => Array.from(x, (chainage) => chainage - ahead));
  const stops = new Float64Array([
    first,
    ...passes.filter((rear) => rear > first && rear < last),
    last,
  ]).sort();
  let worst: Strike = { height: -Infinity, at: NaN, rear: NaN };
  for (let k = 1; k < stops.length; k++) {
    const [a, b] = [stops[k - 1]!, stops[k]!];
    const [under, underFront, underTip] = [0, wheelbase, tip].map((ahead) => {
      const [start, end] = [levelAt(line, a + ahead), levelAt(line, b + ahead)];
      return (rear: number): number => (b > a ? start + ((end - start) * (rear - a)) / (b - a) : start);
    });
    const consider = (chainageFor: (rear: number) => number, levelFor: (rear: number) => number): void => {
      const heightFor = (rear: number): number =>
        levelFor(rear) -
        under!(rear) -
        ((underFront!(rear) - under!(rear)) * (chainageFor(rear) - rear)) / wheelbase;
      const rear = peakOf(heightFor, a, b);
      if (heightFor(rear) > worst.height) worst = { height: heightFor(rear), at: chainageFor(rear), rear };
    };
    consider((rear) => rear + tip, underTip!);
    const [from, to] = [(a + b) / 2 + Math.min(root, tip), (a + b) / 2 + Math.max(root, tip)];
    for (let i = segmentAt(line, from) + 1; x[i]! < to; i++)
      consider(
        () => x[i]!,
        () => z[i]!,
      );
  }
  return worst;
}
