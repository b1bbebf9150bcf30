import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import { distance, distanceToSegment, fractionAlong, lerp, type Point } from '../../../geometry/vector.ts';
import { allEquipment, type Equipment } from '../../site/layout/equipment.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Route, Site } from '../../site/site.ts';

/** Something on the plan, as lines; a single point is a line of one. */
export interface Outline {
  key: string;
  name: string;
  lines: readonly (readonly Point[])[];
  /** For a road or a track: the true curve, which its lines only follow. */
  alignment?: Alignment;
  /** Paint, signs and fences, which mostly move because something else did. */
  minor?: boolean;
}

export interface Move {
  name: string;
  change: 'moved' | 'added' | 'removed';
  /** For what moved: the furthest that any part of one version lies from the other, and where. */
  distance?: number;
  from?: Point;
  to?: Point;
  before?: Outline;
  after?: Outline;
}

/** Metres. Less than this is not a move. */
const LEAST_MOVE = 0.0005;

const closed = (points: readonly Point[]): Point[] => [...points, points[0]!];

function linesOf(item: Equipment): Outline['lines'] {
  if ('pivot' in item) return [[item.pivot, item.tip]];
  if ('at' in item) return [[item.at]];
  if ('outline' in item) return [closed(item.outline)];
  return 'lines' in item ? item.lines : [item.line];
}

const routeOutline = (key: string, { name, alignment }: Route): Outline => ({
  key,
  name,
  alignment,
  lines: [alignment.tessellate()],
});

/** Things of one name pair up in order; those that have not changed are paired first, by `movesBetween`. */
function outlinesOf(site: Site): Outline[] {
  const { obstacles = [], turningPaths = [] } = site.project;
  const named = (kind: string, name: string | undefined, line: Point[]): Outline => ({
    key: `${kind}|${name ?? ''}`,
    name: name ?? kind,
    lines: [line],
  });
  return [
    routeOutline('road', site.road),
    ...site.tracks.map((track) => routeOutline('track', track)),
    ...allEquipment(layoutOf(site)).map((item) => ({
      key: item.id,
      name: item.name,
      lines: linesOf(item),
      minor: !('pivot' in item) && (!('at' in item) || item.kind === 'sign'),
    })),
    ...obstacles.map(({ name, outline }) => named('Obstacle', name, closed(ringOf(outline)))),
    ...turningPaths.map(({ name, points }) => named('Turning path', name, ringOf(points))),
  ];
}

function nearestOn({ alignment, lines }: Outline, point: Point): Point {
  if (alignment) return alignment.pointAt(alignment.project(point).chainage);
  let [best, least] = [point, Infinity];
  for (const line of lines) {
    line.forEach((a, i) => {
      const b = line[i + 1] ?? a;
      const gap = distanceToSegment(point, a, b);
      if (gap < least) [best, least] = [lerp(a, b, fractionAlong(point, a, b)), gap];
    });
  }
  return best;
}

/** The two points, one of each version, at which they are furthest apart. */
function widestGap(before: Outline, after: Outline): [from: Point, to: Point] | undefined {
  const [was, now] = [before.lines.flat(), after.lines.flat()];
  const pairs: [Point, Point][] =
    was.length === now.length && !before.alignment
      ? was.map((point, i) => [point, now[i]!])
      : [
          ...was.map((point): [Point, Point] => [point, nearestOn(after, point)]),
          ...now.map((point): [Point, Point] => [nearestOn(before, point), point]),
        ];
  return pairs.reduce(
    (widest, pair) => (distance(...pair) > distance(...widest) + 1e-9 ? pair : widest),
    pairs[0]!,
  );
}

const plain = ({ x, y }: Point): Point => ({ x, y });

/** Takes the first of a list of `others` that shares its mark. */
function matcher(
  others: Iterable<Outline>,
  markOf: (outline: Outline) => string,
): (outline: Outline) => Outline | undefined {
  const waiting = new Map<string, Outline[]>();
  for (const other of [...others].reverse()) {
    const mark = markOf(other);
    if (!waiting.get(mark)?.push(other)) waiting.set(mark, [other]);
  }
  return (outline) => waiting.get(markOf(outline))?.pop();
}

/** What was moved, added or removed between two versions of a site. */
export function movesBetween(earlier: Site, later: Site): Move[] {
  const [befores, afters] = [new Set(outlinesOf(earlier)), new Set(outlinesOf(later))];
  const moves: Move[] = [];
  const marks = [
    ({ key, lines }: Outline): string => `${key}|${JSON.stringify(lines)}`,
    ({ key, name }: Outline): string => `${key}|${name}`,
    ({ key }: Outline): string => key,
  ];
  for (const markOf of marks) {
    const take = matcher(befores, markOf);
    for (const after of afters) {
      const before = take(after);
      if (!before) continue;
      befores.delete(before);
      afters.delete(after);
      const gap = widestGap(before, after);
      if (!gap || distance(...gap) < LEAST_MOVE) continue;
      const [from, to] = gap.map(plain);
      moves.push({ name: after.name, change: 'moved', distance: distance(...gap), from, to, before, after });
    }
  }
  return [
    ...moves,
    ...[...afters].map((after): Move => ({ name: after.name, change: 'added', after })),
    ...[...befores].map((before): Move => ({ name: before.name, change: 'removed', before })),
  ];
}
