import { distance } from '../../../geometry/vector.ts';
import type { Post } from '../../site/layout/equipment.ts';
import type { Site } from '../../site/site.ts';
import { naturalLevel } from '../ground/levels.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS, type Colour } from '../mesh/colour.ts';
import { evenly } from '../mesh/lines.ts';
import { toLocal, type Circuit, type Piece } from '../piece.ts';
import { pavedLevel } from '../underfoot.ts';
import { addSignFace } from './sign-face.ts';

const { black, white, red, yellow, galvanised, redLight, amberLight, greenLight, whiteLight } = COLOURS;

/** On a head: metres to the right of its middle as it is seen, and above it. */
type Lamp = readonly [circuit: Circuit, y: number, z: number, radius: number, colour: Colour];

/** Draws a head that is centred on the origin and looks along x, and lists its lamps. */
type Head = (mesh: MeshBuilder, post: Post) => Lamp[];

const housing = (mesh: MeshBuilder, width: number, height: number, colour = black): MeshBuilder =>
  mesh.box([-0.05, -width / 2, -height / 2], [0.02, width / 2, height / 2], colour);

/** Two reds above an amber, on a black board with a chequered border. */
const roadSignal: Head = (mesh, { width }) => {
  const [y, z] = [width / 2, width * 0.4];
  housing(mesh, 2 * y, 2 * z);
  const [across, up] = [evenly(-y, y, width / 11), evenly(-z, z, (2 * z) / 9)];
  for (let i = 1; i < across.length; i++) {
    for (let j = 1; j < up.length; j++) {
      if (i > 1 && j > 1 && i < across.length - 1 && j < up.length - 1) continue;
      const [left, right, low, high] = [across[i - 1]!, across[i]!, up[j - 1]!, up[j]!];
      mesh.face(
        [
          [0.026, left, low],
          [0.026, right, low],
          [0.026, right, high],
          [0.026, left, high],
        ],
        (i + j) % 2 ? white : red,
      );
    }
  }
  return [
    ['red-left', -y * 0.52, z * 0.34, 0.1, redLight],
    ['red-right', y * 0.52, z * 0.34, 0.1, redLight],
    ['amber', 0, -z * 0.4, 0.1, amberLight],
  ];
};

const twoLamps =
  (width: number, upper: readonly [Circuit, Colour], lower: readonly [Circuit, Colour]): Head =>
  (mesh) => {
    housing(mesh, width, width * 1.9);
    return [
      [upper[0], 0, width * 0.45, width * 0.28, upper[1]],
      [lower[0], 0, -width * 0.45, width * 0.28, lower[1]],
    ];
  };

const redAndGreen = twoLamps(0.25, ['red', redLight], ['clear', greenLight]);

const sign: Head = (mesh, { diagram = '', legend, width }) => {
  addSignFace(mesh, diagram, legend, width);
  return [];
};

const HEADS: Record<Post['kind'], Head> = {
  'road-signal': roadSignal,
  'pedestrian-signal': (mesh) => {
    housing(mesh, 0.32, 0.4);
    return [['red-left', 0, 0, 0.11, redLight]];
  },
  'stop-light': (mesh, post) => {
    if (post.diagram !== 'white-light') return redAndGreen(mesh, post);
    housing(mesh, 0.3, 0.3);
    return [['clear', 0, 0, 0.09, whiteLight]];
  },
  telephone: (mesh) => {
    mesh.box([-0.2, -0.17, -0.25], [-0.005, 0.17, 0.25], yellow);
    mesh.within({ at: [0.012, 0, 0] }, () => addSignFace(mesh, '787', undefined, 0.3));
    return [];
  },
  'driver-indicator': twoLamps(0.32, ['proceed', whiteLight], ['danger', redLight]),
  'protecting-signal': twoLamps(0.45, ['proceed', greenLight], ['danger', redLight]),
  'strike-in': (mesh) => {
    mesh.box([-0.25, -0.15, -0.1], [0.25, 0.15, 0.1], yellow);
    return [];
  },
  sign,
  board: sign,
};

function lampPiece(name: string, [circuit, y, z, radius, colour]: Lamp): Piece {
  const mesh = new MeshBuilder().rod([0.025, y, z], [0.06, y, z], radius, colour, 14).build();
  return { name: `${name} lamp`, mesh, finish: 'lamp', circuit };
}

export function postPieces(site: Site, post: Post): Piece[] {
  const { name, at, foot = at, facing, height, onTrack } = post;
  const level = onTrack ? site.tracks[onTrack.track]!.drawnLevelAt(onTrack.chainage) : pavedLevel(site, at);
  const placement = { at: toLocal(site, at, level + height), heading: facing };
  const mesh = new MeshBuilder();
  const lamps = HEADS[post.kind](mesh, post);
  for (const [, y, z, radius] of lamps)
    mesh.box([0, y - radius, z + radius], [0.16, y + radius, z + radius + 0.012], black);

  const bottom = Math.min(level, naturalLevel(site, foot) ?? level) - 0.7 - (level + height);
  const [east, north] = [foot.x - at.x, foot.y - at.y];
  const [x, y] = [
    east * Math.cos(facing) + north * Math.sin(facing) - 0.1,
    north * Math.cos(facing) - east * Math.sin(facing),
  ];
  mesh.rod([x, y, bottom], [x, y, 0.1], lamps.length > 0 ? 0.055 : 0.038, galvanised);
  if (distance(at, foot) > 0.01) mesh.rod([x, y, 0], [-0.1, 0, 0], 0.04, galvanised);
  const pieces: Piece[] = [
    { name, mesh: mesh.build(), finish: 'plain' },
    ...lamps.map((lamp) => lampPiece(name, lamp)),
  ];
  return pieces.map((piece) => ({ ...piece, placement }));
}
