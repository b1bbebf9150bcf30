import type { Point } from '../../../geometry/vector.ts';

/** The squares are lettered in rows of five from the north-west, without I. */
const LETTERS = 'ABCDEFGHJKLMNOPQRSTUVWXYZ';
const letterAt = (east: number, north: number): string => LETTERS[(4 - north) * 5 + east]!;

/** A six-figure reference on the British National Grid, such as `TQ 300 804`. Undefined off the grid. */
export function gridReference({ x, y }: Point): string | undefined {
  if (x < 0 || x >= 700_000 || y < 0 || y >= 1_300_000) return undefined;
  const [east, north] = [Math.floor(x / 100_000), Math.floor(y / 100_000)];
  // The grid's origin is the corner of the 500 km square S.
  const square =
    letterAt(2 + Math.floor(east / 5), 1 + Math.floor(north / 5)) + letterAt(east % 5, north % 5);
  const figures = [x, y].map((value) => String(Math.floor((value % 100_000) / 100)).padStart(3, '0'));
  return `${square} ${figures.join(' ')}`;
}
