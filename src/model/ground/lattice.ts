import { distanceToSegment, type Point } from '../../../geometry/vector.ts';

/** A strip of ground along a line. */
export interface Strip {
  from: Point;
  to: Point;
  halfWidth: number;
}

export interface LatticePlan {
  /** A point of the lattice near the crossing, and its spacing: those of the terrain's own cells. */
  centre: Point;
  spacing: number;
  /** Metres each way to cover. */
  reach: number;
  /** Left out where the ground is only a smooth stand-in. */
  levelAt?: (point: Point) => number | undefined;
  /** Where sight lines are judged. */
  judged: Strip[];
  /** Where the ground is shaped to a track or road. */
  shaped: Strip[];
}

interface Cell {
  /** Its south-west corner and its side, in lattice steps from the centre. */
  i: number;
  j: number;
  size: number;
  judged: Strip[];
  shaped: Strip[];
}

/** Enough for a square kilometre of rough ground; past this, cells are left as they are. */
const MOST_CELLS = 160_000;

/** Metres by which the drawn ground may differ from the terrain, that far from the crossing. */
const groundTolerance = (away: number, judged: boolean): number =>
  judged ? 0.02 + away / 5000 : 0.1 + away / 150;

/** The side of the largest cell that can be shaped to a track or road, that far from the crossing. */
export const shapedCell = (away: number): number => Math.min(8, 1 + away / 80);

const pointOf = ({ centre, spacing }: LatticePlan, i: number, j: number): Point => ({
  x: centre.x + i * spacing,
  y: centre.y + j * spacing,
});

/** Whether two triangles would miss the ground. Every point is tried where views are judged, so no ridge is lost. */
function isRough(plan: LatticePlan, { i, j, size, judged }: Cell, away: number): boolean {
  const at = (u: number, v: number): number => plan.levelAt?.(pointOf(plan, i + u, j + v)) ?? NaN;
  const [a, b, c, d] = [at(0, 0), at(size, 0), at(0, size), at(size, size)];
  // The twist is what either diagonal adds.
  const allowed = groundTolerance(away, judged.length > 0) - Math.abs(a + d - b - c) / 4;
  const step = Math.max(1, size / (judged.length > 0 ? 64 : 4));
  const edgeMatters = size * plan.spacing > away / 60;
  for (let u = 0; u <= size; u += step) {
    for (let v = 0; v <= size; v += step) {
      const [s, t, level] = [u / size, v / size, at(u, v)];
      const drawn = (a + (b - a) * s) * (1 - t) + (c + (d - c) * s) * t;
      if (Math.abs(level - drawn) > allowed) return true;
      if (edgeMatters && Number.isNaN(level) !== Number.isNaN(drawn)) return true;
    }
  }
  return false;
}

function quarters(plan: LatticePlan, { i, j, size, judged, shaped }: Cell): Cell[] {
  const half = size / 2;
  return [
    [i, j],
    [i + half, j],
    [i, j + half],
    [i + half, j + half],
  ].map(([u, v]) => {
    const middle = pointOf(plan, u! + half / 2, v! + half / 2);
    const touches = ({ from, to, halfWidth }: Strip): boolean =>
      distanceToSegment(middle, from, to) < halfWidth + half * plan.spacing * Math.SQRT1_2;
    return { i: u!, j: v!, size: half, judged: judged.filter(touches), shaped: shaped.filter(touches) };
  });
}

function needsSplitting(plan: LatticePlan, cell: Cell): boolean {
  const { i, j, size } = cell;
  const side = size * plan.spacing;
  const away = Math.max(0, Math.hypot(i + size / 2, j + size / 2) * plan.spacing - side * Math.SQRT1_2);
  if (side > 12 + away / 4 || (cell.shaped.length > 0 && side > shapedCell(away))) return true;
  return size > 1 && plan.levelAt !== undefined && isRough(plan, cell, away);
}

/** The corners of a quadtree that is fine only where the ground needs it, relative to the plan's centre. */
export function latticePoints(plan: LatticePlan): Point[] {
  const half = 2 ** Math.ceil(Math.log2(plan.reach / plan.spacing));
  const corners = new Map<string, Point>();
  let cells: Cell[] = [{ i: -half, j: -half, size: 2 * half, judged: plan.judged, shaped: plan.shaped }];
  for (let count = 1; cells.length > 0;) {
    cells = cells.flatMap((cell) => {
      if (count < MOST_CELLS && needsSplitting(plan, cell)) {
        count += 3;
        return quarters(plan, cell);
      }
      for (const i of [cell.i, cell.i + cell.size])
        for (const j of [cell.j, cell.j + cell.size])
          corners.set(`${i},${j}`, { x: i * plan.spacing, y: j * plan.spacing });
      return [];
    });
  }
  return [...corners.values()];
}
