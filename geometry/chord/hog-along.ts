import { levelsOf, type Levels, type Stretch } from './levels.ts';
import { chordOver, measurable, worstChord, type Chord } from './worst-chord.ts';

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

/** Each short part of the window in which the hog is more than `limit`, with its worst chord. In order. */
export function partsOver(
  line: Levels,
  wheelbase: number,
  limit: number,
  window?: Stretch,
): (Stretch & { chord: Chord })[] {
  const search = (from: number, to: number, known?: Chord): (Stretch & { chord: Chord })[] => {
    const holdsKnown = known && known.at >= from && known.at <= to;
    const chord = holdsKnown ? known : chordOver(line, wheelbase, limit, { from, to });
    if (!chord) return [];
    if (to - from <= SHORTEST_GAP) return [{ from, to, chord }];
    return search(from, (from + to) / 2, chord).concat(search((from + to) / 2, to, chord));
  };
  const crests = measurable(line, wheelbase, window);
  return crests ? search(crests.from, crests.to) : [];
}

/** Stretches that between them hold every point of the window whose hog is more than `limit`. */
export function stretchesOver(line: Levels, wheelbase: number, limit: number, window?: Stretch): Stretch[] {
  const joined: Stretch[] = [];
  for (const { from, to } of partsOver(line, wheelbase, limit, window)) {
    const last = joined.at(-1);
    if (last?.to === from) last.to = to;
    else joined.push({ from, to });
  }
  const trimmed = (outer: number, inner: number): number => {
    while (Math.abs(inner - outer) > END_PRECISION) {
      const middle = (outer + inner) / 2;
      const part = { from: Math.min(outer, middle), to: Math.max(outer, middle) };
      if (chordOver(line, wheelbase, limit, part)) inner = middle;
      else outer = middle;
    }
    return outer;
  };
  return joined.map(({ from, to }) => ({
    from: trimmed(from, Math.min(to, from + SHORTEST_GAP)),
    to: trimmed(to, Math.max(from, to - SHORTEST_GAP)),
  }));
}
