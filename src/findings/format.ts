import { KMH, MPH } from '../project/units.ts';
import type { Standard } from '../project/terms.ts';
import { TOLERANCE, within, type Limits } from './limits.ts';

/** At most `digits` decimals, with no trailing zeros and never `-0`. */
export const formatNumber = (value: number, digits: number): string => String(Number(value.toFixed(digits)));

/** Adds decimals until the value no longer prints like a limit that it differs from. */
export function formatApart(value: number, limits: Limits, factor: number, digits: number): string {
  // Automatic placing lands a hair inside a limit, and that is not worth more digits.
  const near = within(value, limits) ? 1e-6 : TOLERANCE;
  const others = [limits.min, limits.max].filter(
    (limit): limit is number => limit !== undefined && Math.abs(limit - value) > near,
  );
  // 172.5 mm computes as 172.49999999999, and must not round down.
  const print = (number: number, places: number): string =>
    formatNumber(number * factor * (1 + 1e-12), places);
  const alike = (places: number): boolean =>
    others.some((limit) => print(limit, places) === print(value, places));
  while (digits < 10 && alike(digits)) digits++;
  return print(value, digits);
}

// Each takes SI units. Pass the limits that a value is judged by, so that it never looks equal to one it misses.

export const millimetres = (value: number, limits: Limits = {}): string =>
  `${formatApart(value, limits, 1000, 0)} mm`;

export const metres = (value: number, limits: Limits = {}): string =>
  `${formatApart(value, limits, 1, Math.abs(value) < 20 ? 3 : 1)} m`;

export const seconds = (value: number, limits: Limits = {}): string =>
  `${formatApart(value, limits, 1, 1)} s`;

export const degrees = (radians: number, limits: Limits = {}): string =>
  `${formatApart(radians, limits, 180 / Math.PI, 1)}°`;

/** In mph for Great Britain and km/h for Ireland. */
export const speed = (value: number, standard: Standard, limits: Limits = {}): string =>
  standard === 'gb'
    ? `${formatApart(value, limits, 1 / MPH, 1)} mph`
    : `${formatApart(value, limits, 1 / KMH, 1)} km/h`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `1 track`, `2 tracks`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;
