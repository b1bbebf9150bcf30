import { convexHull, signedArea } from '../../../geometry/polygon/ring.ts';
import {
  blockagesOf,
  partsThrough,
  pointAlong,
  solidExcess,
  type Blockage,
} from '../../../geometry/sight/line.ts';
import { lookAlong } from '../../../geometry/sight/look.ts';
import { targetAt, type Stretch } from '../../../geometry/sight/path.ts';
import { cutLevel, footprintOf, type Cut, type Scene } from '../../../geometry/sight/scene.ts';
import { crestAlong, type Interval } from '../../../geometry/terrain/crest.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { distance, type Point, type Point3 } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import type { Edit } from '../../project/edit.ts';
import type { Clearance } from '../../project/schema/sighting.ts';
import type { Route, Site } from '../site.ts';
import type { Sightline } from './sightline.ts';
import { across, blockageName, hiddenWithin, viewAlong } from './view.ts';

/** Ground, or part of an obstacle, that must be cut down to a level. */
export interface ClearArea {
  /** What stands there: `the ground`, or an obstacle's name. */
  what: string;
  outline: Point[];
  level: number;
  /** Square metres. */
  area: number;
  /** The most that comes off. `Infinity` for an obstacle with no height. */
  depth: number;
}

// Metres.
/** Left between the cut and the lowest line of sight. */
const HEADROOM = 0.1;
/** Each band of this much distance from the eye has its own level, so that the cut follows a gradient. */
const BAND = 25;
/** Added round an area in plan. */
const MARGIN = { obstacle: 0.2, ground: 0.5 };
/** From the running edge to the end of the sleepers, near enough. */
const SLEEPER_END = 0.6;

const MOST_LINES = { obstacle: 16, ground: 30 };
const MOST_ROUNDS = 8;

interface Patch {
  what: string;
  margin: number;
  points: Point[];
  level: number;
  /** The level of the highest thing there. */
  top: number;
}

/** Whether a point is on a road or track that takes its level from the ground, and so cannot be dug out. */
function onRoute({ road, tracks, gauge }: Site, point: Point): boolean {
  const on = ({ alignment, profile }: Route, halfWidth: number): boolean => {
    const nearest = alignment.project(point);
    return nearest.distance <= halfWidth && profile?.levelAt(nearest.chainage) === undefined;
  };
  return on(road, road.drawnWidth / 2) || tracks.some((track) => on(track, gauge / 2 + SLEEPER_END));
}

/** The parts of a line under which the ground comes within the headroom. `crest` is one that surely does. */
function highGround({ terrain, cuts }: Scene, a: Point3, b: Point3, crest: number): Interval[] {
  const steps = Math.ceil(distance(a, b) / Math.min(2, Math.max(0.5, terrain!.spacing))) || 1;
  const parts: Interval[] = [];
  for (let i = 0; i < steps; i++) {
    const point = pointAlong(a, b, (i + 0.5) / steps);
    const top = point.z - HEADROOM / 2;
    if (!((terrainLevel(terrain!, point) ?? -Infinity) > top && cutLevel(cuts, point) > top)) continue;
    const last = parts.at(-1);
    if (last?.[1] === i / steps) last[1] = (i + 1) / steps;
    else parts.push([i / steps, (i + 1) / steps]);
  }
  return parts.some(([from, to]) => from <= crest && crest <= to) ? parts : [...parts, [crest, crest]];
}

/** Adds what one thing puts in the way of one line. */
function mark(patches: Map<string, Patch>, scene: Scene, a: Point3, b: Point3, blockage: Blockage): void {
  const { solid, at } = blockage;
  const [what, length] = [blockageName(blockage), distance(a, b) || 1];
  const parts = solid ? partsThrough(scene, solid, a, b) : highGround(scene, a, b, at);
  for (const [from, to] of parts) {
    for (let band = Math.floor((from * length) / BAND); band * BAND <= to * length; band++) {
      const part: Interval = [
        Math.max(from, (band * BAND) / length),
        Math.min(to, ((band + 1) * BAND) / length),
      ];
      const { excess, at: worst } = solid
        ? solidExcess(scene, solid, a, b, [part])
        : crestAlong(scene.terrain!, a, b, [part]);
      if (excess < -HEADROOM) continue;
      const key = `${solid?.index}|${band}`;
      const margin = solid ? MARGIN.obstacle : MARGIN.ground;
      const patch = patches.get(key) ?? { what, margin, points: [], level: Infinity, top: -Infinity };
      const ends = part.map((t) => pointAlong(a, b, t));
      patch.points.push(...ends);
      patch.level = Math.min(patch.level, ...ends.map(({ z }) => z - HEADROOM - (solid?.regrowth ?? 0)));
      patch.top = Math.max(patch.top, excess + pointAlong(a, b, worst).z - (solid?.regrowth ?? 0));
      patches.set(key, patch);
    }
  }
}

