import type { Alignment } from '../../geometry/alignment/alignment.ts';
import { GeometryError } from '../../geometry/geometry-error.ts';
import type { Profile } from '../../geometry/profile.ts';
import { lastAtOrBefore } from '../../geometry/roots.ts';
import { terrainLevel, type Terrain } from '../../geometry/terrain/terrain.ts';
import { alignmentOf, profileOf } from '../project/alignments.ts';
import type { Path } from '../project/edit.ts';
import type { AlignmentSpec, CantSpec, ProfileSpec } from '../project/schema/alignment.ts';
import { SiteError } from './site-error.ts';
import type { Route } from './site.ts';

export type RouteGeometry = Pick<Route, 'alignment' | 'profile' | 'levelAt'>;

function alignmentAt(spec: AlignmentSpec, path: Path): Alignment {
  try {
    return alignmentOf(spec);
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    const { index, message, cure } = error;
    const at = spec.points?.[index] ?? spec.elements?.[index]?.start;
    throw new SiteError([...path, spec.points ? 'points' : 'elements', index], message, cure, at);
  }
}

function profileAt(spec: ProfileSpec, path: Path): Profile {
  try {
    return profileOf(spec);
  } catch (error) {
    throw error instanceof GeometryError
      ? new SiteError([...path, error.index], error.message, error.cure)
      : error;
  }
}

/** The geometry of the road or track at `path` in a project. Throws a `SiteError`. */
export function routeGeometry(
  spec: { alignment: AlignmentSpec; profile?: ProfileSpec },
  path: Path,
  terrain?: Terrain,
): RouteGeometry {
  const alignment = alignmentAt(spec.alignment, [...path, 'alignment']);
  const profile = spec.profile && profileAt(spec.profile, [...path, 'profile']);
  const levelAt = (chainage: number): number | undefined =>
    profile ? profile.levelAt(chainage) : terrain && terrainLevel(terrain, alignment.pointAt(chainage));
  return { alignment, profile, levelAt };
}

/** The level, held beyond the ends of a profile. */
export function nearestLevel({ profile, levelAt }: RouteGeometry, chainage: number): number | undefined {
  return levelAt(profile ? Math.min(profile.end, Math.max(profile.start, chainage)) : chainage);
}

/** Cant at a chainage: straight between stations, and held beyond the ends. */
export function cantFunction(spec: CantSpec = 0): (chainage: number) => number {
  if (typeof spec === 'number') return () => spec;
  const stations = spec.toSorted((a, b) => a.chainage - b.chainage);
  return (chainage) => {
    const index = lastAtOrBefore(stations.length, (i) => stations[i]!.chainage, chainage);
    const [before, after] = [stations[index]!, stations[index + 1]];
    if (!after || chainage <= before.chainage) return before.cant;
    return (
      before.cant +
      ((after.cant - before.cant) * (chainage - before.chainage)) / (after.chainage - before.chainage)
    );
  };
}
