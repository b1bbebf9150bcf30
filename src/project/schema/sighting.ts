import * as z from 'zod';
import { SIDES } from '../terms.ts';
import { level, nonNegative, pair, positive, text } from './values.ts';

const side = z.enum(SIDES);
const outline = z.array(pair).min(3).max(10_000);

const obstacle = z.strictObject({
  name: text.optional(),
  /** Hedges and trees are vegetation, which grows. */
  kind: z.enum(['building', 'wall', 'fence', 'hedge', 'tree', 'post']).optional(),
  outline,
  /** Above the ground. Without it the obstacle hides everything behind it. */
  height: positive(1000).optional(),
});

/** Ground and obstacles inside the outline are cut down to the level. */
const clearance = z.strictObject({ name: text.optional(), outline, level });

const sighting = z.strictObject({
  /** Of whoever uses the road or path, above it. */
  eyeHeight: positive(10).optional(),
  /** How far a driver's eye is behind the decision point. */
  eyeSetback: nonNegative(20).optional(),
  /** Above the rail: the part of a train that must be seen, and its driver's eye. */
  targetHeight: positive(10).optional(),
  trainEyeHeight: positive(10).optional(),
  /** Square to the nearest running edge. */
  decisionPoints: z
    .strictObject({ start: positive(100).optional(), end: positive(100).optional() })
    .optional(),
  traverse: z.enum(['between-decision-points', 'past-furthest-rail']).optional(),
  /** Sighting distances measured on site, which replace those computed. */
  measured: z
    .array(z.strictObject({ side, track: text, from: side, distance: nonNegative(10_000) }))
    .max(80)
    .optional(),
  /** Degrees, for the sun, where the project has no `crs` to give them. */
  latitude: z.number().min(-90).max(90).optional(),
  longitude: z.number().min(-180).max(180).optional(),
  /** Metres by which hedges and trees have grown, upward and outward. */
  growth: nonNegative(10).optional(),
  /** `distance` runs from the crossing to the train's nearer end. */
  standingTrain: z
    .strictObject({
      track: text,
      from: side,
      distance: nonNegative(10_000),
      length: positive(2000).optional(),
    })
    .optional(),
});

const MOST_TILES = 100;

export const sightingKeys = {
  users: z
    .strictObject({
      walkingSpeed: positive(5).optional(),
      vulnerable: z.boolean().optional(),
      vehicleLength: positive(100).optional(),
      vehicleSpeed: positive(20).optional(),
    })
    .optional(),
  sighting: sighting.optional(),
  obstacles: z.array(obstacle).max(50_000).optional(),
  clearances: z.array(clearance).max(2000).optional(),
  terrain: z
    .strictObject({
      /** One file, or several tiles. */
      file: z.union([text.min(1), z.array(text.min(1)).min(1).max(MOST_TILES)]),
      /** Which surface of a LandXML file that holds several. */
      surface: text.optional(),
    })
    .optional(),
};

export type Obstacle = z.infer<typeof obstacle>;
export type Clearance = z.infer<typeof clearance>;
