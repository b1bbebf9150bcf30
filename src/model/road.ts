import { findRoot } from '../../geometry/roots.ts';
import type { Point } from '../../geometry/vector.ts';
import type { Site, Track } from '../site/site.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { RAIL_HEAD_WIDTH } from '../standards/surface.ts';
import { earthworkToe } from './ground/levels.ts';
import { MeshBuilder } from './mesh/builder.ts';
import { blend, COLOURS, type Colour } from './mesh/colour.ts';
import { drapeLine, type Lift } from './mesh/drape.ts';
import { evenly } from './mesh/lines.ts';
import { ownedBy, toLocal, type Piece, type Vec } from './piece.ts';
import { halfSpan, middleChainage, roadEdges, roadStations } from './stations.ts';

const KERB = { height: 0.11, width: 0.125, ramp: 3 };
const FLANGEWAY = 0.06;
/** Metres above the surface at which things that lie on it are drawn. */
export const LIFT = { panel: 0.006, paint: 0.012 };

const share = (value: number): number => Math.min(1, Math.max(0, value));

/** Kerbs are dropped flush over the railway. */
const kerbHeight = (site: Site, chainage: number): number =>
  KERB.height * share((Math.abs(chainage - middleChainage(site)) - halfSpan(site) - 5) / KERB.ramp);

/** The level underfoot: that of the carriageway or footway at a point, or at the nearer edge for one beside the road. */
export function pavedLevel(site: Site, point: Point): number {
  const { chainage, offset } = site.road.alignment.project(point);
  const [right, left] = roadEdges(site);
  const across = Math.min(left, Math.max(right, offset));
  const onFootway = Math.abs(across) > site.road.drawnWidth / 2 + 1e-3;
  return surfaceOf(site).levelAt(chainage, across) + (onFootway ? kerbHeight(site, chainage) : 0);
}

export const onPaving =
  (site: Site, above: number): Lift =>
  (point) =>
    toLocal(site, point, pavedLevel(site, point) + above);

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
    return share((clear - site.gauge / 2 - 1.6) / 2);
  });
  const rows = stations.map((chainage, i) => {
    const top = surfacePoint(site, chainage, edge, raised ? kerbHeight(site, chainage) : 0);
    const brow = toLocal(site, alignment.pointAt(chainage, edge + hand * 0.8), top[2] + site.datum - 0.03);
    const toe = earthworkToe(site, site.road, chainage, edge + hand * 0.8, brow[2]);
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

/** The rails and flangeways where they show in the road. */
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
    drapeLine(mesh, line, width, onPaving(site, LIFT.paint + 0.002), colour);
  };
  for (const hand of [-1, 1]) {
    band((hand * (site.gauge + RAIL_HEAD_WIDTH)) / 2, RAIL_HEAD_WIDTH, COLOURS.railHead);
    band((hand * (site.gauge - FLANGEWAY)) / 2, FLANGEWAY, COLOURS.black);
  }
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
