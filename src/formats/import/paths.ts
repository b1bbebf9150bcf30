import { alongArc, type Element } from '../../../geometry/alignment/element.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { distance, headingOf, type Point, type Point3 } from '../../../geometry/vector.ts';
import type { Pair } from './imported.ts';

/** `bulge` is CAD's measure of the arc to the next vertex: the tangent of a quarter of its turn to the left. */
export interface Vertex extends Point3 {
  bulge: number;
}

/** Straights and arcs. A closed path repeats its first point. */
export type Path = Vertex[];

/** Metres within which the ends of two paths are one point. */
const JOIN = 0.005;
/** Radians. At a junction a line carries on only along a branch that is as straight as this. */
const MOST_BRANCH = 0.5;

export function elementBetween(from: Vertex, to: Point): Element {
  const [start, chord, halfTurn] = [{ x: from.x, y: from.y }, distance(from, to), 2 * Math.atan(from.bulge)];
  // Under a micrometre from its chord.
  if (Math.abs(from.bulge) * chord < 2e-6)
    return { kind: 'line', start, heading: headingOf(from, to), length: chord };
  const curvature = (2 * Math.sin(halfTurn)) / chord;
  return {
    kind: 'arc',
    start,
    heading: headingOf(from, to) - halfTurn,
    length: (2 * halfTurn) / curvature,
    curvature,
  };
}

export const toPair = ({ x, y }: Point): Pair => [Math.round(x * 1e4) / 1e4, Math.round(y * 1e4) / 1e4];

/** A polyline within 5 mm of the path, or on a very large arc as near as 200 chords come. */
export function polylineOf(path: Path): Pair[] {
  return path.flatMap((vertex, i) => {
    const arc = vertex.bulge !== 0 && path[i + 1] && elementBetween(vertex, path[i + 1]!);
    if (!arc || arc.kind !== 'arc') return [toPair(vertex)];
    const needed = Math.max(
      arc.length * Math.sqrt(Math.abs(arc.curvature) / 0.04),
      4 * Math.abs(vertex.bulge),
    );
    const count = Math.min(200, Math.ceil(needed));
    return Array.from({ length: count }, (_, k) =>
      toPair(alongArc(vertex, arc.heading, arc.curvature, (arc.length * k) / count)),
    );
  });
}

/** Arcs that keep within `tolerance` of a smooth curve, from one cut of its parameter to the next. */
export function fitArcs(pointAt: (t: number) => Point3, cuts: readonly number[], tolerance = 2e-4): Path {
  const fit = (from: number, to: number, depth: number): Path => {
    const [a, middle, b] = [pointAt(from), pointAt((from + to) / 2), pointAt(to)];
    const turn = turnBetween(headingOf(a, middle), headingOf(middle, b));
    const vertex = { ...a, bulge: distance(a, b) < tolerance ? 0 : Math.tan(turn / 2) };
    const arc = elementBetween(vertex, b);
    const curvature = arc.kind === 'arc' ? arc.curvature : 0;
    const strays = (share: number): boolean => {
      const point = pointAt(from + (to - from) * share);
      const [chord, slant] = [distance(a, point), headingOf(a, point) - arc.heading];
      // To first order, the distance from the circle.
      return Math.abs(chord * Math.sin(slant) - (curvature * chord ** 2) / 2) > tolerance;
    };
    const bent = Math.abs(turn) > 0.4 && distance(a, middle) > tolerance;
    if (depth === 8 || !(bent || strays(0.21) || strays(0.79))) return [vertex];
    return [...fit(from, (from + to) / 2, depth + 1), ...fit((from + to) / 2, to, depth + 1)];
  };
  return [...cuts.slice(1).flatMap((to, i) => fit(cuts[i]!, to, 0)), { ...pointAt(cuts.at(-1)!), bulge: 0 }];
}

/** Built field by field, since objects made by spreading take far more memory. */
export const vertexAt = ({ x, y, z }: Point3, bulge = 0): Vertex => ({ x, y, z, bulge });

const reversed = (path: Path): Path =>
  path.map((vertex, i) => vertexAt(vertex, -(path[i - 1]?.bulge ?? 0))).reverse();

/** Without vertices that repeat the one before. */
export function withoutRepeats(path: Path): Path {
  const kept: Path = [];
  for (const vertex of path) {
    const last = kept.at(-1);
    if (last && distance(last, vertex) < 1e-4) kept[kept.length - 1] = { ...last, bulge: vertex.bulge };
    else kept.push(vertex);
  }
  return kept.length === path.length ? path : kept;
}

export const isClosed = (path: Path): boolean => path.length > 2 && distance(path[0]!, path.at(-1)!) <= JOIN;

interface End {
  path: Path;
  point: Point;
  /** In which the path leaves this end. */
  heading: number;
  isLast: boolean;
}

function endsOf(path: Path): [End, End] {
  const [before, last] = [path.at(-2)!, path.at(-1)!];
  return [
    { path, point: path[0]!, heading: elementBetween(path[0]!, path[1]!).heading, isLast: false },
    { path, point: last, heading: headingOf(last, before) + 2 * Math.atan(before.bulge), isLast: true },
  ];
}

/** Finds the ends near a point. A heap of ends on one spot is no centre line, so only a few are kept. */
function endFinder(paths: readonly Path[]): (point: Point) => End[] {
  const cells = new Map<number, End[]>();
  // Cells far apart may share a key, which costs only a comparison.
  const keyOf = (x: number, y: number): number =>
    (Math.imul(Math.floor(x / (2 * JOIN)), 92_821) ^ Math.floor(y / (2 * JOIN))) & 0x3fff_ffff;
  for (const end of paths.flatMap(endsOf)) {
    const key = keyOf(end.point.x, end.point.y);
    if (!cells.has(key)) cells.set(key, [end]);
    else if (cells.get(key)!.length < 16) cells.get(key)!.push(end);
  }
  return (point) => {
    const found: End[] = [];
    for (let corner = 0; corner < 4; corner++) {
      const cell = cells.get(
        keyOf(point.x + (corner & 1 ? JOIN : -JOIN), point.y + (corner & 2 ? JOIN : -JOIN)),
      );
      for (const end of cell ?? [])
        if (distance(end.point, point) <= JOIN && !found.includes(end)) found.push(end);
    }
    return found;
  };
}

/** Joins paths end to end, whichever way each was drawn. Each must have two different points or more. */
export function joinPaths(paths: readonly Path[]): Path[] {
  const endsNear = endFinder(paths.filter((path) => !isClosed(path)));
  const used = new Set<Path>();
  const extend = (line: Path): Path => {
    while (!isClosed(line)) {
      const [, tip] = endsOf(line);
      const turn = (end: End): number => Math.abs(turnBetween(tip.heading + Math.PI, end.heading));
      const ends = endsNear(tip.point);
      const [next] = ends.filter(({ path }) => !used.has(path)).sort((a, b) => turn(a) - turn(b));
      if (!next || turn(next) > (ends.length > 2 ? MOST_BRANCH : 3)) break;
      used.add(next.path);
      const [first, ...rest] = next.isLast ? reversed(next.path) : next.path;
      // Two levels at one joint cannot both be right.
      line.push({ ...first!, z: Math.abs(line.pop()!.z - first!.z) > JOIN ? NaN : first!.z });
      for (const vertex of rest) line.push(vertex);
    }
    return line;
  };
  return paths.flatMap((path) => {
    if (used.has(path)) return [];
    used.add(path);
    if (endsNear(path[0]!).length + endsNear(path.at(-1)!).length <= 2) return [path];
    return [withoutRepeats(reversed(extend(reversed(extend([...path])))))];
  });
}
