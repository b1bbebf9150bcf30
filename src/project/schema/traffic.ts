import * as z from 'zod';
import { nonNegative, speed } from './values.ts';

export const trafficKeys = {
  traffic: z
    .strictObject({ vehiclesPerDay: nonNegative(1e6).optional(), trainsPerDay: nonNegative(1e4).optional() })
    .optional(),
};

export const trackTrafficKeys = { crossingSpeed: speed.optional() };
