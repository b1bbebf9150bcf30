import type { Alignment } from '../../geometry/alignment/alignment.ts';
import type { Profile } from '../../geometry/profile.ts';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import type { Point } from '../../geometry/vector.ts';
import type { Project, RoadSpec, TrackSpec } from '../project/schema/project.ts';
import type { CrossingType, Side, Standard } from '../project/terms.ts';
import type { TypeTraits } from '../standards/crossing-types.ts';

/** What a road and a track have in common. */
export interface Route {
  name: string;
  alignment: Alignment;
  profile?: Profile;
  /** m/s; undefined where the project does not say. */
  speed?: number;
  /** From the profile, or from the terrain if there is no profile. Undefined where it is not known. */
  levelAt: (chainage: number) => number | undefined;
  /** The same with a stand-in where it is not known: the profile's nearer end, or the site's datum. */
  drawnLevelAt: (chainage: number) => number;
}

export interface Road extends Route {
  spec: RoadSpec;
  /** Undefined where the project does not say: a rule that needs it is incomplete. */
  width?: number;
  /** The width, or a stand-in to draw. */
  drawnWidth: number;
  /** Widths, facing rising chainage. */
  footways: { left: number; right: number };
}

export interface Track extends Route {
  spec: TrackSpec;
  /** Its place in the project's list. */
  index: number;
  /** Metres by which the right rail is above the left. Levels are those of the lower rail. */
  cantAt: (chainage: number) => number;
  /** Where the centre lines meet: the point, and its chainage on the track and on the road. */
  point: Point;
  chainage: number;
  roadChainage: number;
  /** Radians anticlockwise from road to track, 0 to pi. */
  skew: number;
  /** Road chainages at which the road's centre line meets the running edge on each side. */
  rails: Record<Side, number>;
  /** The sign of the track offsets that lie on the road's `end` side. */
  endSign: 1 | -1;
}

/** The road and the railway alone. It keeps its identity while other parts of the project change. */
export interface Crossing {
  road: Road;
  /** In the project's order. */
  tracks: Track[];
  /** The track that a road user meets first from each side. */
  outerTrack: Record<Side, Track>;
  /** Road chainages of the two outermost running edges. Setbacks are measured from these. */
  rails: Record<Side, number>;
  gauge: number;
  /** Midway between the outermost rails: the local origin for drawing. */
  origin: Point;
  /** The level of whatever has none of its own: that of the road or a track at the crossing, or else 0. */
  datum: number;
  terrain?: Terrain;
}

/** What a project refers to but does not hold. */
export interface Resources {
  terrain?: Terrain;
}

export interface Site extends Crossing {
  project: Project;
  /** The key for caching what depends only on the road and the railway. */
  crossing: Crossing;
  standard: Standard;
  type: CrossingType;
  traits: TypeTraits;
  /** From the running edge. */
  structureGauge: number;
}
