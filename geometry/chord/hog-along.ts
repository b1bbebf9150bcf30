import { levelsOf, type Levels, type Stretch } from './levels.ts';
import { chordOver, measurable, worstChord } from './worst-chord.ts';

/** Stretches closer together than this may be joined. Metres. */
const SHORTEST_GAP = 0.5;
/** The ends of a stretch are found to within this, erring outward. Metres. */
const END_PRECISION = 0.01;

/**
 * Hog against the chainage of the high point: the exact worst in each of `parts` equal parts of the window,
 * at the chainage where it occurs. No peak falls between samples.
 */
export function hogAlong(line: Levels, wheelbase: number, window?: Stretch, parts = 300): Levels | undefined {
  const crests = measurable(line, wheelbase, window);
  if (!crests) return undefined;
  const edge = (part: number): number =>
    Math.min(crests.to, crests.from + ((crests.to - crests.from) * Math.max(0, part)) / parts);
  // The first and last parts have no length, and give the ends.
  const worst = Array.from({ length: parts + 2 }, (_, i) =>
    worstChord(line, wheelbase, { from: edge(i - 1), to: edge(i) })!,
  );
  const distinct = worst.filter(({ at }, i) => at !== worst[i - 1]?.at);
  return levelsOf(distinct.map(({ at, hog }) => ({ chainage: at, level: hog })));
}

/** Stretches that between them hold every point of the window whose hog is more than `limit`. */
export function stretchesOver(line: Levels, wheelbase: number, limit: number, window?: Stretch): Stretch[] {
  const isOver = (a: number, b: number): boolean =>
    chordOver(line, wheelbase, limit, { from: Math.min(a, b), to: Math.max(a, b) }) !== undefined;
  const found: Stretch[] = [];

  const search = (from: number, to: number): void => {
    if (!isOver(from, to)) return;
    const last = found.at(-1);
    if (to - from > SHORTEST_GAP) {
      search(from, (from + to) / 2);
      search((from + to) / 2, to);
    } else if (last?.to === from) last.to = to;
    else found.push({ from, to });
  };

  const trimmed = (outer: number, inner: number): number => {
    while (Math.abs(inner - outer) > END_PRECISION) {
      const middle = (outer + inner) / 2;
      if (isOver(outer, middle)) inner = middle;
      else outer = middle;
    }
    return outer;
  };

  const crests = measurable(line, wheelbase, window);
  if (crests) search(crests.from, crests.to);
  return found.map(({ from, to }) => ({
    from: trimmed(from, Math.min(to, from + SHORTEST_GAP)),
    to: trimmed(to, Math.max(from, to - SHORTEST_GAP)),
  }));
}
