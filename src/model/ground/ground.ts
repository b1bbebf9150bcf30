import Delaunator from 'delaunator';
import { cutLevel } from '../../../geometry/sight/scene.ts';
import { add, subtract, type Point } from '../../../geometry/vector.ts';
import { cutsOf, existingLevel } from '../../site/sight/ground.ts';
import type { Route, Site } from '../../site/site.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { blend, COLOURS, type Colour } from '../mesh/colour.ts';
import { bands, evenly } from '../mesh/lines.ts';
import { toLocal, type Mesh, type Piece, type Vec } from '../piece.ts';
import { middleChainage, TRACK_REACH } from '../stations.ts';
import { formationOf } from './formation.ts';
import { latticePoints, type LatticePlan, type Strip } from './lattice.ts';
import { naturalLevel } from './levels.ts';

/** Metres along the track and the road within which views are judged on true ground. */
const JUDGED = { track: 1500, road: 320, roundCrossing: 50 };

/** The ground that any sight line from the crossing to a route can pass over. */
function fanTo({ origin }: Site, { alignment }: Route, centre: number, reach: number): Strip[] {
  const ends = evenly(Math.max(alignment.start, centre - reach), Math.min(alignment.end, centre + reach), 25);
  return ends.map((chainage) => ({ from: origin, to: alignment.pointAt(chainage), halfWidth: 20 }));
}

function planOf(site: Site): LatticePlan {
  const { terrain, origin, road, tracks } = site;
  const plan = {
    reach: TRACK_REACH,
    shaped: formationOf(site).beds,
  };
  if (!terrain) return { ...plan, centre: origin, spacing: 1, judged: [] };
  const finest = terrain.parts[0]!;
  const spacing = finest.kind === 'grid' ? Math.min(finest.cell.x, finest.cell.y) : 0.5;
  const snapped = (value: number, first: number): number =>
    first + Math.round((value - first) / spacing) * spacing;
  const judged = [
    { from: origin, to: origin, halfWidth: JUDGED.roundCrossing },
    ...fanTo(site, road, middleChainage(site), JUDGED.road),
    ...tracks.flatMap((track) => fanTo(site, track, track.chainage, JUDGED.track)),
  ];
  const centre = { x: snapped(origin.x, finest.bounds.minX), y: snapped(origin.y, finest.bounds.minY) };
  return { ...plan, centre, spacing, judged, levelAt: (point) => naturalLevel(site, point) };
}

/** Points just inside and outside each clearance, so that its face is drawn upright and in its true place. */
const cutFaces = (site: Site): Point[] =>
  site.terrain
    ? cutsOf(site).flatMap(({ outline }) => bands([...outline, outline[0]!], 0.04, 0.5).flat(2))
    : [];

function colourAt(site: Site, point: Point): Colour {
  const isCut = site.terrain && cutLevel(cutsOf(site), point) < (existingLevel(site, point) ?? -Infinity);
  return isCut ? COLOURS.cess : COLOURS.grass;
}

/** Banks are drawn as rougher grass, so that the shape of the ground can be read in flat light. */
function tintSlopes({ normals, colours }: Mesh): void {
  for (let i = 0; i < colours.length; i += 3) {
    const steepness = Math.hypot(normals[i]!, normals[i + 1]!);
    colours.set(
      blend([colours[i]!, colours[i + 1]!, colours[i + 2]!], COLOURS.roughGrass, 1.6 * steepness - 0.15),
      i,
    );
  }
}

/** A pale floor that shows through holes in the terrain and beyond its edge. */
function unknownGround(z: number): Piece {
  const steps = evenly(-2 * TRACK_REACH, 2 * TRACK_REACH, 500);
  const rows = steps.map((x) => steps.map((y): Vec => [x, y, z]));
  return {
    name: 'Unknown ground',
    mesh: new MeshBuilder().sheet(rows, () => COLOURS.unknownGround).build(),
    finish: 'plain',
  };
}

export function groundPieces(site: Site): Piece[] {
  const plan = planOf(site);
  const offsets = [...latticePoints(plan), ...cutFaces(site).map((point) => subtract(point, plan.centre))];
  const { triangles } = new Delaunator(Float64Array.from(offsets.flatMap(({ x, y }) => [x, y])));
  const builder = new MeshBuilder();
  let lowest = site.datum;
  const ids = offsets.map((offset) => {
    const point = add(plan.centre, offset);
    const level = formationOf(site).levelAt(point);
    if (level === undefined) return -1;
    lowest = Math.min(lowest, level);
    return builder.vertex(toLocal(site, point, level), colourAt(site, point));
  });
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [ids[triangles[i]!]!, ids[triangles[i + 2]!]!, ids[triangles[i + 1]!]!];
    if (Math.min(a, b, c) >= 0) builder.triangle(a, b, c);
  }
  const mesh = builder.build();
  tintSlopes(mesh);
  return [
    { name: 'Ground', mesh, finish: 'grass' },
    ...(site.terrain ? [unknownGround(lowest - site.datum - 2)] : []),
  ];
}
