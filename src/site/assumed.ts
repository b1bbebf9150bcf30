import type { Assumption } from '../findings/finding.ts';
import { metres } from '../findings/format.ts';
import type { Site } from './site.ts';

export const assumedGauge = ({ gauge }: Site): Assumption => ({
  label: 'Track gauge',
  value: metres(gauge),
  path: ['gauge'],
});

export const assumedStructureGauge = ({ structureGauge, project }: Site): Assumption => ({
  label: 'Structure gauge, from the running edge',
  value: metres(structureGauge) + (project.structureGauge === undefined ? ' (unverified)' : ''),
  path: ['structureGauge'],
});
