import { boxAround, type Box } from '../box.ts';
import type { Point } from '../vector.ts';
import { gridLevel, type Grid } from './grid.ts';
import { meshLevel, meshSpacing, type Mesh } from './mesh.ts';

export type TerrainPart = Grid | Mesh;

/** Plain data, so that it can be sent to a worker. */
export interface Terrain {
  name: string;
  bounds: Box;
  /** Metres between the levels of its finest part. */
  spacing: number;
  /** Where parts overlap, the first that knows the level gives it. */
  parts: TerrainPart[];
}

/** The finest part takes precedence. */
export function terrainOf(name: string, parts: readonly TerrainPart[]): Terrain {
  const sorted = parts.toSorted((a, b) => a.spacing - b.spacing);
  const corners = parts.flatMap(({ bounds }) => [
    { x: bounds.minX, y: bounds.minY },
    { x: bounds.maxX, y: bounds.maxY },
  ]);
  return { name, bounds: boxAround(corners), spacing: sorted[0]!.spacing, parts: sorted };
}

const partLevel = (part: TerrainPart, point: Point): number =>
  part.kind === 'grid' ? gridLevel(part, point) : meshLevel(part, point);

/** Undefined on unknown ground. */
export function terrainLevel({ parts }: Terrain, point: Point): number | undefined {
  for (const part of parts) {
    const level = partLevel(part, point);
    if (!Number.isNaN(level)) return level;
  }
  return undefined;
}

/** Metres between the levels at a point: a cell's size or a triangle's longest side. Undefined on unknown ground. */
export function terrainSpacing({ parts }: Terrain, point: Point): number | undefined {
  const part = parts.find((each) => !Number.isNaN(partLevel(each, point)));
  return part?.kind === 'mesh' ? meshSpacing(part, point) : part?.spacing;
}
