import { recent } from '../../project/cache.ts';
import type { Drawing } from '../shapes.ts';
import { FACES } from './faces.ts';
import { plate } from './parts.ts';

/** A face fits a square of this many units and pixels, centred on the origin. */
export const SIGN_SIZE = 100;

/**
 * Our own symbol for a sign or a board, by its diagram number or kind. It is there to be recognised, and is
 * no working drawing. One that we do not know is a plain plate with its legend or number.
 */
export const signSymbol = recent((diagram: string, legend?: string): Drawing => {
  const face = Object.hasOwn(FACES, diagram) ? FACES[diagram]!(legend) : plate(legend ?? diagram);
  const half = SIGN_SIZE / 2;
  return { box: { minX: -half, minY: -half, maxX: half, maxY: half }, unitsPerPixel: 1, shapes: face };
}, 32);
