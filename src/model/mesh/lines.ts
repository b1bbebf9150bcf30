import { advance, distance, headingOf, lerp, type Point } from '../../../geometry/vector.ts';

/** From `from` to `to` inclusive, in equal steps of at most `step`. */
export function evenly(from: number, to: number, step: number): number[] {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / step - 1e-9));
  return Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
}

/** The same line, with no leg longer than `step`. */
export const divided = (line: readonly Point[], step: number): Point[] =>
  line.flatMap((point, i) => {
    const before = line[i - 1];
    if (!before) return [point];
    const length = distance(before, point);
    return length === 0
      ? []
      : evenly(0, 1, step / length)
          .slice(1)
          .map((t) => lerp(before, point, t));
  });

/** The marks of a broken line. */
export function dashes(line: readonly Point[], [mark, gap]: readonly [number, number]): Point[][] {
  const marks: Point[][] = [];
  let start = 0;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1]!, line[i]!];
    const length = distance(a, b);
    for (let n = Math.floor(start / (mark + gap)); n * (mark + gap) < start + length; n++) {
      const from = Math.max(0, n * (mark + gap) - start);
      const to = Math.min(length, n * (mark + gap) + mark - start);
      if (to > from) (marks[n] ??= [lerp(a, b, from / length)]).push(lerp(a, b, to / length));
    }
    start += length;
  }
  return marks;
}

/** The right and left edges of a band along each leg of a line, in steps of at most `step`. */
export const bands = (line: readonly Point[], width: number, step = Infinity): Point[][][] =>
  line.slice(1).flatMap((to, i) => {
    const from = line[i]!;
    if (distance(from, to) < 1e-6) return [];
    const heading = headingOf(from, to);
    const across = (point: Point): Point[] =>
      [-1, 1].map((side) => advance(point, heading, 0, (side * width) / 2));
    return [divided([from, to], step).map(across)];
  });

/** Held between 0 and 1. */
export const unitShare = (value: number): number => Math.min(1, Math.max(0, value));
