import * as z from 'zod';
import { positive } from './values.ts';

const override = z.strictObject({
  setback: z.number().min(-100).max(2000).optional(),
  offset: z.number().min(-50).max(50).optional(),
  length: positive(50).optional(),
});

export const equipmentKeys = {
  /** Only what the user changed, by equipment id. */
  equipment: z.record(z.string(), override).optional(),
};

export const roadEquipmentKeys = {};
export const trackEquipmentKeys = {};
