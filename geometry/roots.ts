/** A root of f between a and b, where f must change sign. False position, Illinois variant. */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 1e-10): number {
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  for (let step = 0; step < 100 && fb !== 0 && fa !== fb && Math.abs(b - a) > tolerance; step++) {
    const next = b - (fb * (b - a)) / (fb - fa);
    const value = f(next);
    if (value * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [next, value];
  }
  return b;
}

/** The last index, of `count`, whose rising key is at most `value`; 0 if there is none. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, value: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
