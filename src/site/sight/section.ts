import { blockagesOf, pointAlong } from '../../../geometry/sight/line.ts';
import { targetAt } from '../../../geometry/sight/path.ts';
import { baseAt, cutLevel, type Scene } from '../../../geometry/sight/scene.ts';
import { stripLevel } from '../../../geometry/sight/strip.ts';
import { insideRing } from '../../../geometry/polygon/ring.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import type { Sightline } from './sightline.ts';
import { blockageName } from './view.ts';

/** `x` is metres from the eye and `y` the level, which is `NaN` where it is not known. */
export interface SightSection {
  eye: Point;
  target: Point;
  /** As tested, and before clearances. */
  ground: Point[];
  existing: Point[];
  solids: { name: string; top: Point[]; foot: Point[] }[];
  /** Each thing above the line, where it stands highest. */
  blockages: { name: string; at: Point; by: number }[];
}

const SAMPLES = 300;

function footLevel(scene: Scene, point: Point): number {
  return scene.terrain ? (terrainLevel(scene.terrain, point) ?? NaN) : baseAt(scene, point);
}

/** The vertical section through one line of a view, whose moving end is `along` metres out. To draw. */
export function sectionAlong({ scene, fixed, path, approaching }: Sightline, along: number): SightSection {
  const [eye, target] = approaching ? [targetAt(path, along), fixed] : [fixed, targetAt(path, along)];
  const length = distance(eye, target);
  const blockages = blockagesOf(scene, eye, target);
  const trace = (shares: number[], level: (point: Point) => number): Point[] =>
    shares.map((t) => ({ x: t * length, y: level(pointAlong(eye, target, t)) }));
  const between = (from: number, to: number): number[] => {
    const steps = Math.ceil(SAMPLES * (to - from)) || 1;
    return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);
  };
  const shares = [...between(0, 1), ...blockages.map(({ at }) => at)].sort((a, b) => a - b);
  const existing = (point: Point): number => footLevel(scene, point);
  const cut = (point: Point): number =>
    Math.min(existing(point), scene.terrain ? cutLevel(scene.cuts, point) : Infinity);
  const ground = (point: Point): number =>
    Math.max(cut(point), ...scene.strips.map((strip) => stripLevel(strip, point) ?? -Infinity));
  const solids = scene.solids.flatMap(({ name, outline, base, height, regrowth = 0 }) =>
    insideRing(outline, eye, target).map((part) => ({
      name,
      foot: trace(between(...part), (point) => base ?? cut(point)),
      top: trace(between(...part), (point) =>
        base === undefined
          ? Math.min(existing(point) + height, cutLevel(scene.cuts, point) + regrowth)
          : base + height,
      ),
    })),
  );
  return {
    eye: { x: 0, y: eye.z },
    target: { x: length, y: target.z },
    ground: trace(shares, ground),
    existing: trace(shares, existing),
    solids,
    blockages: blockages.map((blockage) => ({
      name: blockageName(blockage),
      at: { x: blockage.at * length, y: pointAlong(eye, target, blockage.at).z },
      by: blockage.excess,
    })),
  };
}
