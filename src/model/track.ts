import type { Crossing, Site, Track } from '../site/site.ts';
import { cantRise } from '../site/surface/rail-plane.ts';
import { RAIL_HEAD_WIDTH } from '../standards/surface.ts';
import { earthworkToe } from './ground/levels.ts';
import { MeshBuilder } from './mesh/builder.ts';
import { COLOURS } from './mesh/colour.ts';
import { evenly } from './mesh/lines.ts';
import { placer } from './mesh/placement.ts';
import { ownedBy, toLocal, type Mesh, type Piece, type Placement, type Vec } from './piece.ts';
import { trackStations } from './stations.ts';

const RAIL_DEPTH = 0.16;
const SLEEPER_SPACING = 0.65;
const SLEEPER_REACH = 800;
const SLEEPERS_PER_PIECE = 120;

/** On the centre line in the plane of the rails, with x along rising chainage. */
export function onRails(crossing: Crossing, track: Track, chainage: number): Placement {
  const pose = track.alignment.poseAt(chainage);
  const cant = track.cantAt(chainage);
  return {
    at: toLocal(crossing, pose, track.drawnLevelAt(chainage) + cantRise(track, crossing.gauge, chainage, 0)),
    heading: pose.heading,
    pitch: Math.atan((track.drawnLevelAt(chainage + 1) - track.drawnLevelAt(chainage - 1)) / 2),
    roll: -Math.atan(cant / (crossing.gauge + RAIL_HEAD_WIDTH)),
  };
}

function rails(gauge: number, frames: readonly Placement[]): Mesh {
  const { rust, railHead } = COLOURS;
  // Outward from the running edge, and up from the top of the rail.
  const section = [
    [-0.035, -RAIL_DEPTH],
    [0.02, -0.12],
    [0, 0],
    [RAIL_HEAD_WIDTH, 0],
    [0.05, -0.12],
    [0.105, -RAIL_DEPTH],
  ] as const;
  const mesh = new MeshBuilder();
  for (const hand of [-1, 1]) {
    const points = section.map(([out, up]): Vec => [0, hand * (gauge / 2 + out), up]);
    mesh.sweep(
      frames.map((frame) => points.map(placer(frame))),
      [rust, rust, railHead, rust, rust],
    );
  }
  return mesh.build();
}

function bed(site: Site, track: Track, stations: readonly number[], frames: readonly Placement[]): Mesh[] {
  const [ballast, banks] = [new MeshBuilder(), new MeshBuilder()];
  const half = site.gauge / 2;
  const top = -RAIL_DEPTH - 0.045;
  const section = [
    [-half - 1.75, -0.66],
    [-half - 1, top],
    [-half, top],
    [half, top],
    [half + 1, top],
    [half + 1.75, -0.66],
  ] as const;
  const rows = frames.map((frame) => section.map(([left, up]): Vec => [0, left, up]).map(placer(frame)));
  ballast.sheet(rows, (_, column) => (column === 2 || column === 3 ? COLOURS.fourFoot : COLOURS.ballast));
  for (const hand of [-1, 1]) {
    const slopes = stations.map((chainage, i) => {
      const edge = rows[i]!.at(hand < 0 ? 0 : -1)!;
      return [edge, earthworkToe(site, track, chainage, hand * (half + 1.75), edge[2])];
    });
    banks.sheet(slopes, (_, column) => (column === 0 ? COLOURS.cess : COLOURS.grass));
  }
  return [ballast.build(), banks.build()];
}

function sleepers(crossing: Crossing, track: Track, stations: readonly number[]): Piece[] {
  const half = crossing.gauge / 2 + 0.53;
  const end = (y: number): Vec[] => [
    [-0.14, y, -0.3],
    [-0.11, y, -RAIL_DEPTH],
    [0.11, y, -RAIL_DEPTH],
    [0.14, y, -0.3],
  ];
  const mesh = new MeshBuilder().solid(end(-half), end(half), COLOURS.sleeper).build();
  const from = Math.max(stations[0]!, track.chainage - SLEEPER_REACH);
  const to = Math.min(stations.at(-1)!, track.chainage + SLEEPER_REACH);
  const all = evenly(from, to, SLEEPER_SPACING).map((chainage) => onRails(crossing, track, chainage));
  return Array.from({ length: Math.ceil(all.length / SLEEPERS_PER_PIECE) }, (_, i) => ({
    name: `${track.name} sleepers`,
    mesh,
    finish: 'plain',
    instances: all.slice(i * SLEEPERS_PER_PIECE, (i + 1) * SLEEPERS_PER_PIECE),
    range: 160,
  }));
}

export function trackPieces(site: Site, track: Track): Piece[] {
  const stations = trackStations(track);
  const frames = stations.map((chainage) => onRails(site, track, chainage));
  const [ballast, banks] = bed(site, track, stations, frames);
  const pieces: Piece[] = [
    { name: `${track.name} rails`, mesh: rails(site.gauge, frames), finish: 'plain' },
    { name: `${track.name} ballast`, mesh: ballast!, finish: 'stone' },
    { name: `${track.name} banks`, mesh: banks!, finish: 'grass' },
    ...sleepers(site, track, stations),
  ];
  return pieces.map((piece) => ({ ...piece, owners: ownedBy({ kind: 'track', index: track.index }) }));
}