const toCentimetre = (value: number): number => Math.round(value * 100) / 100;

function areaOf({ what, margin, points, level: lowest, top }: Patch): ClearArea {
  const hull = convexHull(points);
  const outline = convexHull(
    hull.flatMap(({ x, y }) =>
      [-margin, margin].flatMap((dx) =>
        [-margin, margin].map((dy) => ({ x: toCentimetre(x + dx), y: toCentimetre(y + dy) })),
      ),
    ),
  );
  const level = Math.floor(lowest * 100 + 1e-6) / 100;
  return { what, outline, level, area: signedArea(outline), depth: top - level };
}

const asCut = ({ outline, level }: ClearArea): Cut => ({ ...footprintOf(outline), level });

/** Marks all that blocks some stretches. False if any of it cannot be cut down. */
function markStretches(
  site: Site,
  sightline: Sightline,
  scene: Scene,
  hidden: Stretch[],
  patches: Map<string, Patch>,
): boolean {
  const { fixed, path } = sightline;
  const most = scene.terrain ? MOST_LINES.ground : MOST_LINES.obstacle;
  const step = Math.max(1, hidden.reduce((sum, { from, to }) => sum + to - from, 0) / most);
  for (const at of hidden.flatMap((stretch) =>
    across(stretch, 2 + Math.floor((stretch.to - stretch.from) / step)),
  )) {
    const target = targetAt(path, at);
    if (Number.isNaN(fixed.z + target.z)) return false;
    for (const blockage of blockagesOf(scene, fixed, target)) {
      const { solid, strip } = blockage;
      if (strip || solid?.base !== undefined) return false;
      if (!solid && onRoute(site, pointAlong(fixed, target, blockage.at))) return false;
      mark(patches, scene, fixed, target, blockage);
    }
  }
  return true;
}

/**
 * What to cut down to give the view required, beyond the areas `already` proposed. The view is tested again with the
 * areas cut, and they grow until it is whole. Undefined where no cutting would do: a crest in the track, or a train.
 */
function areasToClear(
  site: Site,
  sightline: Sightline,
  already: readonly ClearArea[] = [],
): ClearArea[] | undefined {
  const { fixed, path, required = 0 } = sightline;
  const patches = new Map<string, Patch>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const areas = [...patches.values()].map(areaOf);
    const added = [...already, ...areas].map(asCut);
    const scene = { ...sightline.scene, cuts: [...sightline.scene.cuts, ...added] };
    const { stretches } =
      added.length > 0 ? lookAlong(scene, fixed, path, required, 0) : viewAlong(sightline);
    const hidden = hiddenWithin(stretches, required);
    if (hidden.length === 0) return areas;
    if (!markStretches(site, sightline, scene, hidden, patches)) return undefined;
  }
  return undefined;
}

const shortfall = (sightline: Sightline): number => (sightline.required ?? 0) - viewAlong(sightline).clear;

/** One set of areas that cures every one of these views that clearing can cure. The worst often cures the rest. */
export const areasForAll = (site: Site, sightlines: readonly Sightline[]): ClearArea[] =>
  sightlines
    .toSorted((a, b) => shortfall(b) - shortfall(a))
    .reduce<ClearArea[]>((areas, each) => [...areas, ...(areasToClear(site, each, areas) ?? [])], []);

/** Adds the areas to the project's clearances. */
export function clearanceEdits({ project }: Site, areas: readonly ClearArea[]): Edit[] {
  return areas.map(({ what, outline, level }, i) => {
    const value: Clearance = { name: capitalised(what), outline: outline.map(({ x, y }) => [x, y]), level };
    return { path: ['clearances', (project.clearances?.length ?? 0) + i], value };
  });
}
