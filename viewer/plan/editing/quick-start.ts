import { toRadians } from '../../../geometry/angle.ts';
import { direction, scale } from '../../../geometry/vector.ts';
import { alignmentOf } from '../../../src/project/alignments.ts';
import type { AlignmentSpec } from '../../../src/project/schema/alignment.ts';
import { FORMAT_VERSION, type Draft, type TrackSpec } from '../../../src/project/schema/project.ts';
import type { CrossingType, Standard } from '../../../src/project/terms.ts';
import { parseSpeed } from '../../../src/project/units.ts';
import { TRACK_GAUGE } from '../../../src/standards/assumptions.ts';
import { TYPE_TRAITS } from '../../../src/standards/crossing-types.ts';
import { tidyPoint } from './alignment-edits.ts';
import { parallelTo, usualSpacing } from './parallel.ts';

export interface QuickStart {
  name?: string;
  type: CrossingType;
  standard: Standard;
  /** Degrees anticlockwise from road to track. */
  skew: number;
  width: number;
  tracks: number;
  /** With its unit, as the project holds it. */
  speed: string;
  /** Of the first track. Without it the railway is straight. */
  radius?: number;
  /** Lays the road and the rails flat at this level. Without it they have no levels. */
  level?: number;
}

/** Each way from the crossing: past the furthest advance warning sign. */
const ROAD_REACH = 400;

/** Each way from the crossing: past the strike-in point and the longest sighting distance. */
const SECONDS_OF_TRACK = 70;

/** Radians that a curved railway turns on each side of the crossing before it runs straight. */
const HALF_TURN = 0.35;

const TRACK_NAMES = ['Down Main', 'Up Main', 'Down Relief', 'Up Relief'];

/** Through the origin heading east, and curving towards the north. */
function firstTrack(reach: number, radius: number | undefined): AlignmentSpec {
  if (!radius) return { points: [-reach, reach].map((x) => ({ x, y: 0 })) };
  const half = Math.min(HALF_TURN, (0.6 * reach) / radius);
  const y = radius * (1 - 1 / Math.cos(half));
  const end = (way: number): { x: number; y: number } =>
    tidyPoint({ x: way * reach * Math.cos(half), y: y + reach * Math.sin(half) });
  return { points: [end(-1), { ...tidyPoint({ x: 0, y }), radius }, end(1)] };
}

/** A width and a speed to offer, that suit the type. */
export function usualFacts(type: CrossingType, standard: Standard): Pick<QuickStart, 'width' | 'speed'> {
  const { way, locallyMonitored } = TYPE_TRAITS[type];
  const slow = type === 'tmo' || type === 'open';
  const [mph, kmh] = slow ? [10, 15] : locallyMonitored || way !== 'road' ? [40, 60] : [60, 100];
  const width = type === 'bridleway' ? 3 : { road: 6.5, 'private-road': 4, path: 2 }[way];
  return { width, speed: standard === 'ie' ? `${kmh} km/h` : `${mph} mph` };
}

/** A project with nothing drawn yet. */
export function blankSheet({ name, type, standard }: Pick<QuickStart, 'name' | 'type' | 'standard'>): Draft {
  return {
    format: 'levelcross',
    version: FORMAT_VERSION,
    ...(name && { name }),
    standard,
    type,
    road: {},
    tracks: [],
  };
}

/** A whole crossing at the origin. It holds no fact that the user did not give. */
export function quickStart(answers: QuickStart): Draft {
  const { standard, skew, width, tracks, speed, radius, level } = answers;
  const reach = Math.max(1000, Math.ceil(((parseSpeed(speed) ?? 0) * SECONDS_OF_TRACK) / 100) * 100);
  const first = firstTrack(reach, radius);
  const along = direction(toRadians(180 - skew));
  const route = (alignment: AlignmentSpec): Pick<TrackSpec, 'alignment' | 'profile'> => {
    if (level === undefined) return { alignment };
    return {
      alignment,
      profile: [0, Math.ceil(alignmentOf(alignment).end)].map((chainage) => ({ chainage, level })),
    };
  };
  return {
    ...blankSheet(answers),
    road: {
      ...route({ points: [-ROAD_REACH, ROAD_REACH].map((far) => tidyPoint(scale(along, far))) }),
      width,
    },
    tracks: Array.from({ length: tracks }, (_, i) => ({
      name: tracks === 1 ? 'Single line' : (TRACK_NAMES[i] ?? `Line ${i + 1}`),
      speed,
      // Further tracks lie on the outside of the curve, where there is always room.
      ...route(parallelTo(first, -i * usualSpacing(TRACK_GAUGE[standard]))!),
    })),
  };
}
