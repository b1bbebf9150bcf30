import {
  clipped,
  extentOf,
  levelAt,
  thinned,
  type Levels,
  type Stretch,
} from '../../geometry/chord/levels.ts';
import { worstOverhang } from '../../geometry/chord/overhang.ts';
import { worstChord } from '../../geometry/chord/worst-chord.ts';
import type { Finding } from '../findings/finding.ts';
import { millimetres } from '../findings/format.ts';
import { within } from '../findings/limits.ts';
import { assessedWindow, type SurveyLine } from './line.ts';
import { chainageText, onLine } from './wording.ts';

/** A rigid body on two axles, flat underneath in three parts. Metres. */
export interface Vehicle {
  name: string;
  wheelbase: number;
  /** Above level ground, between the axles. */
  clearance: number;
  frontOverhang: number;
  frontClearance: number;
  rearOverhang: number;
  rearClearance: number;
}

/** Made-up figures, to be replaced by those of the vehicle that uses the crossing. */
export const EXAMPLE_VEHICLES = {
  'low-loader': {
    name: 'Low-loader (example)',
    wheelbase: 11.5,
    clearance: 0.15,
    frontOverhang: 0,
    frontClearance: 0.4,
    rearOverhang: 2.5,
    rearClearance: 0.35,
  },
  coach: {
    name: 'Coach (example)',
    wheelbase: 6.1,
    clearance: 0.22,
    frontOverhang: 2.7,
    frontClearance: 0.28,
    rearOverhang: 3.3,
    rearClearance: 0.33,
  },
  transporter: {
    name: 'Car transporter (example)',
    wheelbase: 7.5,
    clearance: 0.13,
    frontOverhang: 0,
    frontClearance: 0.3,
    rearOverhang: 4,
    rearClearance: 0.2,
  },
  'farm-trailer': {
    name: 'Farm trailer (example)',
    wheelbase: 6.5,
    clearance: 0.3,
    frontOverhang: 0,
    frontClearance: 0.4,
    rearOverhang: 2.5,
    rearClearance: 0.45,
  },
} satisfies Record<string, Vehicle>;

/** `low` is the chainage of the axle at the lower chainage. `heading` is 1 up the chainage and -1 down. */
export interface Stance {
  low: number;
  heading: 1 | -1;
}

export interface Clearance extends Stance {
  /** Negative where the vehicle would be in the ground. */
  clearance: number;
  at: number;
  part: 'underside' | 'front overhang' | 'rear overhang';
}

/** Each part's length from `low`, and its clearance on level ground. */
export function partsOf(
  vehicle: Vehicle,
  heading: 1 | -1,
): (Stretch & Pick<Clearance, 'part' | 'clearance'>)[] {
  const front = {
    part: 'front overhang',
    length: vehicle.frontOverhang,
    clearance: vehicle.frontClearance,
  } as const;
  const rear = {
    part: 'rear overhang',
    length: vehicle.rearOverhang,
    clearance: vehicle.rearClearance,
  } as const;
  const [before, beyond] = heading > 0 ? [rear, front] : [front, rear];
  const { wheelbase, clearance } = vehicle;
  return [
    { ...before, from: -before.length, to: 0 },
    { part: 'underside' as const, clearance, from: 0, to: wheelbase },
    { ...beyond, from: wheelbase, to: wheelbase + beyond.length },
  ].filter(({ from, to }) => to > from);
}

/** The level of the line through the wheels, `ahead` of the lower one. */
export function wheelLine(line: Levels, { wheelbase }: Vehicle, low: number): (ahead: number) => number {
  const [start, end] = [levelAt(line, low), levelAt(line, low + wheelbase)];
  return (ahead) => start + ((end - start) * ahead) / wheelbase;
}

const least = <T extends Clearance>(all: T[]): T | undefined =>
  all.sort((a, b) => a.clearance - b.clearance)[0];

/** The least clearance of a vehicle standing still. */
export function clearanceAt(line: Levels, vehicle: Vehicle, stance: Stance): Clearance | undefined {
  const wheels = wheelLine(line, vehicle, stance.low);
  const parts = partsOf(vehicle, stance.heading).flatMap(({ part, clearance, from, to }) => {
    const ground = clipped(line, { from: stance.low + from, to: stance.low + to });
    if (!ground) return [];
    const gaps = ground.levels.map(
      (level, i) => wheels(ground.chainages[i]! - stance.low) + clearance - level,
    );
    const tightest = gaps.reduce((best, gap, i) => (gap < gaps[best]! ? i : best), 0);
    return { ...stance, part, clearance: gaps[tightest]!, at: ground.chainages[tightest]! };
  });
  return least(parts);
}

/** Under an overhang, a denser survey is thinned to its highest and lowest points, this many a metre. */
const OVERHANG_DENSITY = 40;

/** The least clearance of a vehicle driven both ways over the window. Undefined if it does not fit on the line. */
export function leastClearance(line: Levels, vehicle: Vehicle, window: Stretch): Clearance | undefined {
  const length = vehicle.wheelbase + vehicle.frontOverhang + vehicle.rearOverhang;
  const near = clipped(line, { from: window.from - length, to: window.to + length });
  const span = near ? extentOf(near).to - extentOf(near).from : 0;
  if (!near || span < length) return undefined;
  const ground = thinned(near, Math.max(2000, span * OVERHANG_DENSITY));
  const chord = worstChord(line, vehicle.wheelbase, window);
  const runs = ([1, -1] as const).flatMap((heading) =>
    partsOf(vehicle, heading).flatMap(({ part, clearance, from, to }) => {
      const strike =
        part === 'underside'
          ? chord && { ...chord, height: chord.hog }
          : worstOverhang(ground, vehicle.wheelbase, from < 0 ? from : to - from, window);
      return strike
        ? { heading, low: strike.rear, part, at: strike.at, clearance: clearance - strike.height }
        : [];
    }),
  );
  return least(runs);
}

export type VehicleRun = Clearance & { line: number };

export const runVehicle = (
  lines: readonly SurveyLine[],
  vehicle: Vehicle,
  distance: number,
): VehicleRun | undefined =>
  least(
    lines.flatMap((line, index) => {
      const run = leastClearance(line, vehicle, assessedWindow(line, distance));
      return run ? { ...run, line: index } : [];
    }),
  );

/** No standard sets this limit, so a strike calls for review. */
export function vehicleFinding(
  lines: readonly SurveyLine[],
  { name }: Vehicle,
  run: VehicleRun | undefined,
): Finding {
  const base = { rule: 'vehicle-clearance', clause: 'NR/L3/TRK/4041 6.9' };
  if (!run)
    return {
      ...base,
      status: 'incomplete',
      message: `${name} is longer than the levels.`,
      cure: 'Take levels further out.',
    };
  const clears = within(run.clearance, { min: 0 });
  const size = millimetres(Math.abs(run.clearance), { min: 0 });
  const way = run.part === 'underside' ? '' : `, driven ${run.heading > 0 ? 'up' : 'down'} the chainage`;
  return {
    ...base,
    status: clears ? 'info' : 'review',
    measured: run.clearance,
    min: 0,
    unit: 'm',
    message: `${name} ${clears ? `clears: its ${run.part} comes within ${size} of the road` : `grounds: its ${run.part} needs ${size} more clearance`} at chainage ${chainageText(run.at)}${onLine(lines[run.line]!.name, lines.length)}${way}.`,
    cure: clears ? undefined : 'Keep this vehicle off the crossing, or regrade the road.',
  };
}
