import { useMemo, type ReactNode } from 'react';
import type { View } from '../../src/drawing/shapes.ts';
import { RasterNode } from '../paint/nodes.tsx';
import { useTerrain } from '../state/terrain.ts';

export default function Hillshade({ view }: { view: View }): ReactNode {
  const relief = useTerrain((state) => state.relief);
  const image = useMemo(() => {
    if (!relief) return undefined;
    const { columns: width, rows: height } = relief.grid;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(relief.pixels, width, height), 0, 0);
    return canvas;
  }, [relief]);
  if (!relief || !image) return null;
  const { bounds, cell } = relief.grid;
  const [dx, dy] = [cell.x / 2, cell.y / 2];
  const box = {
    minX: bounds.minX - dx,
    minY: bounds.minY - dy,
    maxX: bounds.maxX + dx,
    maxY: bounds.maxY + dy,
  };
  return <RasterNode image={image} box={box} view={view} />;
}
