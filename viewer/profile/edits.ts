// Each change gives a new profile, or throws an `InputError` that says why it cannot be built.
import { GeometryError } from '../../geometry/geometry-error.ts';
import { Profile, type ProfilePoint } from '../../geometry/profile.ts';
import { InputError } from '../../src/project/input-error.ts';
import type { ProfileSpec } from '../../src/project/schema/alignment.ts';

/** Levels are kept to a tenth of a millimetre. */
const rounded = (value: number): number => Number(value.toFixed(4));

function checked(points: ProfileSpec): ProfileSpec {
  try {
    return [...new Profile(points).points];
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    throw new InputError({ problem: `Point ${error.index + 1}: ${error.message}`, cure: error.cure });
  }
}

const plain = ({ chainage, level }: ProfilePoint): ProfilePoint => ({ chainage, level });

export const gradeAfter = (points: ProfileSpec, index: number): number =>
  (points[index + 1]!.level - points[index]!.level) / (points[index + 1]!.chainage - points[index]!.chainage);

/** The horizontal length of a point's curve; for a circular one, very nearly. */
export function curveLengthOf(points: ProfileSpec, index: number): number {
  const { curveLength = 0, radius } = points[index]!;
  const inner = index > 0 && index < points.length - 1;
  return radius && inner
    ? radius * Math.abs(gradeAfter(points, index) - gradeAfter(points, index - 1))
    : curveLength;
}

export function withPlace(
  points: ProfileSpec,
  index: number,
  place: Partial<Pick<ProfilePoint, 'chainage' | 'level'>>,
): ProfileSpec {
  const { chainage, level } = points[index]!;
  return checked(
    points.with(index, {
      ...points[index]!,
      chainage: place.chainage === undefined ? chainage : rounded(place.chainage),
      level: place.level === undefined ? level : rounded(place.level),
    }),
  );
}

/** Turns the grade about the point at its start. */
export function withGrade(points: ProfileSpec, index: number, grade: number): ProfileSpec {
  const { chainage, level } = points[index]!;
  return withPlace(points, index + 1, { level: level + grade * (points[index + 1]!.chainage - chainage) });
}

export const withCurve = (points: ProfileSpec, index: number, length: number): ProfileSpec =>
  checked(
    points.with(index, { ...plain(points[index]!), ...(length > 0 && { curveLength: rounded(length) }) }),
  );

export function withPoint(points: ProfileSpec, chainage: number, level: number): ProfileSpec {
  return checked(
    [...points, { chainage: rounded(chainage), level: rounded(level) }].sort(
      (a, b) => a.chainage - b.chainage,
    ),
  );
}

/** Adds a point in the middle of the straight after a point, which leaves the road as it is; or one beyond the end. */
export function withPointAfter(points: ProfileSpec, index: number): ProfileSpec {
  const [point, next] = [points[index]!, points[index + 1]];
  if (!next) return withPoint(points, point.chainage + 20, point.level + 20 * gradeAfter(points, index - 1));
  const chainage =
    (point.chainage +
      curveLengthOf(points, index) / 2 +
      next.chainage -
      curveLengthOf(points, index + 1) / 2) /
    2;
  return withPoint(points, chainage, point.level + gradeAfter(points, index) * (chainage - point.chainage));
}

/** A point that becomes an end loses its curve. One point is no profile. */
export function withoutPoint(points: ProfileSpec, index: number): ProfileSpec | undefined {
  const rest = points.toSpliced(index, 1);
  return rest.length < 2
    ? undefined
    : checked(rest.map((point, i) => (i === 0 || i === rest.length - 1 ? plain(point) : point)));
}
