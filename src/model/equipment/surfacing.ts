import type { Point } from '../../../geometry/vector.ts';
import { insideRing } from '../../../geometry/polygon/ring.ts';
import { lerp } from '../../../geometry/vector.ts';
import type { Area, Marking } from '../../site/layout/equipment.ts';
import type { Site, Track } from '../../site/site.ts';
import { cantRise } from '../../site/surface/rail-plane.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS } from '../mesh/colour.ts';
import { drapeArea, drapeLine, type Lift } from '../mesh/drape.ts';
import { dashes, evenly } from '../mesh/lines.ts';
import { toLocal, type Piece } from '../piece.ts';
import { LIFT, onPaving } from '../road.ts';

export function markingPiece(site: Site, { name, lines, width, dash, colour }: Marking): Piece {
  const mesh = new MeshBuilder();
  const lift = onPaving(site, LIFT.paint);
  for (const line of lines) {
    if (line.length === 1) {
      const [x, y, z] = lift(line[0]!);
      mesh.rod([x, y, z - 0.01], [x, y, z + 0.012], width / 2, COLOURS[colour], 6);
    }
    for (const mark of dash ? dashes(line, dash) : [line])
      drapeLine(mesh, mark, width, lift, COLOURS[colour], 0.5);
  }
  return { name, mesh: mesh.build(), finish: 'paint' };
}

const nearestTrack = ({ tracks }: Site, point: Point): Track =>
  tracks.reduce((best, track) =>
    track.alignment.project(point).distance < best.alignment.project(point).distance ? track : best,
  );

/** Lines `spacing` apart that fill an outline, along the nearest track or square to it. */
function hatching(
  site: Site,
  outline: readonly Point[],
  spacing: number,
  way: 'along' | 'across',
): Point[][] {
  const { alignment } = nearestTrack(site, outline[0]!);
  const places = outline.map((point) => alignment.project(point));
  const range = (key: 'chainage' | 'offset'): [number, number] => [
    Math.min(...places.map((place) => place[key])),
    Math.max(...places.map((place) => place[key])),
  ];
  const [chainages, offsets] = [range('chainage'), range('offset')];
  const lines =
    way === 'along'
      ? evenly(...offsets, spacing).map((offset) =>
          chainages.map((chainage) => alignment.pointAt(chainage, offset)),
        )
      : evenly(...chainages, spacing).map((chainage) =>
          offsets.map((offset) => alignment.pointAt(chainage, offset)),
        );
  return lines
    .slice(1, -1)
    .flatMap(([a, b]) => insideRing(outline, a!, b!).map((part) => part.map((t) => lerp(a!, b!, t))));
}

/** Angled timbers on the ballast, just below the rails. */
function trespassGuard(site: Site, { name, outline }: Area): Piece {
  const mesh = new MeshBuilder();
  const lift: Lift = (point) => {
    const track = nearestTrack(site, point);
    const { chainage, offset } = track.alignment.project(point);
    return toLocal(
      site,
      point,
      track.drawnLevelAt(chainage) + cantRise(track, site.gauge, chainage, offset) - 0.1,
    );
  };
  const onRail = (point: Point): boolean =>
    Math.abs(nearestTrack(site, point).alignment.project(point).distance - site.gauge / 2) < 0.13;
  for (const [a, b] of hatching(site, outline, 0.19, 'along'))
    if (!onRail(a!)) mesh.rod(lift(a!), lift(b!), 0.075, COLOURS.timber, 3);
  return { name, mesh: mesh.build(), finish: 'plain' };
}

export function areaPieces(site: Site, area: Area): Piece[] {
  const { kind, name, outline } = area;
  if (kind === 'trespass-guard') return [trespassGuard(site, area)];
  const [slab, joints] = [new MeshBuilder(), new MeshBuilder()];
  const isPanel = kind === 'panel';
  drapeArea(slab, outline, onPaving(site, LIFT.panel), isPanel ? COLOURS.rubber : COLOURS.tactile, 0.5);
  for (const joint of hatching(site, outline, isPanel ? 1.2 : 0.4, 'across'))
    drapeLine(
      joints,
      joint,
      0.02,
      onPaving(site, LIFT.panel + 0.002),
      isPanel ? COLOURS.black : COLOURS.timber,
      0.4,
    );
  return [
    { name, mesh: slab.build(), finish: 'panel' },
    { name: `${name} joints`, mesh: joints.build(), finish: 'paint' },
  ];
}
