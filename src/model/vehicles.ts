import type { Crossing, Track } from '../site/site.ts';
import { partsOf, type Vehicle } from '../survey/vehicle.ts';
import { MeshBuilder } from './mesh/builder.ts';
import { COLOURS } from './mesh/colour.ts';
import { evenly } from './mesh/lines.ts';
import { aimed, lengthBetween } from './mesh/placement.ts';
import type { Mesh, Piece, Placement, Vec } from './piece.ts';
import { onRails } from './track.ts';

const CAR_LENGTH = 20;

const { black, glass, livery, white, yellow, galvanised, slate, whiteLight, red } = COLOURS;

/** The front is at x = 0 and the car trails behind it. */
function railCar(): Mesh {
  const mesh = new MeshBuilder();
  const side = [
    [1.3, 0.9],
    [1.4, 1.9],
    [1.34, 3.1],
    [0.9, 3.65],
  ] as const;
  const section = (x: number, rake = 0): Vec[] => [
    ...side.map(([y, z]): Vec => [x - rake * Math.max(0, z - 1.9), y, z]),
    ...side.toReversed().map(([y, z]): Vec => [x - rake * Math.max(0, z - 1.9), -y, z]),
  ];
  const body = [section(-1.4), section(1.4 - CAR_LENGTH)];
  mesh.sweep(body, [livery, white, galvanised, galvanised, galvanised, white, livery, black]);
  for (const [at, heading] of [
    [0, 0],
    [-CAR_LENGTH, Math.PI],
  ] as const) {
    mesh.within({ at: [at, 0, 0], heading }, () => {
      const nose = section(-0.3, 0.25);
      mesh.sweep(
        [section(-1.4), nose],
        nose.map(() => yellow),
      );
      mesh
        .face(
          [0, 1, 6, 7].map((i) => nose[i]!),
          yellow,
        )
        .face(nose.slice(1, 7), yellow);
      mesh.face(
        [
          [-0.33, -1.1, 2.1],
          [-0.33, 1.1, 2.1],
          [-0.56, 1.05, 3],
          [-0.56, -1.05, 3],
        ],
        glass,
      );
      for (const y of [-0.95, 0.95]) mesh.rod([-0.35, y, 1.4], [-0.28, y, 1.4], 0.13, whiteLight);
      mesh.box([-1, -1.15, 0.25], [-0.4, 1.15, 0.9], black).box([-4.6, -1.1, 0.25], [-1.6, 1.1, 0.9], black);
      for (const x of [-2, -4.2]) mesh.rod([x, -0.82, 0.42], [x, 0.82, 0.42], 0.42, slate, 10);
    });
  }
  mesh.box([-14, -1.2, 0.35], [-6, 1.2, 0.9], slate);
  for (const x of evenly(-17.9, -3.4, 1.82)) mesh.box([x, -1.405, 2.1], [x + 1.3, 1.405, 2.85], glass);
  return mesh.build();
}

let car: Mesh | undefined;

/** A train between two chainages of a track. */
export function trainPiece(crossing: Crossing, track: Track, front: number, rear: number): Piece {
  const joints = evenly(front, rear, CAR_LENGTH * 1.001).map((chainage) =>
    onRails(crossing, track, chainage),
  );
  const instances = joints.slice(1).map((tail, i): Placement => {
    const head = joints[i]!;
    const scale = [lengthBetween(tail.at, head.at) / CAR_LENGTH, 1, 1] as const;
    return { ...aimed(tail.at, head.at), at: head.at, roll: Math.sign(front - rear) * head.roll!, scale };
  });
  return { name: 'Train', mesh: (car ??= railCar()), finish: 'plain', instances };
}

/** A vehicle with its rear wheels at x = 0. Each part of its underside is at its true clearance. */
export function lorryMesh(vehicle: Vehicle): Mesh {
  const mesh = new MeshBuilder();
  const { wheelbase, frontOverhang } = vehicle;
  const front = wheelbase + Math.max(0.6, frontOverhang);
  const cab = front - Math.min(2.2, wheelbase / 2);
  for (const { from, to, clearance } of partsOf(vehicle, 1))
    mesh.box([from, -1.2, clearance], [to, 1.2, clearance + 0.3], yellow);
  mesh.box([-0.65, -1.26, 1.03], [0.65, 1.26, 1.1], yellow).box([-0.6, -0.85, 0.4], [0.6, 0.85, 1.03], slate);
  mesh.box([cab, -1.22, 1.03], [front, 1.22, 3], red).box([cab, -0.85, 0.45], [front, 0.85, 1.03], black);
  mesh
    .box([cab + 0.7, -1.23, 2], [front - 0.15, 1.23, 2.7], glass)
    .box([front - 0.1, -1.08, 1.95], [front + 0.01, 1.08, 2.75], glass);
  for (const x of [0, wheelbase]) {
    for (const hand of [-1, 1]) {
      mesh.rod([x, hand * 0.87, 0.5], [x, hand * 1.24, 0.5], 0.5, black, 16);
      mesh.rod([x, hand, 0.5], [x, hand * 1.25, 0.5], 0.26, galvanised, 10);
    }
  }
  return mesh.build();
}
