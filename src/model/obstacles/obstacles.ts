import { boxesOverlap } from '../../../geometry/box.ts';
import type { Polygon } from '../../../geometry/polygon/overlay.ts';
import { selfCrossing, sidesOf } from '../../../geometry/polygon/ring.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import { standingPieces } from '../../site/sight/standing.ts';
import { cutsOf, existingLevel, standInGround } from '../../site/sight/ground.ts';
import { obstacleSolids, obstacleTop, standingTrain } from '../../site/sight/solids.ts';
import type { Site } from '../../site/site.ts';
import { naturalLevel } from '../ground/levels.ts';
import { MeshBuilder } from '../mesh/builder.ts';
import { blend, COLOURS, scatter, type Colour } from '../mesh/colour.ts';
import { drapeArea } from '../mesh/drape.ts';
import { divided } from '../mesh/lines.ts';
import { toLocal, type Piece, type Placement, type Vec } from '../piece.ts';
import { TRACK_REACH } from '../stations.ts';
import { trainPiece } from '../vehicles.ts';
import { addBuilding } from './building.ts';
import { planting, PLANTS } from './foliage.ts';

/** An obstacle with no height hides everything. It is drawn this high. */
const UNBOUNDED_HEIGHT = 12;

/** These kinds have a likeness, out to this many metres from the crossing. */
const PICTURED: Obstacle['kind'][] = ['building', 'hedge', 'tree'];
const LIKENESS_REACH = 400;

const SOLID_COLOURS: Record<NonNullable<Obstacle['kind']>, Colour> = {
  building: COLOURS.render,
  wall: COLOURS.stone,
  fence: COLOURS.timber,
  hedge: blend(COLOURS.leaves, COLOURS.youngLeaves, 0.3),
  tree: blend(COLOURS.leaves, COLOURS.youngLeaves, 0.3),
  post: COLOURS.galvanised,
};

const groundAt = (site: Site, point: Point): number => naturalLevel(site, point) ?? site.datum;

function topAt(site: Site, point: Point, height: number, cap: number): number {
  const ground = existingLevel(site, point) ?? site.datum;
  return Math.min(cap, ground + (Number.isFinite(height) ? height : UNBOUNDED_HEIGHT));
}

const likenessTop = (site: Site, index: number, point: Point): number =>
  topAt(site, point, obstacleSolids(site)[index]!.height, obstacleTop(site, index, point) ?? Infinity);

function addPrism(
  mesh: MeshBuilder,
  site: Site,
  { outline, holes }: Polygon,
  top: (point: Point) => number,
  step: number,
  colour: Colour,
): void {
  const upright = (point: Point): Vec[] => {
    const level = top(point);
    return [toLocal(site, point, level), toLocal(site, point, Math.min(level, groundAt(site, point)) - 0.7)];
  };
  for (const side of [outline, ...holes].flatMap(sidesOf))
    mesh.sheet(divided(side, step).map(upright), (_, row) => blend(colour, COLOURS.black, row * 0.3));
  drapeArea(mesh, outline, (point) => toLocal(site, point, top(point)), colour, step * 2, holes);
}

/** The solid that sight lines are tested against. Its top follows the ground. */
function addSolid(mesh: MeshBuilder, site: Site, index: number, kind: Obstacle['kind']): void {
  const { outline, radius, box, height } = obstacleSolids(site)[index]!;
  const isCut = cutsOf(site).some((cut) => boxesOverlap(cut.box, box));
  const pieces =
    isCut || selfCrossing(outline)
      ? standingPieces(site, index)
      : [{ outline: [...outline], holes: [], cap: Infinity }];
  const isFlat = !site.terrain && typeof standInGround(site.crossing) === 'number';
  const step = isFlat ? 1e6 : Math.max(site.terrain ? 1 : 3, radius / 30);
  for (const piece of pieces) {
    const top = (point: Point): number => topAt(site, point, height, piece.cap);
    addPrism(mesh, site, piece, top, step, kind ? SOLID_COLOURS[kind] : COLOURS.concrete);
  }
}

