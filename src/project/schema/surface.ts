import * as z from 'zod';
import { pair, text } from './values.ts';

export const surfaceKeys = {
  turningPaths: z
    .array(z.strictObject({ name: text.optional(), points: z.array(pair).min(2).max(1000) }))
    .max(100)
    .optional(),
};

export const roadSurfaceKeys = {};
