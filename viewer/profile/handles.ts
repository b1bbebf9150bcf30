import { lerp, type Point } from '../../geometry/vector.ts';
import type { Chart } from '../../src/drawing/section/chart.ts';
import { formatNumber, metres } from '../../src/findings/format.ts';
import type { ProfileSpec } from '../../src/project/schema/alignment.ts';
import { curveLengthOf, gradeAfter, withCurve, withGrade, withPlace } from './edits.ts';

/** Something on the section that can be dragged, or moved with the arrow keys. Places are the drawing's, y upward. */
export interface Handle {
  kind: 'point' | 'grade' | 'curve';
  index: number;
  at: Point;
  name: string;
  text?: string;
  /** The profile after a drag by so many pixels. */
  dragged: (by: Point) => ProfileSpec;
  /** And after so many steps of the arrow keys. */
  stepped: (by: Point) => ProfileSpec;
}

/** Pixels: a drag that strays sideways by less keeps its chainage; the room that a grade's label needs; and its drop below the line. */
const [STRAY, GRADE_ROOM, GRADE_DROP] = [8, 84, 15];
/** Points nearer together than this many pixels, on average, are edited in the table or after zooming in. */
const LEAST_SPACING = 7;

const snapped = (value: number, step: number): number => Math.round(value / step) * step;

export const gradeText = (grade: number): string =>
  `${grade > 5e-5 ? '+' : ''}${formatNumber(grade * 100, 2)}%`;

/** Metres to a pixel each way, and a round step of chainage that is no coarser. */
function scalesOf({ box, across, up }: Chart): { x: number; y: number; step: number } {
  const x = (across.to - across.from) / (box.maxX - box.minX);
  return { x, y: (up.to - up.from) / (box.maxY - box.minY), step: 10 ** Math.floor(Math.log10(2 * x)) };
}

function pointHandle(chart: Chart, points: ProfileSpec, index: number): Handle {
  const { chainage, level } = points[index]!;
  const scale = scalesOf(chart);
  return {
    kind: 'point',
    index,
    at: chart.toPoint(chainage, level),
    name: `Point ${index + 1}: chainage ${formatNumber(chainage, 3)}, level ${formatNumber(level, 3)}`,
    dragged: ({ x, y }) =>
      withPlace(points, index, {
        chainage: Math.abs(x) < STRAY ? undefined : snapped(chainage + x * scale.x, scale.step),
        level: level + snapped(y * scale.y, 0.001),
      }),
    stepped: ({ x, y }) =>
      withPlace(points, index, {
        chainage: x ? chainage + x * 0.1 : undefined,
        level: y ? level + y * 0.001 : undefined,
      }),
  };
}

function gradeHandles(chart: Chart, points: ProfileSpec, index: number): Handle[] {
  const [point, next] = [points[index]!, points[index + 1]];
  if (!next) return [];
  const [from, to] = [Math.max(point.chainage, chart.across.from), Math.min(next.chainage, chart.across.to)];
  const scale = scalesOf(chart);
  if (to - from < GRADE_ROOM * scale.x) return [];
  const grade = gradeAfter(points, index);
  // Off centre on a long grade, where the rails and the chord's label are least likely to be.
  const lever = from + (to - from) * (to - from > 4 * GRADE_ROOM * scale.x ? 0.25 : 0.5) - point.chainage;
  const { x, y } = lerp(
    chart.toPoint(point.chainage, point.level),
    chart.toPoint(next.chainage, next.level),
    lever / (next.chainage - point.chainage),
  );
  return [
    {
      kind: 'grade',
      index,
      at: { x, y: y - GRADE_DROP < chart.box.minY + 8 ? y + GRADE_DROP : y - GRADE_DROP },
      name: `Grade after point ${index + 1}: ${gradeText(grade)}`,
      text: gradeText(grade),
      dragged: (by) => withGrade(points, index, snapped(grade + (by.y * scale.y) / lever, 1e-4)),
      stepped: (by) => withGrade(points, index, grade + by.y * 1e-4),
    },
  ];
}

function curveHandles(chart: Chart, points: ProfileSpec, index: number): Handle[] {
  if (index <= 0 || index >= points.length - 1) return [];
  const { chainage, level } = points[index]!;
  const [length, scale] = [curveLengthOf(points, index), scalesOf(chart)];
  // A point with no curve offers its handle a little way off, to pull one out by.
  const half = Math.max(length / 2, 22 * scale.x);
  return [
    {
      kind: 'curve',
      index,
      at: chart.toPoint(chainage + half, level + half * gradeAfter(points, index)),
      name: `Curve at point ${index + 1}: ${metres(length)} long`,
      dragged: ({ x }) => withCurve(points, index, snapped(length + 2 * x * scale.x, scale.step)),
      stepped: ({ x, y }) => withCurve(points, index, length + x + y),
    },
  ];
}

/** The handles on show. The curve's is that of the selected point, and one that is `held` stays even off the chart. */
export function handlesOf(
  chart: Chart,
  points: ProfileSpec,
  selected?: number,
  held?: Pick<Handle, 'kind' | 'index'>,
): Handle[] {
  const { box, across } = chart;
  const near = points.flatMap((point, i) =>
    (points[i + 1] ?? point).chainage >= across.from && point.chainage <= across.to ? i : [],
  );
  const crowded = near.length * LEAST_SPACING > box.maxX - box.minX;
  const shown = new Set([
    ...(crowded ? [] : near),
    ...(selected !== undefined && points[selected] ? [selected] : []),
  ]);
  const onChart = ({ at, kind, index }: Handle): boolean =>
    (held?.kind === kind && held.index === index) ||
    (at.x >= box.minX - 1 && at.x <= box.maxX + 1 && at.y >= box.minY - 1 && at.y <= box.maxY + 1);
  return [...shown]
    .flatMap((i) => [
      pointHandle(chart, points, i),
      ...(i === selected ? curveHandles(chart, points, i) : []),
      ...gradeHandles(chart, points, i),
    ])
    .filter(onChart);
}
