import type { ReactElement } from 'react';
import { levelAt } from '../../geometry/chord/levels.ts';
import { metres, millimetres } from '../../src/findings/format.ts';
import type { Site } from '../../src/site/site.ts';
import { EXAMPLE_VEHICLES } from '../../src/survey/vehicle.ts';
import { SelectField } from '../ui/fields.tsx';
import { Notice, StatusBadge } from '../ui/Status.tsx';
import { Player } from './Player.tsx';
import { driveWith, goneAt } from './shows.ts';
import { moveCamera, useScene, type SceneState } from './state.ts';

const OPTIONS = Object.entries(EXAMPLE_VEHICLES).map(
  ([key, { name }]) => [key as SceneState['vehicle'], name] as const,
);

/** Stands a vehicle where it has least clearance, seen from low down on that side of the road. */
export function showVehicle(site: Site, vehicle = useScene.getState().vehicle): void {
  const drive = driveWith(site, vehicle);
  useScene.setState({
    show: 'vehicle',
    vehicle,
    playing: false,
    progress: drive ? goneAt(drive, drive.worst.low) : 0,
  });
  if (!drive) return;
  const { line, worst } = drive;
  const points = [worst.low - 1, worst.low + drive.vehicle.wheelbase + 1].map((at) => ({
    ...line.placeAt(at),
    z: levelAt(line, at),
  }));
  const { heading } = site.road.alignment.poseAt(line.placeAt(worst.at).roadChainage);
  moveCamera({
    kind: 'framing',
    points,
    heading: heading + ((line.offset ?? 0) > 0 ? -1.3 : 1.3),
    elevation: 0.26,
  });
}

export function VehicleBar({ site }: { site: Site }): ReactElement {
  const key = useScene((state) => state.vehicle);
  const drive = driveWith(site, key);
  if (!drive) {
    return (
      <div className="scene-card scene-bar">
        <Notice tone="warning">
          The road has too few levels to drive a vehicle over. Give it a profile, or load terrain.
        </Notice>
      </div>
    );
  }
  const { vehicle, line, worst, travel, strikes } = drive;
  const size = millimetres(Math.abs(worst.clearance), { min: 0 });
  return (
    <Player label="Vehicle’s progress" from={0} to={travel.to - travel.from} rate={4} unit="m">
      <div className="row">
        <SelectField
          label="Vehicle"
          layout="bare"
          value={key}
          options={OPTIONS}
          onChange={(next) => showVehicle(site, next)}
        />
        <span className="muted">
          {metres(vehicle.wheelbase)} wheelbase, {millimetres(vehicle.clearance)} clearance
        </span>
      </div>
      <p>
        {strikes.length > 0 ? (
          <StatusBadge status="fail">Grounds</StatusBadge>
        ) : (
          <StatusBadge status="info">Clears the known levels</StatusBadge>
        )}{' '}
        · Its {worst.part}{' '}
        {strikes.length > 0 ? `needs ${size} more clearance` : `comes within ${size} of the road`} at chainage{' '}
        {line.placeAt(worst.at).roadChainage.toFixed(1)}, {line.name}.
      </p>
    </Player>
  );
}
