import fc from 'fast-check';

export const lineOf = (points) => ({
  chainages: Float64Array.from(points, ([chainage]) => chainage),
  levels: Float64Array.from(points, ([, level]) => level),
});

export function plainLevel({ chainages: x, levels: z }, chainage) {
  let i = 0;
  while (i < x.length - 2 && x[i + 1] <= chainage) i++;
  return z[i] + ((z[i + 1] - z[i]) * (chainage - x[i])) / (x[i + 1] - x[i]);
}

export function heightAbove(line, rear, wheelbase, at) {
  const [a, b] = [plainLevel(line, rear), plainLevel(line, rear + wheelbase)];
  return plainLevel(line, at) - a - ((b - a) * (at - rear)) / wheelbase;
}

/** Steps the chord 5 mm at a time, and also stands each wheel on each point. */
export function bruteHog(line, wheelbase, { from, to } = { from: -Infinity, to: Infinity }) {
  const x = [...line.chainages];
  const [first, last] = [x[0], x.at(-1) - wheelbase];
  const steps = Array.from({ length: Math.ceil((last - first) / 0.005) }, (_, i) => first + i * 0.005);
  const crests = [...x, from, to].filter((at) => at >= Math.max(from, first) && at <= Math.min(to, x.at(-1)));
  const levels = crests.map((at) => plainLevel(line, at));
  let worst = 0;
  for (const rear of [...steps, ...x, ...x.map((each) => each - wheelbase)]) {
    if (rear < first || rear > last) continue;
    const [a, b] = [plainLevel(line, rear), plainLevel(line, rear + wheelbase)];
    crests.forEach((at, i) => {
      if (at >= rear && at <= rear + wheelbase)
        worst = Math.max(worst, levels[i] - a - ((b - a) * (at - rear)) / wheelbase);
    });
  }
  return worst;
}

/** Rough or smoothly curving roads at least 16 m long, with even or uneven gaps. */
export const roads = fc
  .record({
    start: fc.constantFrom(0, -37.3, 412_345.6),
    even: fc.boolean(),
    roughness: fc.constantFrom(0, 0.02, 1),
    bend: fc.integer({ min: -10, max: 10 }),
    steps: fc.array(fc.tuple(fc.integer({ min: 20, max: 3000 }), fc.integer({ min: -150, max: 150 })), {
      minLength: 2,
      maxLength: 45,
      size: 'max',
    }),
  })
  .map(({ start, even, roughness, bend, steps }) => {
    const points = [[start, 40]];
    for (const [millimetres, gradient] of [...steps.slice(1), [16_000, steps[0][1]]]) {
      const [chainage, level] = points.at(-1);
      const gap = even && millimetres < 16_000 ? 0.5 : millimetres / 1000;
      points.push([
        chainage + gap,
        level + (gap * (gradient * roughness + bend * (chainage - start - 10))) / 1000,
      ]);
    }
    return lineOf(points);
  });
