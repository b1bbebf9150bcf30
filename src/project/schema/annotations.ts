import * as z from 'zod';
import { coordinate, point, text } from './values.ts';

const term = z.number().min(-1e4).max(1e4);

/**
 * The six lines of a world file, in its order: the easting and northing gained per pixel across, the same per
 * pixel down, and the position of the middle of the top left pixel.
 */
const world = z
  .tuple([term, term, term, term, coordinate, coordinate])
  .refine(([a, d, b, e]) => a * e - b * d !== 0, 'should give the pixels a size');

const picture = z.strictObject({ file: text.min(1), world, opacity: z.number().min(0).max(1).optional() });

/** Things drawn on the plan that no rule measures. */
export const annotationKeys = {
  notes: z.array(point.extend({ text })).max(10_000).optional(),
  /** Maps and photographs to trace over. */
  pictures: z.array(picture).max(100).optional(),
};

export type Picture = z.infer<typeof picture>;
export type World = z.infer<typeof world>;
