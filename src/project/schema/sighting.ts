import * as z from 'zod';
import { pair, positive, text } from './values.ts';

const obstacle = z.strictObject({
  name: text.optional(),
  /** Hedges and trees are vegetation, which grows. */
  kind: z.enum(['building', 'wall', 'fence', 'hedge', 'tree', 'post']).optional(),
  outline: z.array(pair).min(3).max(10_000),
  /** Above the ground. Without it the obstacle hides everything behind it. */
  height: positive(1000).optional(),
});

export const sightingKeys = {
  users: z
    .strictObject({
      walkingSpeed: positive(5).optional(),
      vulnerable: z.boolean().optional(),
      vehicleLength: positive(100).optional(),
      vehicleSpeed: positive(20).optional(),
    })
    .optional(),
  sighting: z
    .strictObject({ eyeHeight: positive(10).optional(), targetHeight: positive(10).optional() })
    .optional(),
  obstacles: z.array(obstacle).max(50_000).optional(),
  terrain: z.strictObject({ file: text }).optional(),
};

export type Obstacle = z.infer<typeof obstacle>;
