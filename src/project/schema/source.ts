import * as z from 'zod';
import { text } from './values.ts';

/** Where the geometry came from. */
export const sourceKeys = {
  /** The coordinate system, such as `EPSG:27700`. */
  crs: text.optional(),
  source: z
    .strictObject({
      file: text.optional(),
      /** Traced from a map. The project cannot pass while this is set, or anything is listed as assumed. */
      approximate: z.boolean().optional(),
      credit: text.optional(),
      assumed: z.array(text).optional(),
    })
    .optional(),
};
