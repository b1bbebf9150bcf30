import * as z from 'zod';
import { point, text } from './values.ts';

/** Things drawn on the plan that no rule measures. */
export const annotationKeys = {
  notes: z.array(point.extend({ text })).max(10_000).optional(),
};
