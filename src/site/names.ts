import { bearingOfHeading } from '../project/alignments.ts';
import type { Side } from '../project/terms.ts';
import type { Crossing, Track } from './site.ts';

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

export const compassName = (heading: number): string =>
  COMPASS[Math.round(bearingOfHeading(heading) / 45) % 8]!;

const towards = (heading: number, side: Side): string =>
  compassName(side === 'end' ? heading : heading + Math.PI);

/** What people call a side of the railway: `south`. */
export const sideName = ({ road, rails }: Crossing, side: Side): string =>
  towards(road.alignment.poseAt((rails.start + rails.end) / 2).heading, side);

/** Where a train comes from: `west`. */
export const fromName = (track: Track, from: Side): string =>
  towards(track.alignment.poseAt(track.chainage).heading, from);
