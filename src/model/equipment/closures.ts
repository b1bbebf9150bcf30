import { distance, headingOf, cross, direction } from '../../../geometry/vector.ts';
import { outward } from '../../project/terms.ts';
import type { Closure } from '../../site/layout/equipment.ts';
import type { Crossing } from '../../site/site.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS } from '../mesh/colour.ts';
import { evenly } from '../mesh/lines.ts';
import { toLocal, type Piece } from '../piece.ts';

const { white, red, black, galvanised, concrete, timber, redLight } = COLOURS;

/** Red and white bands about this long: ORR 2011 2.236. */
const BAND = 0.6;
/** Supports go this far below the road, to meet ground that falls away. */
const FOOTING = 1.5;

type Part = Pick<Piece, 'mesh' | 'finish' | 'circuit' | 'folds'>;

function skirtOf(length: number, height: number): Part {
  const mesh = new MeshBuilder().box([0.4, -0.015, 0.12 - height], [length, 0.015, 0.16 - height], white);
  for (const x of evenly(0.4, length - 0.02, 0.14))
    mesh.box([x, -0.01, 0.14 - height], [x + 0.02, 0.01, 0], white);
  return { mesh: mesh.build(), finish: 'plain', folds: true };
}

/** The moving parts have their origin on the pivot, half way up the boom; `height` is that of the origin. */
function boom({ top, underside, lamps, skirt }: Closure, length: number, height: number): Part[] {
  const half = Math.max(0.03, Math.min(0.15, (top - underside) / 2));
  const [mesh, lights] = [new MeshBuilder(), new MeshBuilder()];
  const up = top - height;
  for (let i = 0; i * BAND < length; i++) {
    const tipward = length - i * BAND;
    mesh.box([Math.max(0, tipward - BAND), -0.04, up - 2 * half], [tipward, 0.04, up], i % 2 ? white : red);
  }
  mesh
    .box([-0.85, -0.27, -0.06], [0.25, 0.27, 0.06], galvanised)
    .box([-0.95, -0.3, -0.16], [-0.55, 0.3, 0.16], black);
  for (const x of lamps) lights.rod([x, -0.05, up + 0.06], [x, 0.05, up + 0.06], 0.06, redLight);
  return [
    { mesh: mesh.build(), finish: 'plain' },
    { mesh: lights.build(), finish: 'lamp', circuit: 'red' },
    ...(skirt ? [skirtOf(length, height)] : []),
  ];
}

function gate({ kind, top }: Closure, length: number, height: number, isPublic: boolean): Part[] {
  const mesh = new MeshBuilder();
  const [low, high] = [0.12 - height, top - height];
  const paint = isPublic ? white : kind === 'wicket' ? timber : galvanised;
  for (const z of evenly(low, high - 0.07, 0.28))
    mesh.box([0.1, -0.02, z], [length - 0.04, 0.02, z + 0.07], paint);
  for (const x of [0.1, length - 0.1]) mesh.box([x - 0.04, -0.035, low], [x + 0.04, 0.035, high], paint);
  mesh.beam([0.1, 0, low + 0.04], [length - 0.1, 0, high - 0.04], 0.05, 0.07, paint);
  if (isPublic && kind === 'gate') {
    const middle = (low + high) / 2;
    mesh.rod([length / 2, -0.045, middle], [length / 2, 0.045, middle], 0.42, red, 20);
  }
  return [{ mesh: mesh.build(), finish: 'plain' }];
}

function support({ kind, top }: Closure, height: number, isPublic: boolean): Part {
  const mesh = new MeshBuilder();
  if (kind === 'barrier') {
    mesh.box([-0.38, -0.34, -height - FOOTING], [0.25, 0.34, 0.08 - height], concrete);
    mesh.box([-0.26, -0.2, -height], [0.2, 0.2, 0.28], galvanised);
  } else {
    mesh.box([-0.12, -0.09, -height - FOOTING], [0.06, 0.09, top - height + 0.15], isPublic ? white : timber);
  }
  return { mesh: mesh.build(), finish: 'plain' };
}

/** `level` is that of the road's centre, from which a closure's heights are measured. */
export function closurePieces(
  crossing: Crossing,
  closure: Closure,
  level: number,
  isPublic: boolean,
): Piece[] {
  const { pivot, tip, name, side = 'start' } = closure;
  const isBoom = closure.kind === 'barrier';
  const height = closure.top - 0.07;
  const heading = headingOf(pivot, tip);
  const placement = { at: toLocal(crossing, pivot, level + height), heading };
  // An approaching driver has the entrance's pivot on the left, so its boom points to the right.
  const exit =
    cross(direction(crossing.road.alignment.poseAt(closure.chainage).heading), direction(heading)) *
      outward(side) <
    0;
  const awayFromRailway = ((exit ? 1 : -1) * Math.PI) / 2;
  const swing = isBoom
    ? { heading: 0, pitch: Math.PI / 2 - closure.lean, exit }
    : { heading: awayFromRailway, pitch: 0, exit };
  const length = distance(pivot, tip);
  const moving = isBoom ? boom(closure, length, height) : gate(closure, length, height, isPublic);
  return [
    { ...support(closure, height, isPublic), name: `${name} post`, placement },
    ...moving.map((part) => ({
      ...part,
      name: name + (part.circuit ? ' lamps' : part.folds ? ' skirt' : ''),
      placement,
      swing,
    })),
  ];
}
