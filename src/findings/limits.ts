/** Allowed for floating point when a value is compared with its limit. */
export const TOLERANCE = 1e-9;

export interface Limits {
  min?: number;
  max?: number;
}

/** A value on a limit is within it. `NaN` is never within. */
export const within = (value: number, { min = -Infinity, max = Infinity }: Limits): boolean =>
  value >= min - TOLERANCE && value <= max + TOLERANCE;

/** For a clause that says "less than": a value on the limit is not. */
export const lessThan = (value: number, limit: number): boolean => value < limit - TOLERANCE;
