export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/** The remainder from 0 up to `period`, whatever the sign. */
export const modulo = (value: number, period: number): number => value - period * Math.floor(value / period);

/** The shortest turn from one heading to another; positive is anticlockwise. */
export const turnBetween = (from: number, to: number): number =>
  modulo(to - from + Math.PI, 2 * Math.PI) - Math.PI;
