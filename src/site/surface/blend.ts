import { BLEND_LENGTH, LINE_SPACING } from '../../standards/surface.ts';
import type { Crossing, Road } from '../site.ts';
import { bandOf, railsOfBand, type Band } from './rail-plane.ts';

// Every line of the road is a copy of the profile, slid along so that it meets the rails where that line
// does, and lifted into their plane. A `station` is the profile's own chainage; slide and lift run straight
// from one tie to the next, and die away to the plain crossfall at the outer ties.

export interface Tie {
  station: number;
  chainage: number;
  /** Above the profile at that station. */
  lift: number;
  /** From here to the next tie the surface is the plane of a track's rails, whatever the profile does. */
  plane: boolean;
}

export interface Blend {
  /** Whether the rails or the crossfall make one line of the road differ from another. */
  active: boolean;
  /** Whether some line of the carriageway does not cross a track. */
  missed: boolean;
  /** Rising in both station and chainage. None unless the blend is active. */
  tiesAt: (offset: number) => Tie[];
  /** The road chainage of every running edge on a line, rising. */
  railsAt: (offset: number) => number[];
}

/** Keeps ties in order where tracks run into one another. */
const LEAST_GAP = 1e-3;

/** Beyond the carriageway the level of its edge is held. */
export function crossfallAt({ spec, drawnWidth }: Road, offset: number): number {
  const fall = (offset > 0 ? spec.crossfall?.left : spec.crossfall?.right) ?? 0;
  return -fall * Math.min(Math.abs(offset), drawnWidth / 2);
}

/** Bands are solved for on lines a quarter of a metre apart, and run straight between them. */
function bandFinder(crossing: Crossing): (offset: number) => Band[] {
  const solved = new Map<number, Band[]>();
  const onLine = (line: number): Band[] => {
    if (!solved.has(line))
      solved.set(
        line,
        crossing.tracks.map((track) => bandOf(crossing, track, line * LINE_SPACING)),
      );
    return solved.get(line)!;
  };
  return (offset) => {
    const line = Math.floor(offset / LINE_SPACING);
    const share = offset / LINE_SPACING - line;
    if (share === 0) return onLine(line);
    const mix = (a: number, b: number): number => a + (b - a) * share;
    return onLine(line).map(({ track, edges, missed }, i) => {
      const other = onLine(line + 1)[i]!;
      const edge = (end: 0 | 1): Band['edges'][0] => {
        const [a, b] = [edges[end], other.edges[end]];
        return {
          chainage: mix(a.chainage, b.chainage),
          level: a.level === undefined ? undefined : mix(a.level, b.level!),
        };
      };
      return { track, edges: [edge(0), edge(1)], missed: missed || other.missed };
    });
  };
}

function inOrder(ties: Tie[]): Tie[] {
  for (let i = 1; i < ties.length; i++) {
    ties[i]!.station = Math.max(ties[i]!.station, ties[i - 1]!.station + LEAST_GAP);
    ties[i]!.chainage = Math.max(ties[i]!.chainage, ties[i - 1]!.chainage + LEAST_GAP);
  }
  return ties;
}

export function blendOf(crossing: Crossing): Blend {
  const { road, gauge } = crossing;
  const bandsAt = bandFinder(crossing);
  const centre = bandsAt(0);
  const across = [...centre, ...bandsAt(road.drawnWidth / 2), ...bandsAt(-road.drawnWidth / 2)];
  const corners = across.flatMap(({ edges }) => edges.map(({ chainage }) => chainage));
  const length = road.spec.blendLength ?? BLEND_LENGTH;
  const [from, to] = [Math.min(...corners) - length, Math.max(...corners) + length];
  const active =
    centre.some(({ edges }) => edges[0].level !== undefined) ||
    Boolean(road.spec.crossfall?.left || road.spec.crossfall?.right);

  const tiesAt = (offset: number): Tie[] => {
    if (!active) return [];
    const outer = (station: number): Tie => ({
      station,
      chainage: station,
      lift: crossfallAt(road, offset),
      plane: false,
    });
    const inner = bandsAt(offset).flatMap(({ edges }, i) =>
      edges.map(({ chainage, level }, end): Tie => {
        const station = centre[i]!.edges[end]!.chainage;
        const lift = level === undefined ? 0 : level - road.drawnLevelAt(station);
        return { station, chainage, lift, plane: end === 0 && level !== undefined };
      }),
    );
    return inOrder([outer(from), ...inner.sort((a, b) => a.station - b.station), outer(to)]);
  };
  const railsAt = (offset: number): number[] =>
    bandsAt(offset)
      .flatMap((band) => railsOfBand(band, gauge))
      .sort((a, b) => a - b);
  return { active, missed: across.some(({ missed }) => missed), tiesAt, railsAt };
}

/** Converts along one line between a station and a road chainage. */
export function slide(ties: readonly Tie[], value: number, from: 'station' | 'chainage'): number {
  const to = from === 'station' ? 'chainage' : 'station';
  const next = ties.findIndex((tie) => tie[from] > value);
  if (next <= 0) return value + (next < 0 && ties.length > 0 ? ties.at(-1)![to] - ties.at(-1)![from] : 0);
  const [a, b] = [ties[next - 1]!, ties[next]!];
  return a[to] + ((b[to] - a[to]) * (value - a[from])) / (b[from] - a[from]);
}

/** The level of one line at a station, where the profile is at `profileLevel`. */
export function tiedLevel(road: Road, ties: readonly Tie[], station: number, profileLevel: number): number {
  const next = ties.findIndex((tie) => tie.station > station);
  if (next <= 0) return profileLevel + (ties[0]?.lift ?? 0);
  const [a, b] = [ties[next - 1]!, ties[next]!];
  const share = (station - a.station) / (b.station - a.station);
  const base = a.plane
    ? road.drawnLevelAt(a.station) * (1 - share) + road.drawnLevelAt(b.station) * share
    : profileLevel;
  return base + a.lift + (b.lift - a.lift) * share;
}
