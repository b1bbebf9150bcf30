// Sorts points with eastings and northings onto lines along the road.
import { direction, dot, headingOf, subtract, type Point } from '../../../geometry/vector.ts';
import { InputError } from '../../project/input-error.ts';
import { byOffset, monotoneRuns, offsetName, type Run } from './runs.ts';

/** A line may wander across this much of the road, metres. */
const WIDEST_LINE = 1;
const FEWEST_POINTS = 5;
/** A point this many times further from the middle than most are is a control station or a blunder. */
const FAR_OFF = 30;

export interface PointLines {
  runs: Run[];
  chainages: Float64Array;
  /** Entries that lie on no line. */
  strays: number[];
}

/** Along the survey's long axis, and across it. */
interface Frame {
  along: Float64Array;
  across: Float64Array;
}

const medianOf = (values: Float64Array): number => values.toSorted()[values.length >> 1]!;
const sumOver = (entries: readonly number[], term: (entry: number) => number): number =>
  entries.reduce((sum, entry) => sum + term(entry), 0);

/** The principal axis, pointing the way that the survey was begun. */
function frameOf(entries: readonly number[], east: Float64Array, north: Float64Array): Frame {
  const [x0, y0] = [east, north].map((values) => sumOver(entries, (i) => values[i]!) / entries.length) as [
    number,
    number,
  ];
  const xy = sumOver(entries, (i) => (east[i]! - x0) * (north[i]! - y0));
  const heading =
    Math.atan2(
      2 * xy,
      sumOver(entries, (i) => (east[i]! - x0) ** 2 - (north[i]! - y0) ** 2),
    ) / 2;
  const first = entries[0]!;
  const way = (east[first]! - x0) * Math.cos(heading) + (north[first]! - y0) * Math.sin(heading) > 0 ? -1 : 1;
  const [cos, sin] = [way * Math.cos(heading), way * Math.sin(heading)];
  return {
    along: east.map((x, i) => (x - x0) * cos + (north[i]! - y0) * sin),
    across: east.map((x, i) => (north[i]! - y0) * cos - (x - x0) * sin),
  };
}

/** A circle or straight line through the origin: across = slope x along + bend x the distance squared. */
interface Curve {
  slope: number;
  bend: number;
}

/** The curve that the groups best run parallel to, by least squares. */
function sharedCurve(groups: readonly Run[], { along, across }: Frame): Curve {
  const squared = (i: number): number => along[i]! ** 2 + across[i]! ** 2;
  let [aa, ab, bb, av, bv] = [0, 0, 0, 0, 0];
  for (const { entries } of groups) {
    const meanA = sumOver(entries, (i) => along[i]!) / entries.length;
    const meanB = sumOver(entries, squared) / entries.length;
    for (const i of entries) {
      const [a, b] = [along[i]! - meanA, squared(i) - meanB];
      [aa, ab, bb, av, bv] = [aa + a * a, ab + a * b, bb + b * b, av + a * across[i]!, bv + b * across[i]!];
    }
  }
  const determinant = aa * bb - ab * ab;
  if (!(determinant > 1e-9 * aa * bb)) return { slope: 0, bend: 0 };
  return { slope: (av * bb - bv * ab) / determinant, bend: (bv * aa - av * ab) / determinant };
}

/** Distance along the curve and offset from it, in forms that hold as it becomes straight. */
function measuredFrom({ slope, bend }: Curve, { along, across }: Frame): Frame {
  const norm = Math.hypot(1, slope);
  return {
    along: along.map((u, i) => {
      const [ahead, aside] = [u + slope * across[i]!, slope * u - across[i]!];
      return bend === 0
        ? ahead / norm
        : (norm * Math.atan2(2 * bend * ahead, norm ** 2 + 2 * bend * aside)) / (2 * bend);
    }),
    across: across.map((v, i) => {
      const miss = bend * (along[i]! ** 2 + v ** 2) + slope * along[i]! - v;
      return (-2 * miss) / (norm + Math.sqrt(Math.max(0, norm ** 2 + 4 * bend * miss)));
    }),
  };
}

/** The way that a line runs at a step is taken over this much road on each side, metres. */
const HEADING_REACH = 3;

