import { EYE_HEIGHT, TARGET_HEIGHT } from '../../standards/sighting.ts';
import type { Site } from '../site.ts';

export function defaultEyeHeight({ type, traits }: Site): number {
  if (type === 'bridleway') return EYE_HEIGHT.rider;
  return traits.way === 'path' ? EYE_HEIGHT.pedestrian : EYE_HEIGHT.driver;
}

export const eyeHeight = (site: Site): number => site.project.sighting?.eyeHeight ?? defaultEyeHeight(site);

/** Only a driver sits behind the decision point. */
export const eyeSetback = ({ project, type }: Site): number =>
  type === 'uwc' ? (project.sighting?.eyeSetback ?? 0) : 0;

export const targetHeight = ({ project }: Site): number => project.sighting?.targetHeight ?? TARGET_HEIGHT;

export const trainEyeHeight = ({ project }: Site): number =>
  project.sighting?.trainEyeHeight ?? EYE_HEIGHT.trainDriver;
