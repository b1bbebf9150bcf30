import { extentOf, type Stretch } from '../../geometry/chord/levels.ts';
import type { Site } from '../site/site.ts';
import { knownRuns, lineOffsets, linesOf, reachFor, type RoadLine } from '../site/surface/lines.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { CATEGORIES } from '../standards/hog.ts';
import { assessedWindow } from '../survey/line.ts';
import { clearanceAt, runVehicle, wheelLine, type Vehicle, type VehicleRun } from '../survey/vehicle.ts';
import { evenly } from './mesh/lines.ts';
import { aimed } from './mesh/placement.ts';
import { toLocal, type Placement, type Vec } from './piece.ts';

const HALF_WIDTH = 1.25;

/** A vehicle driven over the road on the line where it has least clearance. */
export interface Drive {
  vehicle: Vehicle;
  line: RoadLine;
  worst: VehicleRun;
  /** The chainages through which its lower axle goes. */
  travel: Stretch;
  /** Chainages at which it is in the road. */
  strikes: number[];
}

/** Undefined where the road has too few levels to carry the vehicle. */
export function driveOf(site: Site, vehicle: Vehicle): Drive | undefined {
  const surface = surfaceOf(site);
  if (surface.source === 'none') return undefined;
  const lines = lineOffsets(site.road)
    .map(linesOf(surface, reachFor(vehicle.wheelbase)).lineAt)
    .flatMap(knownRuns);
  const worst = runVehicle(lines, vehicle, CATEGORIES.cat1.distance);
  if (!worst) return undefined;
  const line = lines[worst.line]!;
  const [known, window] = [extentOf(line), assessedWindow(line, CATEGORIES.cat1.distance)];
  const travel = {
    from: Math.min(worst.low, Math.max(known.from, window.from - vehicle.wheelbase)),
    to: Math.max(worst.low, Math.min(known.to - vehicle.wheelbase, window.to)),
  };
  const stances = evenly(travel.from, travel.to, 0.1).map((low) =>
    clearanceAt(line, vehicle, { low, heading: worst.heading }),
  );
  const strikes = [worst, ...stances].flatMap((stance) =>
    stance && stance.clearance < -1e-9 ? stance.at : [],
  );
  return { vehicle, line, worst, travel, strikes };
}

/** The vehicle with its lower axle at a chainage. It keeps to the road, with the line under some part of its width. */
export function vehiclePlacement(site: Site, { vehicle, line, worst }: Drive, low: number): Placement {
  const room = Math.max(0, site.road.drawnWidth / 2 - HALF_WIDTH);
  const offset = Math.min(room, Math.max(-room, line.offset ?? 0));
  const level = wheelLine(line, vehicle, low);
  const axles = [0, vehicle.wheelbase].map((ahead): Vec => {
    const point = site.road.alignment.pointAt(line.placeAt(low + ahead).roadChainage, offset);
    return toLocal(site, point, level(ahead));
  });
  const [rear, front] = worst.heading > 0 ? axles : axles.reverse();
  return aimed(rear!, front!);
}
