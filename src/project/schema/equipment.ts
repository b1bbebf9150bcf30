import * as z from 'zod';
import { ROAD_IDS, TRACK_IDS, type IdPattern } from './equipment-ids.ts';
import { nonNegative, positive } from './values.ts';

const override = z.strictObject({
  /** False removes the item; true adds one that is not placed automatically. */
  present: z.boolean().optional(),
  setback: z.number().min(-100).max(2000).optional(),
  distance: z.number().min(0).max(20_000).optional(),
  offset: z.number().min(-50).max(50).optional(),
  length: positive(200).optional(),
  width: positive(20).optional(),
  height: positive(20).optional(),
  top: positive(5).optional(),
  underside: nonNegative(5).optional(),
  /** Degrees from the vertical, towards the road. */
  lean: z.number().min(-45).max(45).optional(),
  lamps: z.array(nonNegative(200)).max(20).optional(),
  skirt: z.boolean().optional(),
  white: z.boolean().optional(),
  spacing: z.number().min(0.5).max(50).optional(),
  diagram: z.string().min(1).max(40).optional(),
  legend: z.string().max(200).optional(),
});

export type Override = z.infer<typeof override>;
export type Overrides = Record<string, Override>;
export const overrideSchema = override;

const MOST_OVERRIDES = 500;

/** Only what the user changed, by id. An id or a key that could never apply is refused. */
function overrides(ids: readonly IdPattern[], examples: string): z.ZodType<Overrides> {
  return z.record(z.string(), override).superRefine((all, context) => {
    const refuse = (path: string[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    if (Object.keys(all).length > MOST_OVERRIDES) refuse([], `should hold at most ${MOST_OVERRIDES} items`);
    for (const [id, values] of Object.entries(all)) {
      const keys = ids.find(({ pattern }) => pattern.test(id))?.keys;
      const stray = Object.keys(values).find((key) => key !== 'present' && !keys?.includes(key));
      if (!keys) refuse([id], `should be an equipment id such as ${examples}`);
      else if (stray) refuse([id, stray], `should be left out: this item takes ${keys.join(', ')}`);
    }
  });
}

export const equipmentKeys = {
  equipment: overrides(
    ROAD_IDS,
    '"barrier.start.left", "signal.end.right" or "stop-line.start" (boards belong to their track)',
  ).optional(),
  /** Animals are driven over the crossing, or trespass is a significant risk. */
  trespassRisk: z.boolean().optional(),
};

export const roadEquipmentKeys = {
  /** The setback at which the carriageway first becomes narrower than it is over the crossing. */
  narrows: z
    .strictObject({ start: nonNegative(2000).optional(), end: nonNegative(2000).optional() })
    .optional(),
};

export const trackEquipmentKeys = {
  equipment: overrides(TRACK_IDS, '"speed-board.start", "indicator.end" or "panel"').optional(),
  /** Service braking, m/s². */
  brakingRate: z.number().min(0.05).max(3).optional(),
  electrification: z.enum(['none', 'overhead', 'third-rail']).optional(),
  /** The lowest overhead conductor, above rail level. */
  wireHeight: positive(20).optional(),
};