function addLikeness(mesh: MeshBuilder, site: Site, index: number): void {
  const { outline, centre } = obstacleSolids(site)[index]!;
  const elevation = {
    bottom: Math.min(...outline.map((point) => groundAt(site, point))) - 0.7,
    ground: groundAt(site, centre),
    top: likenessTop(site, index, centre),
  };
  addBuilding(
    mesh,
    (point, level) => toLocal(site, point, level),
    outline,
    elevation,
    index % 2 ? COLOURS.render : COLOURS.brick,
  );
}

function plantsOf(site: Site, index: number, kind: 'hedge' | 'tree'): Placement[] {
  const solid = obstacleSolids(site)[index]!;
  const height = Math.min(solid.height, 3 * UNBOUNDED_HEIGHT);
  return planting(solid, kind === 'tree' ? Math.max(1.5, height * 0.4) : Math.max(0.7, height * 0.4)).map(
    ({ radius, ...point }, i) => {
      const ground = groundAt(site, point);
      const tall =
        Math.max(0.05, likenessTop(site, index, point) - ground) *
        (i === 0 ? 1 : 1 - 0.14 * scatter(index, i));
      return {
        at: toLocal(site, point, ground),
        heading: 7 * scatter(i, index),
        scale: [radius, radius, tall],
      };
    },
  );
}

/** Some of the project's obstacles, gathered into a few pieces. */
export function obstaclePieces(site: Site, indices: readonly number[]): Piece[] {
  const kindOf = (index: number): Obstacle['kind'] => site.project.obstacles![index]!.kind;
  const away = (index: number): number => {
    const { centre, radius } = obstacleSolids(site)[index]!;
    return distance(centre, site.origin) - radius;
  };
  const pictured = (index: number): boolean =>
    away(index) < LIKENESS_REACH && PICTURED.includes(kindOf(index));
  const ofKind = (...kinds: Obstacle['kind'][]): number[] =>
    indices.filter((index) => pictured(index) && kinds.includes(kindOf(index)));
  const plain = indices.filter((index) => !pictured(index) && away(index) < TRACK_REACH);
  const gathered = (
    members: number[],
    draw: (mesh: MeshBuilder, site: Site, index: number, kind: Obstacle['kind']) => void,
  ): Pick<Piece, 'mesh' | 'owners'> => {
    const mesh = new MeshBuilder();
    const owners = members.map((index) => {
      draw(mesh, site, index, kindOf(index));
      return { subject: { kind: 'obstacle', index } as const, until: mesh.triangles };
    });
    return { mesh: mesh.build(), owners };
  };
  const planted = (name: string, kind: 'hedge' | 'tree'): Piece => {
    const instances: Placement[] = [];
    const owners = ofKind(kind).map((index) => ({
      subject: { kind: 'obstacle', index } as const,
      until: instances.push(...plantsOf(site, index, kind)),
    }));
    return { name, mesh: PLANTS[kind], finish: 'leaves', form: 'likeness', instances, owners };
  };
  return [
    { name: 'Obstacles', finish: 'plain', ...gathered(plain, addSolid) },
    {
      name: 'Buildings as tested',
      finish: 'plain',
      form: 'tested',
      ...gathered(ofKind('building'), addSolid),
    },
    {
      name: 'Vegetation as tested',
      finish: 'leaves',
      form: 'tested',
      ...gathered(ofKind('hedge', 'tree'), addSolid),
    },
    { name: 'Buildings', finish: 'plain', form: 'likeness', ...gathered(ofKind('building'), addLikeness) },
    planted('Hedges', 'hedge'),
    planted('Trees', 'tree'),
  ];
}

export function standingTrainPieces(site: Site): Piece[] {
  const train = standingTrain(site);
  if (!train) return [];
  const mesh = new MeshBuilder();
  for (const { outline, base, height } of train.vehicles)
    addPrism(mesh, site, { outline: [...outline], holes: [] }, () => base + height, 1e6, COLOURS.livery);
  return [
    { name: 'Standing train as tested', mesh: mesh.build(), finish: 'plain', form: 'tested' },
    { ...trainPiece(site, train.track, train.near, train.far), name: 'Standing train', form: 'likeness' },
  ];
}
