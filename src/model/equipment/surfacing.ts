import { lerp, type Point } from '../../../geometry/vector.ts';
import { insideRing, ringContains } from '../../../geometry/polygon/ring.ts';
import type { Area, Marking } from '../../site/layout/equipment.ts';
import type { Site, Track } from '../../site/site.ts';
import { cantRise } from '../../site/surface/rail-plane.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS } from '../mesh/colour.ts';
import { drapeArea, drapeLine, type Lift } from '../mesh/drape.ts';
import { dashes, divided, evenly } from '../mesh/lines.ts';
import { toLocal, type Piece } from '../piece.ts';
import { railBands } from '../road.ts';
import { roadEdges } from '../stations.ts';
import { LIFT, onPaving } from '../underfoot.ts';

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

const onRailPlane =
  (site: Site, above: number): Lift =>
  (point) => {
    const track = nearestTrack(site, point);
    const { chainage, offset } = track.alignment.project(point);
    return toLocal(
      site,
      point,
      track.drawnLevelAt(chainage) + cantRise(track, site.gauge, chainage, offset) + above,
    );
  };

/** Angled timbers on the ballast, just below the rails. */
function trespassGuard(site: Site, { name, outline }: Area): Piece[] {
  const [mesh, lift] = [new MeshBuilder(), onRailPlane(site, -0.1)];
  const onRail = (point: Point): boolean =>
    Math.abs(nearestTrack(site, point).alignment.project(point).distance - site.gauge / 2) < 0.13;
  for (const [a, b] of hatching(site, outline, 0.24, 'along'))
    if (!onRail(a!)) mesh.rod(lift(a!), lift(b!), 0.09, COLOURS.timber, 3);
  return [{ name, mesh: mesh.build(), finish: 'plain' }];
}

/** A panel lies in the road's surface, and in the plane of the rails where it is wider than the road. */
function panel(site: Site, { name, outline }: Area): Piece[] {
  const [right, left] = roadEdges(site);
  const lift =
    (above: number): Lift =>
    (point) => {
      const { offset } = site.road.alignment.project(point);
      return (offset > right - 0.01 && offset < left + 0.01 ? onPaving : onRailPlane)(site, above)(point);
    };
  const [slab, lines] = [new MeshBuilder(), new MeshBuilder()];
  drapeArea(slab, outline, lift(LIFT.panel), COLOURS.rubber, 0.5);
  const edge = divided([...outline, outline[0]!], 0.5).map((point) => [
    lift(LIFT.panel)(point),
    lift(-0.2)(point),
  ]);
  slab.sheet(edge, () => COLOURS.rubber);
  for (const joint of hatching(site, outline, 1.2, 'across'))
    drapeLine(lines, joint, 0.02, lift(LIFT.panel + 0.002), COLOURS.black, 0.4);
  const { alignment } = nearestTrack(site, outline[0]!);
  const chainages = outline.map((point) => alignment.project(point).chainage);
  for (const { offset, width, colour } of railBands(site.gauge)) {
    const rail = evenly(Math.min(...chainages), Math.max(...chainages), 0.1).map((chainage) =>
      alignment.pointAt(chainage, offset),
    );
    drapeLine(
      lines,
      rail.filter((point) => ringContains(outline, point)),
      width,
      lift(LIFT.rail),
      colour,
    );
  }
  return [
    { name, mesh: slab.build(), finish: 'panel' },
    { name: `${name} rails and joints`, mesh: lines.build(), finish: 'paint' },
  ];
}

function tactilePaving(site: Site, { name, outline }: Area): Piece[] {
  const mesh = new MeshBuilder();
  drapeArea(mesh, outline, onPaving(site, LIFT.panel), COLOURS.tactile, 0.4);
  return [{ name, mesh: mesh.build(), finish: 'panel' }];
}

const AREAS = { panel, 'trespass-guard': trespassGuard, 'tactile-paving': tactilePaving };

export const areaPieces = (site: Site, area: Area): Piece[] => AREAS[area.kind](site, area);
