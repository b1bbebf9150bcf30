import { findRoot } from '../../geometry/roots.ts';
import type { Point } from '../../geometry/vector.ts';
import type { Site, Track } from '../site/site.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { RAIL_HEAD_WIDTH } from '../standards/surface.ts';
import { earthworkToe } from './ground/levels.ts';
import { MeshBuilder } from './mesh/builder.ts';
import { blend, COLOURS, type Colour } from './mesh/colour.ts';
import { drapeLine } from './mesh/drape.ts';
import { evenly, unitShare } from './mesh/lines.ts';
import { ownedBy, toLocal, type Piece, type Vec } from './piece.ts';
import { roadEdges, roadStations } from './stations.ts';
import { KERB, kerbHeight, LIFT, onPaving, VERGE } from './underfoot.ts';

const FLANGEWAY = 0.06;

const surfacePoint = (site: Site, chainage: number, offset: number, above = 0): Vec =>
  toLocal(
    site,
    site.road.alignment.pointAt(chainage, offset),
    surfaceOf(site).levelAt(chainage, offset) + above,
  );

function addFootway(mesh: MeshBuilder, site: Site, stations: readonly number[], edge: number): void {
  const kerb = (Math.sign(edge) * site.road.drawnWidth) / 2;
  if (Math.abs(edge - kerb) < KERB.width) return;
  const offsets = [kerb, ...evenly(kerb + Math.sign(edge) * KERB.width, edge, 0.6)];
  const sections = stations.map((chainage) => [
    surfacePoint(site, chainage, kerb),
    ...offsets.map((offset) => surfacePoint(site, chainage, offset, kerbHeight(site, chainage))),
  ]);
  mesh.sweep(
    sections,
    offsets.map((_, i) => (i < 2 ? COLOURS.concrete : COLOURS.footway)),
  );
}

/** A verge and its bank, which draw in to an upright edge where the road crosses the ballast. */
function addVerge(mesh: MeshBuilder, site: Site, stations: readonly number[], edge: number): void {
  const { alignment, drawnWidth } = site.road;
  const [hand, raised] = [Math.sign(edge), Math.abs(edge) > drawnWidth / 2 + KERB.width];
  const widths = stations.map((chainage) => {
    const point = alignment.pointAt(chainage, edge + hand);
    const clear = Math.min(...site.tracks.map((track) => track.alignment.project(point).distance));
    return unitShare((clear - site.gauge / 2 - 1.6) / 2);
  });
  const rows = stations.map((chainage, i) => {
    const top = surfacePoint(site, chainage, edge, raised ? kerbHeight(site, chainage) : 0);
    const brow = toLocal(site, alignment.pointAt(chainage, edge + hand * VERGE), top[2] + site.datum - 0.03);
    const toe = earthworkToe(site, site.road, chainage, edge + hand * VERGE, brow[2]);
    const drawnIn = ([x, y, z]: Vec): Vec => [
      top[0] + (x - top[0]) * widths[i]!,
      top[1] + (y - top[1]) * widths[i]!,
      z,
    ];
    return [top, drawnIn(brow), drawnIn(toe)];
  });
  mesh.sheet(rows, (i, j) =>
    blend(COLOURS.ballast, j === 0 ? COLOURS.roughGrass : COLOURS.grass, widths[i]! * 2),
  );
}

/** How a track shows in a surface: its rail heads, and the flangeways inside them. */
export const railBands = (gauge: number): { offset: number; width: number; colour: Colour }[] =>
  [-1, 1].flatMap((hand) => [
    { offset: (hand * (gauge + RAIL_HEAD_WIDTH)) / 2, width: RAIL_HEAD_WIDTH, colour: COLOURS.railHead },
    { offset: (hand * (gauge - FLANGEWAY)) / 2, width: FLANGEWAY, colour: COLOURS.black },
  ]);

function addRails(mesh: MeshBuilder, site: Site, track: Track): void {
  const band = (offset: number, width: number, colour: Colour): void => {
    const at = (chainage: number): Point => track.alignment.pointAt(chainage, offset);
    const [from, to] = roadEdges(site).map((edge) => {
      const beyond = (chainage: number): number => site.road.alignment.project(at(chainage)).offset - edge;
      const reach = (Math.abs(edge) + 2) / Math.sin(track.skew) + 2;
      const [low, high] = [track.chainage - reach, track.chainage + reach];
      return beyond(low) * beyond(high) < 0 ? findRoot(beyond, low, high) : track.chainage;
    });
    const line = evenly(from!, to!, 0.4).map(at);
    drapeLine(mesh, line, width, onPaving(site, LIFT.rail), colour);
  };
  for (const { offset, width, colour } of railBands(site.gauge)) band(offset, width, colour);
}

export function roadPieces(site: Site): Piece[] {
  const { name, drawnWidth } = site.road;
  const stations = roadStations(site);
  const [paving, verges, rails] = [new MeshBuilder(), new MeshBuilder(), new MeshBuilder()];
  const offsets = [...evenly(-drawnWidth / 2, 0, 0.6), ...evenly(0, drawnWidth / 2, 0.6).slice(1)];
  paving.sheet(
    stations.map((chainage) => offsets.map((offset) => surfacePoint(site, chainage, offset))),
    () => (site.traits.way === 'road' ? COLOURS.asphalt : COLOURS.gravel),
  );
  for (const edge of roadEdges(site)) {
    addFootway(paving, site, stations, edge);
    addVerge(verges, site, stations, edge);
  }
  for (const track of site.tracks) addRails(rails, site, track);
  const owners = ownedBy({ kind: 'road' });
  return [
    { name, mesh: paving.build(), finish: 'asphalt', owners },
    { name: `${name} verges`, mesh: verges.build(), finish: 'grass' },
    { name: 'Rails in the road', mesh: rails.build(), finish: 'paint', owners },
  ];
}
