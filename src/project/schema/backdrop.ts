import * as z from 'zod';
import { pair, text } from './values.ts';

export const backdropKeys = {
  /** Line work from a drawing, by layer, to see and snap to. */
  backdrop: z.array(z.strictObject({ name: text, lines: z.array(z.array(pair).min(1)) })).optional(),
};
