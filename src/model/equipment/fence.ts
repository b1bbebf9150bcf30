import type { Fence } from '../../site/layout/equipment.ts';
import type { Site } from '../../site/site.ts';
import { footLevel } from '../underfoot.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { COLOURS } from '../mesh/colour.ts';
import { divided } from '../mesh/lines.ts';
import { toLocal, type Piece, type Vec } from '../piece.ts';

const POST = new MeshBuilder().box([-0.05, -0.05, 0], [0.05, 0.05, 1], COLOURS.timber).build();
const BURIED = 0.7;

/** Posts and three rails. */
export function fencePieces(site: Site, { name, line, height }: Fence): Piece[] {
  const feet = divided(line, 1.8).map((point) => toLocal(site, point, footLevel(site, point)));
  const raised = ([x, y, z]: Vec, by: number): Vec => [x, y, z + by];
  const rails = new MeshBuilder();
  feet.slice(1).forEach((foot, i) => {
    for (const up of [0.3, 0.6, 0.9])
      rails.beam(raised(feet[i]!, up * height), raised(foot, up * height), 0.035, 0.085, COLOURS.timber);
  });
  const instances = feet.map((foot) => ({
    at: raised(foot, -BURIED),
    scale: [1, 1, height + BURIED] as const,
  }));
  return [
    { name, mesh: rails.build(), finish: 'plain' },
    { name: `${name} posts`, mesh: POST, finish: 'plain', instances },
  ];
}
