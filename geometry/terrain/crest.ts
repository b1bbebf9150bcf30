import { distance, lerp, type Point3 } from '../vector.ts';
import type { Grid } from './grid.ts';
import { facesNear, ON_FACE, type Mesh } from './mesh.ts';
import type { Terrain } from './terrain.ts';

/** Part of a line, as fractions of it. */
export type Interval = [from: number, to: number];

/** Where the ground stands highest against a straight line. */
export interface Crest {
  /** Height of the ground above the line; `-Infinity` if none of it is known. */
  excess: number;
  /** As a fraction of the line. */
  at: number;
  /** The parts of the line that pass over unknown ground. */
  gaps: Interval[];
}

function raise(crest: Crest, excess: number, at: number): void {
  if (!(excess > crest.excess)) return;
  crest.excess = excess;
  crest.at = at;
}

function addGap({ gaps }: Crest, from: number, to: number): void {
  if (to - from < 1e-9) return;
  const last = gaps.at(-1);
  if (last && last[1] === from) last[1] = to;
  else gaps.push([from, to]);
}

/** The part of an interval in which `start + rate * t` is not negative. It is empty if `from > to`. */
export function wherePositive([from, to]: Interval, start: number, rate: number): Interval {
  if (rate === 0) return start >= 0 ? [from, to] : [Infinity, -Infinity];
  return rate > 0 ? [Math.max(from, -start / rate), to] : [from, Math.min(to, -start / rate)];
}

/** Cell by cell. Within a cell the excess is a quadratic, whose greatest value is found exactly. */
function overGrid(grid: Grid, a: Point3, b: Point3, part: Interval, crest: Crest): void {
  const { bounds, cell, columns, rows, levels } = grid;
  const [u, v] = [(a.x - bounds.minX) / cell.x, (a.y - bounds.minY) / cell.y];
  const [du, dv, dz] = [(b.x - a.x) / cell.x, (b.y - a.y) / cell.y, b.z - a.z];
  const across = wherePositive(wherePositive(part, u, du), columns - 1 - u, -du);
  const [enter, leave] = wherePositive(wherePositive(across, v, dv), rows - 1 - v, -dv);
  if (enter > leave) return addGap(crest, ...part);
  addGap(crest, part[0], enter);
  let column = Math.max(0, Math.min(columns - 2, Math.floor(u + du * enter)));
  let row = Math.max(0, Math.min(rows - 2, Math.floor(v + dv * enter)));
  for (let from = enter; column >= 0 && column < columns - 1 && row >= 0 && row < rows - 1;) {
    const nextColumn = du === 0 ? Infinity : (column + (du > 0 ? 1 : 0) - u) / du;
    const nextRow = dv === 0 ? Infinity : (row + (dv > 0 ? 1 : 0) - v) / dv;
    const to = Math.max(from, Math.min(nextColumn, nextRow, leave));
    const at = row * columns + column;
    const corner = levels[at]!;
    const east = levels[at + 1]! - corner;
    const north = levels[at + columns]! - corner;
    const twist = levels[at + columns + 1]! - corner - east - north;
    if (Number.isNaN(twist)) addGap(crest, from, to);
    else {
      const p = u + du * from - column;
      const q = v + dv * from - row;
      const start = corner + east * p + north * q + twist * p * q - a.z - dz * from;
      const slope = (east + twist * q) * du + (north + twist * p) * dv - dz;
      const bend = twist * du * dv;
      const run = bend < 0 ? Math.max(0, Math.min(to - from, -slope / (2 * bend))) : to - from;
      raise(crest, start, from);
      raise(crest, start + (slope + bend * run) * run, from + run);
    }
    if (to >= leave) break;
    from = to;
    if (nextColumn < nextRow) column += Math.sign(du);
    else row += Math.sign(dv);
  }
  addGap(crest, leave, part[1]);
}

/** Face by face. The excess is greatest where the line crosses a side, or at its own ends. */
function overMesh(mesh: Mesh, a: Point3, b: Point3, part: Interval, crest: Crest): void {
  const { points, faces } = mesh;
  const length = distance(a, b);
  // A line with no length is a point, through which any direction serves.
  const [east, north] = length > 0 ? [(b.x - a.x) / length, (b.y - a.y) / length] : [1, 0];
  const left = (at: number): number => east * (points[at + 1]! - a.y) - north * (points[at]! - a.x);
  const ahead = (at: number): number => east * (points[at]! - a.x) + north * (points[at + 1]! - a.y);
  const covered: Interval[] = [];
  const far = lerp(a, b, part[1]);
  for (const face of facesNear(mesh, lerp(a, b, part[0]), far, far)) {
    // Metres along the line at which it enters and leaves the face, and the levels there.
    let enter = Infinity;
    let leave = -Infinity;
    let first = 0;
    let last = 0;
    for (let k = 0; k < 3; k++) {
      const p = 3 * faces[3 * face + k]!;
      const q = 3 * faces[3 * face + ((k + 1) % 3)]!;
      const share = Math.abs(left(p)) <= ON_FACE ? 0 : left(p) / (left(p) - left(q));
      if (!(share >= 0 && share <= 1)) continue;
      const along = ahead(p) + (ahead(q) - ahead(p)) * share;
      const level = points[p + 2]! + (points[q + 2]! - points[p + 2]!) * share;
      if (along < enter) [enter, first] = [along, level];
      if (along > leave) [leave, last] = [along, level];
    }
    if (enter > leave) continue;
    const inside = wherePositive(wherePositive(part, ON_FACE - enter, length), leave + ON_FACE, -length);
    if (inside[0] > inside[1]) continue;
    covered.push(inside);
    for (const t of inside) {
      const share = Math.min(1, Math.max(0, (t * length - enter) / (leave - enter) || 0));
      raise(crest, first + (last - first) * share - a.z - (b.z - a.z) * t, t);
    }
  }
  let reached = part[0];
  for (const [from, to] of covered.sort((p, q) => p[0] - q[0])) {
    addGap(crest, reached, from);
    reached = Math.max(reached, to);
  }
  addGap(crest, reached, part[1]);
}

/** The crest of the terrain along some parts of the line from a to b. No ridge is stepped over. */
export function crestAlong(terrain: Terrain, a: Point3, b: Point3, parts: Interval[] = [[0, 1]]): Crest {
  const crest: Crest = { excess: -Infinity, at: 0, gaps: parts };
  for (const surface of terrain.parts) {
    const open = crest.gaps;
    crest.gaps = [];
    for (const part of open) {
      if (surface.kind === 'grid') overGrid(surface, a, b, part, crest);
      else overMesh(surface, a, b, part, crest);
    }
  }
  return crest;
}
