import { useMemo, type ReactElement } from 'react';
import { levelAt } from '../../geometry/chord/levels.ts';
import { millimetres } from '../../src/findings/format.ts';
import { vehiclePlacement, type Drive } from '../../src/model/drive.ts';
import { MeshBuilder } from '../../src/model/mesh/builder.ts';
import { COLOURS } from '../../src/model/mesh/colour.ts';
import { drapeLine } from '../../src/model/mesh/drape.ts';
import { toLocal, type Piece } from '../../src/model/piece.ts';
import { onPaving } from '../../src/model/underfoot.ts';
import { lorryMesh, trainPiece } from '../../src/model/vehicles.ts';
import type { Approach } from '../../src/model/viewpoints.ts';
import type { Site } from '../../src/site/site.ts';
import { closureStateAt } from '../../src/site/traffic/closure.ts';
import { Label, STATUS_COLOURS, Target } from './marks.tsx';
import { PieceMesh } from './PieceMesh.tsx';
import { axleAt, sequenceOf } from './shows.ts';

const SIGHTED_TRAIN = 60;

/** The train of a tested view, with the point on it that must be seen. */
export function SightedTrain({
  site,
  approach,
  distance,
}: {
  site: Site;
  approach: Approach;
  distance: number;
}): ReactElement {
  const { track, chainageAt, targetAt } = approach;
  const piece = useMemo(
    () => trainPiece(site, track, chainageAt(distance), chainageAt(distance + SIGHTED_TRAIN)),
    [site, track, chainageAt, distance],
  );
  const target = targetAt(distance);
  return (
    <>
      <PieceMesh piece={piece} />
      <Target at={toLocal(site, target, target.z)} />
    </>
  );
}

/** The train of the closure sequence. It runs on the track furthest from the start side, where it hides least. */
export function PassingTrain({ site, time }: { site: Site; time: number }): ReactElement | null {
  const [sequence, track] = [sequenceOf(site), site.outerTrack.end];
  const front =
    track.chainage -
    site.road.drawnWidth / 2 / Math.sin(track.skew) -
    closureStateAt(sequence, time).trainDistance;
  const rear = front - sequence.trainLength;
  if (front < track.alignment.start || rear > track.alignment.end) return null;
  return <PieceMesh piece={trainPiece(site, track, front, rear)} />;
}

/** Red scrapes across the road, wherever the vehicle touches. */
function scrapes(site: Site, { line, strikes }: Drive): Piece {
  const mesh = new MeshBuilder();
  const half = site.road.drawnWidth / 2;
  for (const at of new Set(strikes.map((chainage) => Math.round(chainage * 10) / 10))) {
    const across = [-half, half].map((offset) =>
      site.road.alignment.pointAt(line.placeAt(at).roadChainage, offset),
    );
    drapeLine(mesh, across, 0.25, onPaving(site, 0.025), COLOURS.redLight, 0.4);
  }
  return { name: 'Grounding', mesh: mesh.build(), finish: 'paint' };
}

export function DrivenVehicle({
  site,
  drive,
  gone,
}: {
  site: Site;
  drive: Drive;
  gone: number;
}): ReactElement {
  const { vehicle, line, worst, strikes } = drive;
  const mesh = useMemo(() => lorryMesh(vehicle), [vehicle]);
  const marks = useMemo(() => scrapes(site, drive), [site, drive]);
  const placement = vehiclePlacement(site, drive, axleAt(drive, gone));
  const size = millimetres(Math.abs(worst.clearance), { min: 0 });
  const grounds = strikes.length > 0;
  return (
    <>
      <PieceMesh piece={{ name: vehicle.name, mesh, finish: 'plain', placement }} />
      {grounds && <PieceMesh piece={marks} />}
      <Label
        at={toLocal(site, line.placeAt(worst.at), levelAt(line, worst.at))}
        text={grounds ? `Grounds here by ${size}` : `Least clearance ${size}`}
        colour={STATUS_COLOURS[grounds ? 'fail' : 'info']}
        tier={2}
      />
    </>
  );
}
