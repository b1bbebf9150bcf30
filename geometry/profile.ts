import { GeometryError } from './geometry-error.ts';
import { lastAtOrBefore } from './roots.ts';

/** Where two grades meet. A curve there is parabolic (`curveLength`, horizontal) or circular (`radius`). */
export interface ProfilePoint {
  chainage: number;
  level: number;
  curveLength?: number;
  radius?: number;
}

/** A line of levels, straight between its points. Chainages rise. */
export interface Levels {
  chainages: Float64Array;
  levels: Float64Array;
}

export interface ProfilePiece {
  from: number;
  to: number;
  /** The greatest size of the second derivative; 0 on a grade. */
  bend: number;
  levelAt: (chainage: number) => number;
  gradeAt: (chainage: number) => number;
}

/** Curves that exporters mean to touch can overlap by their rounding. */
const OVERLAP = 2e-3;

function parabola(
  { chainage, level }: ProfilePoint,
  length: number,
  gradeIn: number,
  gradeOut: number,
): ProfilePiece {
  const from = chainage - length / 2;
  const rate = (gradeOut - gradeIn) / length;
  return {
    from,
    to: from + length,
    bend: Math.abs(rate),
    levelAt: (at) => level + gradeIn * (at - chainage) + (rate * (at - from) ** 2) / 2,
    gradeAt: (at) => gradeIn + rate * (at - from),
  };
}

function circle(
  { chainage, level }: ProfilePoint,
  radius: number,
  gradeIn: number,
  gradeOut: number,
): ProfilePiece {
  const [slopeIn, slopeOut] = [Math.atan(gradeIn), Math.atan(gradeOut)];
  const tangent = radius * Math.tan(Math.abs(slopeOut - slopeIn) / 2);
  const from = chainage - tangent * Math.cos(slopeIn);
  const signed = slopeOut > slopeIn ? radius : -radius;
  const slopeAt = (at: number): number => Math.asin(Math.sin(slopeIn) + (at - from) / signed);
  return {
    from,
    to: chainage + tangent * Math.cos(slopeOut),
    bend: (1 + Math.max(gradeIn ** 2, gradeOut ** 2)) ** 1.5 / radius,
    levelAt: (at) =>
      level + gradeIn * (from - chainage) + (at - from) * Math.tan((slopeIn + slopeAt(at)) / 2),
    gradeAt: (at) => Math.tan(slopeAt(at)),
  };
}

const gradeBetween = (a: ProfilePoint, b: ProfilePoint): number =>
  (b.level - a.level) / (b.chainage - a.chainage);

function curveAt(points: readonly ProfilePoint[], index: number): ProfilePiece | undefined {
  const [before, point, after] = [points[index - 1], points[index]!, points[index + 1]];
  if (!point.curveLength && !point.radius) return undefined;
  if (!before || !after) {
    throw new GeometryError(
      'is an end, so it cannot have a curve',
      index,
      'Remove the curve, or add a point beyond it.',
    );
  }
  if (point.curveLength && point.radius) {
    throw new GeometryError('has both a curve length and a radius', index, 'Keep one of the two.');
  }
  const grades = [gradeBetween(before, point), gradeBetween(point, after)] as const;
  return point.radius
    ? circle(point, point.radius, ...grades)
    : parabola(point, point.curveLength!, ...grades);
}

function piecesOf(points: readonly ProfilePoint[]): ProfilePiece[] {
  const backwards = points.findIndex((point, i) => i > 0 && point.chainage <= points[i - 1]!.chainage);
  if (backwards > 0) {
    throw new GeometryError(
      'its chainage does not rise',
      backwards,
      'List the points in rising chainage, each once.',
    );
  }
  const curves = points.map((_, index) => curveAt(points, index));
  return points.slice(1).flatMap((point, i) => {
    const [previous, curve] = [points[i]!, curves[i + 1]];
    const [from, to] = [curves[i]?.to ?? previous.chainage, curve?.from ?? point.chainage];
    if (from > to + OVERLAP) {
      throw new GeometryError(
        `the vertical curve is ${(from - to).toFixed(3)} m too long for the grade between points ${i + 1} and ${i + 2}`,
        curve ? i + 1 : i,
        'Shorten the curve, or move the points apart.',
      );
    }
    const grade = gradeBetween(previous, point);
    const levelAt = (at: number): number => previous.level + grade * (at - previous.chainage);
    const pieces = [{ from, to, bend: 0, levelAt, gradeAt: () => grade }, ...(curve ? [curve] : [])];
    return pieces.filter((piece) => piece.to > piece.from);
  });
}

/** A vertical profile of grades and curves. Outside its points there is no level. */
export class Profile {
  readonly start: number;
  readonly end: number;
  readonly pieces: readonly ProfilePiece[];

  constructor(readonly points: readonly ProfilePoint[]) {
    if (points.length < 2) throw new GeometryError('needs two points or more', 0, 'Add a point.');
    this.pieces = piecesOf(points);
    this.start = points[0]!.chainage;
    this.end = points.at(-1)!.chainage;
  }

  levelAt(chainage: number): number | undefined {
    return this.pieceAt(chainage)?.levelAt(chainage);
  }

  /** Rise over run. */
  gradeAt(chainage: number): number | undefined {
    return this.pieceAt(chainage)?.gradeAt(chainage);
  }

  /** Rising chainages, within the profile, between which it is straight to within `tolerance`. */
  breaks(from = this.start, to = this.end, tolerance = 1e-6): number[] {
    const chainages: number[] = [];
    for (const piece of this.pieces) {
      const [a, b] = [Math.max(from, piece.from), Math.min(to, piece.to)];
      const steps = Math.max(1, Math.ceil((b - a) * Math.sqrt(piece.bend / (8 * tolerance))));
      for (let i = 0; i <= steps && a < b; i++) {
        const chainage = a + ((b - a) * i) / steps;
        if (chainage > (chainages.at(-1) ?? -Infinity) + 1e-9) chainages.push(chainage);
      }
    }
    return chainages;
  }

  private pieceAt(chainage: number): ProfilePiece | undefined {
    if (chainage < this.start - 1e-6 || chainage > this.end + 1e-6) return undefined;
    return this.pieces[lastAtOrBefore(this.pieces.length, (i) => this.pieces[i]!.from, chainage)];
  }
}
