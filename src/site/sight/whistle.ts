import { WHISTLE } from '../../standards/sighting.ts';

/** Seconds from hearing a horn sounded `distance` metres out until the train arrives. */
export const whistleWarning = (distance: number, speed: number): number =>
  distance / speed - distance / WHISTLE.sound;

/** Where a board gives that warning, in whole metres. It may be further out than is allowed. */
export const whistleDistance = (seconds: number, speed: number): number =>
  Math.ceil(seconds / whistleWarning(1, speed) - 1e-9);
