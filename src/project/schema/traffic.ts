import * as z from 'zod';
import { nonNegative, positive, speed, text } from './values.ts';

export const MOST_COUNTS = 50_000;
const people = nonNegative(1e6).optional();

/** What passed in one period. `vulnerable` are among the `pedestrians`. */
const count = z.strictObject({
  day: z.int().min(1).max(1000),
  /** Minutes after midnight at which the period starts. */
  start: z.int().min(0).max(1439),
  vehicles: people,
  trains: nonNegative(1e4).optional(),
  pedestrians: people,
  vulnerable: people,
});

const census = z.strictObject({
  file: text.optional(),
  /** The length of each period; 1440 for daily totals. */
  minutes: z.literal([5, 15, 30, 60, 1440]),
  counts: z.array(count).min(1).max(MOST_COUNTS),
});

export const trafficKeys = {
  /** A total that is given replaces the census's. */
  traffic: z
    .strictObject({
      vehiclesPerDay: people,
      trainsPerDay: nonNegative(1e4).optional(),
      pedestriansPerDay: people,
      vulnerablePerDay: people,
      peakHourVehicles: people,
      peakHourTrains: nonNegative(1e3).optional(),
      peakHourPedestrians: people,
      census: census.optional(),
    })
    .optional(),
  /** Seconds, but for the train's length. */
  closure: z
    .strictObject({
      amber: positive(60).optional(),
      red: positive(60).optional(),
      lowering: positive(300).optional(),
      raising: positive(300).optional(),
      /** From the road being shut to the train's arrival, where signals or a stop board protect the crossing. */
      approach: positive(1800).optional(),
      trainLength: positive(2000).optional(),
    })
    .optional(),
};

export const trackTrafficKeys = { crossingSpeed: speed.optional() };

export type Census = z.infer<typeof census>;
export type Count = z.infer<typeof count>;
