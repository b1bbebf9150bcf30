import { allEquipment, type Equipment } from '../site/layout/equipment.ts';
import { layoutOf } from '../site/layout/layout.ts';
import type { Site } from '../site/site.ts';
import { surfaceOf } from '../site/surface/surface.ts';
import { closurePieces } from './equipment/closures.ts';
import { fencePieces } from './equipment/fence.ts';
import { postPieces } from './equipment/posts.ts';
import { areaPieces, markingPiece } from './equipment/surfacing.ts';
import { groundPieces } from './ground/ground.ts';
import { obstaclePieces, standingTrainPieces } from './obstacles/obstacles.ts';
import { hasTriangles, ownedBy, type Piece } from './piece.ts';
import { roadPieces } from './road.ts';
import { trackPieces } from './track.ts';

/** Pieces that are built together, and again only when one of `inputs` is another object or value. */
interface Part {
  key: string;
  inputs: unknown[];
  build: () => Piece[];
}

function equipmentPieces(site: Site, item: Equipment): Piece[] {
  if ('pivot' in item)
    return closurePieces(site, item, surfaceOf(site).levelAt(item.chainage, 0), site.traits.way === 'road');
  if ('at' in item) return postPieces(site, item);
  if ('lines' in item) return [markingPiece(site, item)];
  return 'outline' in item ? areaPieces(site, item) : fencePieces(site, item);
}

/** Obstacles go in batches: few enough to draw quickly, and small enough to rebuild while one is dragged. */
function obstacleParts(site: Site): Part[] {
  const { obstacles = [], sighting } = site.project;
  const size = Math.max(20, Math.ceil(obstacles.length / 60));
  return Array.from({ length: Math.ceil(obstacles.length / size) }, (_, batch) => {
    const members = obstacles.slice(batch * size, (batch + 1) * size);
    return {
      key: `obstacles ${batch * size}`,
      inputs: [sighting?.growth, ...members],
      build: () =>
        obstaclePieces(
          site,
          members.map((_member, i) => batch * size + i),
        ),
    };
  });
}

function partsOf(site: Site): Part[] {
  const { way } = site.traits;
  return [
    { key: 'ground', inputs: [], build: () => groundPieces(site) },
    { key: 'road', inputs: [way], build: () => roadPieces(site) },
    { key: 'tracks', inputs: [], build: () => site.tracks.flatMap((track) => trackPieces(site, track)) },
    {
      key: 'standing train',
      inputs: [site.project.sighting?.standingTrain],
      build: () => standingTrainPieces(site),
    },
    ...obstacleParts(site),
    ...allEquipment(layoutOf(site)).map((item) => ({
      key: `equipment ${item.id}`,
      // The layout makes new objects each time, so they are compared by value.
      inputs: [way, JSON.stringify(item)],
      build: () =>
        equipmentPieces(site, item).map((piece) => ({
          ...piece,
          owners: ownedBy({ kind: 'equipment', id: item.id }),
        })),
    })),
  ];
}

let built = new Map<string, { inputs: unknown[]; pieces: Piece[] }>();

/** Everything that stands on the site. A piece that an edit did not touch is the same object as before. */
export function modelOf(site: Site): Piece[] {
  const entries = partsOf(site).map(({ key, inputs: own, build }) => {
    const inputs = [site.crossing, site.project.clearances, ...own];
    const known = built.get(key);
    const unchanged =
      known?.inputs.length === inputs.length && known.inputs.every((input, i) => input === inputs[i]);
    return [key, unchanged ? known : { inputs, pieces: build().filter(hasTriangles) }] as const;
  });
  built = new Map(entries);
  return entries.flatMap(([, { pieces }]) => pieces);
}
