import * as z from 'zod';
import { CROSSING_TYPES, STANDARDS } from '../terms.ts';
import { alignment, cant, profile } from './alignment.ts';
import { annotationKeys } from './annotations.ts';
import { backdropKeys } from './backdrop.ts';
import { equipmentKeys, roadEquipmentKeys, trackEquipmentKeys } from './equipment.ts';
import { reviewKeys } from './review.ts';
import { sightingKeys } from './sighting.ts';
import { sourceKeys } from './source.ts';
import { submissionKeys } from './submission.ts';
import { roadSurfaceKeys, surfaceKeys } from './surface.ts';
import { trackTrafficKeys, trafficKeys } from './traffic.ts';
import { nonNegative, point, positive, speed, text } from './values.ts';

export const FORMAT_VERSION = 1;

const road = z.strictObject({
  name: text.optional(),
  alignment,
  profile: profile.optional(),
  width: positive(50).optional(),
  /** As seen facing rising chainage. */
  footways: z
    .strictObject({ left: nonNegative(20).optional(), right: nonNegative(20).optional() })
    .optional(),
  speed85: speed.optional(),
  ...roadSurfaceKeys,
  ...roadEquipmentKeys,
});

const track = z.strictObject({
  name: text.optional(),
  alignment,
  profile: profile.optional(),
  cant: cant.optional(),
  speed: speed.optional(),
  /** The railway's own distance, in metres from its zero, at the alignment's chainage 0. */
  mileage: z.number().min(-1e7).max(1e7).optional(),
  ...trackTrafficKeys,
  ...trackEquipmentKeys,
});

const MOST_TRACKS = 20;

export const projectSchema = z.strictObject({
  $schema: text.optional(),
  format: z.literal('levelcross'),
  version: z.literal(FORMAT_VERSION),
  name: text.optional(),
  standard: z.enum(STANDARDS).optional(),
  type: z.enum(CROSSING_TYPES),
  road,
  tracks: z.array(track).min(1).max(MOST_TRACKS),
  /** Picks the crossing where the road meets a track more than once. */
  near: point.optional(),
  gauge: z.number().min(0.2).max(3).optional(),
  structureGauge: positive(10).optional(),
  ...trafficKeys,
  ...sightingKeys,
  ...equipmentKeys,
  ...surfaceKeys,
  ...sourceKeys,
  ...backdropKeys,
  ...annotationKeys,
  ...reviewKeys,
  ...submissionKeys,
});

/** A project that is still being drawn: its road or its tracks may be missing. */
export const draftSchema = projectSchema.extend({
  road: road.partial({ alignment: true }),
  tracks: z.array(track).max(MOST_TRACKS),
});

export type Project = z.infer<typeof projectSchema>;
export type Draft = z.infer<typeof draftSchema>;
export type RoadSpec = Project['road'];
export type TrackSpec = Project['tracks'][number];