/** The length of the step to each point of a line. A step sideways adds none: it would flatten the hump. */
function stepsOf(sorted: readonly number[], frame: Frame, road: Frame): number[] {
  const offsets = Float64Array.from(sorted, (entry) => road.across[entry]!).sort();
  const parallel = offsets.at(-1)! - offsets[0]! <= WIDEST_LINE;
  const pointAt = (i: number): Point => ({ x: frame.along[sorted[i]!]!, y: frame.across[sorted[i]!]! });
  const alongAt = (i: number): number => road.along[sorted[i]!]!;
  let [behind, ahead] = [0, 0];
  return sorted.map((entry, i) => {
    if (i === 0) return 0;
    const step = subtract(pointAt(i), pointAt(i - 1));
    const sideways = road.across[entry]! - road.across[sorted[i - 1]!]!;
    if (parallel) return Math.sqrt(Math.max(0, dot(step, step) - sideways ** 2));
    while (behind < i - 1 && alongAt(i - 1) - alongAt(behind + 1) >= HEADING_REACH) behind++;
    while (ahead < sorted.length - 1 && alongAt(ahead) - alongAt(i) < HEADING_REACH) ahead++;
    return Math.abs(dot(step, direction(headingOf(pointAt(behind), pointAt(ahead)))));
  });
}

/** Each line's chainage runs along its own points, from where its first stands along the road. */
function chainagesOf(runs: readonly Run[], frame: Frame, road: Frame): Float64Array {
  const chainages = new Float64Array(road.along.length).fill(NaN);
  const origin = runs.reduce(
    (least, { entries }) => entries.reduce((low, i) => Math.min(low, road.along[i]!), least),
    Infinity,
  );
  for (const { entries } of runs) {
    const sorted = entries.toSorted((a, b) => road.along[a]! - road.along[b]!);
    let chainage = road.along[sorted[0]!]! - origin;
    stepsOf(sorted, frame, road).forEach((step, i) => (chainages[sorted[i]!] = chainage += step));
  }
  return chainages;
}

/** Lines that are not parallel to one curve, but that the file lists one after another. */
function walkedRuns(entries: number[], { along, across }: Frame): Run[] | undefined {
  const runs = monotoneRuns(entries, along);
  const isWalk = (run: number[]): boolean =>
    run.length >= FEWEST_POINTS &&
    run.every(
      (entry, i) =>
        i === 0 ||
        Math.abs(across[entry]! - across[run[i - 1]!]!) < Math.abs(along[entry]! - along[run[i - 1]!]!) + 0.1,
    );
  return runs.every(isWalk) ? runs.map((run) => ({ entries: run })) : undefined;
}

function parallelRuns(entries: number[], frame: Frame): { runs?: Run[]; road: Frame } {
  // The first fit is drawn aside by lines of unequal length; the second is fitted to the lines that it found.
  const rough = measuredFrom(sharedCurve([{ entries }], frame), frame);
  const road = measuredFrom(sharedCurve(byOffset(entries, rough.across), frame), frame);
  const groups = byOffset(entries, road.across);
  const lines = groups.filter((group) => group.entries.length >= Math.min(FEWEST_POINTS, entries.length));
  const onLines = lines.reduce((sum, line) => sum + line.entries.length, 0);
  if (onLines < 0.75 * entries.length || lines.some(({ width }) => width > WIDEST_LINE)) return { road };
  const middle = (lines[0]!.offset + lines.at(-1)!.offset) / 2;
  return {
    road,
    runs: lines.map((line) => ({
      entries: line.entries,
      name: lines.length > 1 ? offsetName(line.offset - middle) : undefined,
    })),
  };
}

/** `named` are the lines, if the file says which each point is on. */
export function pointLines(
  all: number[],
  east: Float64Array,
  north: Float64Array,
  named?: Run[],
): PointLines {
  const [x0, y0] = [medianOf(east), medianOf(north)];
  const reach = east.map((x, i) => Math.hypot(x - x0, north[i]! - y0));
  const furthest = FAR_OFF * Math.max(1, medianOf(reach));
  const near = named ? all : all.filter((entry) => reach[entry]! <= furthest);
  const frame = frameOf(near, east, north);
  const found = named
    ? { runs: named, road: measuredFrom(sharedCurve(named, frame), frame) }
    : parallelRuns(near, frame);
  const runs = found.runs ?? walkedRuns(near, frame);
  const chainages = runs && chainagesOf(runs, frame, found.road);
  if (
    !runs ||
    !chainages ||
    runs.some(({ entries }) => entries.some((entry) => !Number.isFinite(chainages[entry])))
  ) {
    throw new InputError({
      problem: 'these points do not lie on lines along a road',
      cure: 'Add a Line column that names the line of each point, or load them into a project as terrain.',
    });
  }
  return { runs, chainages, strays: all.filter((entry) => Number.isNaN(chainages[entry])) };
}
