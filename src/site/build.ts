import { recent } from '../project/cache.ts';
import type { Draft, Project } from '../project/schema/project.ts';
import { STRUCTURE_GAUGE, TRACK_GAUGE } from '../standards/assumptions.ts';
import { TYPE_TRAITS } from '../standards/crossing-types.ts';
import { buildCrossing } from './crossing.ts';
import { SiteError } from './site-error.ts';
import type { Resources, Site } from './site.ts';

const crossingOf = recent(buildCrossing);

export const gaugeOf = (draft: Draft): number => draft.gauge ?? TRACK_GAUGE[draft.standard ?? 'gb'];

/** Metres to draw where the project gives no width. */
export function standInWidth({ type }: Draft): number {
  if (type === 'bridleway') return 3;
  return { road: 6.1, 'private-road': 4, path: 1.5 }[TYPE_TRAITS[type].way];
}

const siteOf = recent((draft: Draft, terrain: Resources['terrain']): Site => {
  if (draft.tracks.length === 0)
    throw new SiteError(['tracks'], 'there is no track yet', 'Draw or import a track.');
  if (!draft.road.alignment)
    throw new SiteError(['road'], 'there is no road yet', 'Draw or import a road across the railway.');
  const project = draft as Project;
  const { road, tracks, near, type, standard = 'gb', structureGauge = STRUCTURE_GAUGE } = project;
  const crossing = crossingOf(road, tracks, gaugeOf(project), standInWidth(project), near, terrain);
  return { ...crossing, crossing, project, standard, type, traits: TYPE_TRAITS[type], structureGauge };
});

/** Places the road and the tracks. Throws a `SiteError` where they make no crossing. */
export const buildSite = (project: Draft, resources: Resources = {}): Site =>
  siteOf(project, resources.terrain);
