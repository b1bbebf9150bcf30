import { driveOf, type Drive } from '../../src/model/drive.ts';
import type { Approach } from '../../src/model/viewpoints.ts';
import { perObject, recent } from '../../src/project/cache.ts';
import { crossingLength } from '../../src/site/layout/length.ts';
import { lightsOf } from '../../src/site/sight/protection.ts';
import { warningTime } from '../../src/site/sight/warning-time.ts';
import type { Site } from '../../src/site/site.ts';
import { closureSequence } from '../../src/site/traffic/closure.ts';
import { EXAMPLE_VEHICLES } from '../../src/survey/vehicle.ts';
import { useScene, type SceneState } from './state.ts';

// What the stage and its controls both need to know.

export const sequenceOf = perObject((site: Site) =>
  closureSequence(
    site,
    crossingLength(site),
    site.traits.userDecides ? warningTime(site, lightsOf(site)).seconds : undefined,
  ),
);

export const driveWith = recent(
  (site: Site, vehicle: SceneState['vehicle']): Drive | undefined => driveOf(site, EXAMPLE_VEHICLES[vehicle]),
  1,
);

/** The chainage of the vehicle's lower axle when it has gone so far, and the other way about. */
export const axleAt = ({ travel, worst }: Drive, gone: number): number =>
  worst.heading > 0 ? travel.from + gone : travel.to - gone;
export const goneAt = (drive: Drive, axle: number): number => Math.abs(axle - axleAt(drive, 0));

export function useTrainDistance(approach?: Approach): number {
  const train = useScene((state) => state.train);
  if (!approach) return 0;
  return Math.min(
    approach.furthest,
    typeof train === 'number' ? train : (approach[train] ?? approach.reached),
  );
}
