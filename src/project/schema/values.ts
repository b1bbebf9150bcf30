import * as z from 'zod';
import { parseSpeed } from '../units.ts';

// Bounds lie far outside real sites. They catch wrong units and keep all arithmetic finite.
export const coordinate = z.number().min(-1e8).max(1e8);
export const level = z.number().min(-1e4).max(1e4);
export const text = z.string().max(10_000);
export const positive = (most: number): z.ZodNumber => z.number().positive().max(most);
export const nonNegative = (most: number): z.ZodNumber => z.number().min(0).max(most);

export const point = z.strictObject({ x: coordinate, y: coordinate });

/** `[easting, northing]`. */
export const pair = z.tuple([coordinate, coordinate]);

const SPEED_HELP = 'should be a speed with its unit, such as "70 mph" or "110 km/h"';
export const speed = z.string(SPEED_HELP).refine((value) => {
  const metresPerSecond = parseSpeed(value) ?? 0;
  return metresPerSecond > 0 && metresPerSecond <= 150;
}, SPEED_HELP);
