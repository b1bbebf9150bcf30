import * as z from 'zod';
import { TRANSITION_SHAPES } from '../../../geometry/alignment/transition.ts';
import { coordinate, level, nonNegative, point, positive } from './values.ts';

export const MOST_ENTRIES = 20_000;
const length = nonNegative(1e6);
const radius = z.number().min(0.1).max(1e9);
const shape = z.enum(TRANSITION_SHAPES);

const intersectionPoint = point.extend({
  radius: radius.optional(),
  transition: length.optional(),
  transitionShape: shape.optional(),
});

/** Positive turns left. */
const signedRadius = z.number().refine((value) => Math.abs(value) >= 0.1, 'should be 0.1 m or more in size');

/** Without these an element carries on from the one before. A bearing is degrees clockwise from grid north. */
const placing = { start: point.optional(), bearing: z.number().min(-360).max(360).optional(), length };

const element = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('line'), ...placing }),
  z.strictObject({ kind: z.literal('arc'), ...placing, radius: signedRadius }),
  z.strictObject({
    kind: z.literal('transition'),
    ...placing,
    shape: shape.optional(),
    // A radius left out is a straight.
    startRadius: signedRadius.optional(),
    endRadius: signedRadius.optional(),
  }),
]);

/** From `chainage`, which runs unbroken from the start, people count on from `ahead`. */
const equation = z.strictObject({ chainage: coordinate, ahead: coordinate, falling: z.boolean().optional() });

export const alignment = z
  .strictObject({
    points: z.array(intersectionPoint).min(2).max(MOST_ENTRIES).optional(),
    elements: z.array(element).min(1).max(MOST_ENTRIES).optional(),
    startChainage: coordinate.optional(),
    equations: z.array(equation).max(1000).optional(),
  })
  .refine(({ points, elements }) => !points !== !elements, 'should have either "points" or "elements"');

export const profile = z
  .array(
    z.strictObject({
      chainage: coordinate,
      level,
      curveLength: length.optional(),
      radius: positive(1e9).optional(),
    }),
  )
  .min(2)
  .max(MOST_ENTRIES);

/** Metres by which the right rail is above the left: one figure, or straight between stations. */
const cantValue = z.number().min(-0.3).max(0.3);
export const cant = z.union([
  cantValue,
  z
    .array(z.strictObject({ chainage: coordinate, cant: cantValue }))
    .min(1)
    .max(MOST_ENTRIES),
]);

export type AlignmentSpec = z.infer<typeof alignment>;
export type ElementSpec = z.infer<typeof element>;
export type ProfileSpec = z.infer<typeof profile>;
export type CantSpec = z.infer<typeof cant>;
