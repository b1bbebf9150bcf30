import { KMH, MPH } from '../project/units.ts';

/** Metres from the nearest running rail (ORR 2.142, 2.155). `fast` is for a footpath above `fastAbove` m/s. */
export const DECISION_POINT = { foot: 2, fast: 3, fastAbove: 100 * MPH, mounted: 3 } as const;

/** Network Rail's traverse ends this far past the furthest rail (NR/L2/XNG/001 appendix B, 7). */
export const PAST_FURTHEST_RAIL = 2;

/** m/s where the surface is at rail level, and where it is not (ORR 2.161, RSC 5.9.2.2). */
export const WALKING_SPEED = { level: 1.2, uneven: 1 } as const;

/** The safeguard of 50% on the time on foot (LCG 02). */
export const VULNERABLE_FACTOR = 1.5;

/** Seconds added for vehicles, lights and staff (ORR 2.143, 2.272; RIS 2.4.7.1; RSC 5.8.2.1, 5.17.5.2). */
export const SAFETY_MARGIN = 5;

/** The example of ORR 2.144: metres and m/s. */
export const EXAMPLE_VEHICLE = { length: 18, speed: 1.5 } as const;

/** Seconds. */
export const LEAST_WARNING = {
  /** ORR 2.167, 2.168. */
  station: 40,
  /** RIS 2.4.7.1, G 2.4.7.5. */
  staff: 20,
  staffWithVehicles: 40,
  /** RSC table 6. */
  irishLightsOnFoot: 20,
  irishLightsWithVehicles: 40,
  /** RSC 5.10.2.2. */
  irishBarrow: 30,
  irishBarrowLight: 40,
} as const;

/** ORR 2.162 to 2.164; RSC 5.9.2.3 to 5.9.2.5. Metres, m/s and seconds. */
export const WHISTLE = { furthest: 400, sound: 330, mostDifference: 3 } as const;

/** ORR appendix C, table 12: Y at each crossing length, for each X. Metres. */
export const VIEWING_ZONES = {
  lengths: [7, 14, 21],
  rows: [
    { x: 2, y: [140, 170, 200] },
    { x: 10, y: [40, 45, 55] },
    { x: 20, y: [25, 30, 35] },
    { x: 40, y: [20, 25, 30] },
  ],
  /** On a road slower than this, X need be no more than `slowX`. */
  slowBelow: 15 * MPH,
  slowX: 20,
} as const;

type SpeedTable = readonly (readonly [speed: number, distance: number])[];

/** ORR table 6 and RSC table 7: the 85th percentile speed in m/s, and the distance in metres. */
export const SIGNAL_VISIBILITY: Record<'gb' | 'gbMetric' | 'ie', SpeedTable> = {
  gb: [
    [30 * MPH, 70],
    [40 * MPH, 90],
    [50 * MPH, 150],
    [60 * MPH, 220],
    [70 * MPH, 300],
  ],
  gbMetric: [
    [50 * KMH, 70],
    [65 * KMH, 90],
    [80 * KMH, 150],
    [95 * KMH, 220],
    [115 * KMH, 300],
  ],
  ie: [
    [40 * KMH, 40],
    [60 * KMH, 80],
    [80 * KMH, 130],
    [100 * KMH, 190],
    [120 * KMH, 270],
  ],
};

// The sources give none of the rest. Metres.

/** The driver's eye and the target are those of Transport Canada. */
export const EYE_HEIGHT = { driver: 1.05, pedestrian: 1.5, rider: 2.7, trainDriver: 2.75 } as const;
export const TARGET_HEIGHT = 1.2;

/** Without terrain, a track's own levels are taken to hold this far each side of its centre line. */
export const FORMATION_HALF_WIDTH = 3;

export const STANDING_TRAIN = { length: 200, width: 2.8, height: 3.8, vehicle: 20 } as const;

/** Degrees: a sun `within` this of the line in plan, and no higher than `highest`. `from` is metres from the crossing. */
export const GLARE = {
  eyes: { within: 20, highest: 15, from: 50 },
  signals: { within: 10, highest: 15 },
  train: { within: 15, highest: 15, from: 200 },
} as const;
