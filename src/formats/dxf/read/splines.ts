import { lastAtOrBefore } from '../../../../geometry/roots.ts';
import { distance, type Point3 } from '../../../../geometry/vector.ts';
import { dxfFault, numberOf, numbersOf, type DxfRecord } from './records.ts';

export interface Spline {
  pointAt: (t: number) => Point3;
  /** It is smooth from one to the next. */
  cuts: number[];
  /** Whether the file gives only points to pass through, so that the curve between them is ours. */
  fitted: boolean;
}

function pointsOf(record: DxfRecord, code: number): Point3[] {
  const [xs = [], ys = [], zs = []] = [0, 10, 20].map((step) => numbersOf(record, code + step));
  if (xs.length !== ys.length)
    throw dxfFault(record.line, 'this SPLINE has a point with a coordinate missing');
  return xs.map((x, i) => ({ x, y: ys[i]!, z: zs[i] ?? 0 }));
}

/** De Boor's algorithm, on weighted points. */
function controlled(record: DxfRecord, controls: Point3[]): Spline {
  const [degree, knots, weights] = [numberOf(record, 71, 3), numbersOf(record, 40), numbersOf(record, 41)];
  const sound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= 11 &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1]!) &&
    knots[degree]! < knots[controls.length]! &&
    weights.every((weight) => weight > 0);
  if (!sound) throw dxfFault(record.line, 'the knots, degree and control points of this SPLINE do not agree');
  const cuts = [...new Set(knots.slice(degree, controls.length + 1))];
  const lastSpan = knots.lastIndexOf(cuts.at(-2)!);
  const pointAt = (t: number): Point3 => {
    const span = Math.max(
      degree,
      lastAtOrBefore(lastSpan + 1, (i) => knots[i]!, t),
    );
    const rows = controls.slice(span - degree, span + 1).map(({ x, y, z }, i) => {
      const weight = weights[span - degree + i] ?? 1;
      return [x * weight, y * weight, z * weight, weight];
    });
    for (let round = 1; round <= degree; round++) {
      for (let i = degree; i >= round; i--) {
        const [low, high] = [knots[span - degree + i]!, knots[span + i + 1 - round]!];
        rows[i] = rows[i]!.map(
          (value, axis) => rows[i - 1]![axis]! + ((value - rows[i - 1]![axis]!) * (t - low)) / (high - low),
        );
      }
    }
    const [x, y, z, weight] = rows[degree] as [number, number, number, number];
    return { x: x / weight, y: y / weight, z: z / weight };
  };
  return { pointAt, cuts, fitted: false };
}

/** The natural cubic spline through values at rising cuts. */
function cubicThrough(cuts: number[], values: number[]): (t: number) => number {
  const width = (i: number): number => cuts[i + 1]! - cuts[i]!;
  const slope = (i: number): number => (values[i + 1]! - values[i]!) / width(i);
  const [ratios, bends] = [cuts.map(() => 0), cuts.map(() => 0)];
  for (let i = 1; i < cuts.length - 1; i++) {
    const pivot = 2 * (width(i - 1) + width(i)) - width(i - 1) * ratios[i - 1]!;
    ratios[i] = width(i) / pivot;
    bends[i] = (6 * (slope(i) - slope(i - 1)) - width(i - 1) * bends[i - 1]!) / pivot;
  }
  for (let i = cuts.length - 2; i > 0; i--) bends[i]! -= ratios[i]! * bends[i + 1]!;
  return (t) => {
    const i = lastAtOrBefore(cuts.length - 1, (k) => cuts[k]!, t);
    const share = (t - cuts[i]!) / width(i);
    const sag =
      (share * (1 - share) * (bends[i]! * (2 - share) + bends[i + 1]! * (1 + share)) * width(i) ** 2) / 6;
    return values[i]! + slope(i) * (t - cuts[i]!) - sag;
  };
}

export function splineOf(record: DxfRecord): Spline {
  const controls = pointsOf(record, 10);
  if (controls.length > 0) return controlled(record, controls);
  const stated = pointsOf(record, 11);
  const round = numberOf(record, 70, 0) & 1 ? [...stated, ...stated.slice(0, 1)] : stated;
  const points = round.filter((point, i) => i === 0 || distance(point, round[i - 1]!) > 1e-6);
  if (points.length < 2) throw dxfFault(record.line, 'this SPLINE has no points');
  let along = 0;
  const cuts = points.map((point, i) => (along += distance(point, points[i - 1] ?? point)));
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) =>
    cubicThrough(
      cuts,
      points.map((point) => point[axis]),
    ),
  );
  return { pointAt: (t) => ({ x: x!(t), y: y!(t), z: z!(t) }), cuts, fitted: true };
}
