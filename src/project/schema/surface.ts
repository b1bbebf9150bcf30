import * as z from 'zod';
import { coordinate, level, pair, positive, text } from './values.ts';

const fall = z.number().min(-0.2).max(0.2).optional();

const surveyLine = z.strictObject({
  name: text,
  /** Left of the road's centre line. */
  offset: z.number().min(-50).max(50).optional(),
  /** `[chainage, level]`, in the road's chainage and datum. */
  points: z
    .array(z.tuple([coordinate, level]))
    .min(2)
    .max(100_000)
    .refine(
      (points) => points.every(([chainage], i) => i === 0 || chainage > points[i - 1]![0]),
      'should be in rising chainage',
    ),
});

export const surfaceKeys = {
  turningPaths: z
    .array(
      z.strictObject({
        name: text.optional(),
        points: z.array(pair).min(2).max(1000),
        /** Rise per metre away from the road's edge, where the path runs on a side road. */
        sideGradient: z.number().min(-0.5).max(0.5).optional(),
      }),
    )
    .max(100)
    .optional(),
  hog: z
    .strictObject({
      /** The maintenance category, which goes by who uses the crossing. */
      category: z.enum(['cat1', 'cat2', 'cat3', 'uwc-a', 'uwc-b', 'uwc-c']).optional(),
      /** The longest wheelbase foreseen, for the design limit. */
      wheelbase: z.number().min(1).max(50).optional(),
      /** False where the Level Crossing Order sets no limit on the hump. */
      order: z.boolean().optional(),
    })
    .optional(),
  /** Levels as built. */
  survey: z
    .strictObject({
      file: text.optional(),
      lines: z.array(surveyLine).min(1).max(200),
      /** What was doubtful when the file was read. While any is listed the survey cannot pass. */
      doubts: z.array(text).max(100).optional(),
    })
    .optional(),
};

export const roadSurfaceKeys = {
  /** Fall per metre from the centre line to each edge, facing rising chainage. Negative rises. */
  crossfall: z.strictObject({ left: fall, right: fall }).optional(),
  /** The length over which the crossfall turns into the plane of the rails. */
  blendLength: positive(200).optional(),
};

export type TurningPath = NonNullable<z.infer<typeof surfaceKeys.turningPaths>>[number];
export type AttachedSurvey = NonNullable<z.infer<typeof surfaceKeys.survey>>;
