import type { ReactNode } from 'react';
import type { Theme } from '../../../src/drawing/inks.ts';
import { stationsIn } from '../../../src/drawing/plan/route-lines.ts';
import type { Shape, View } from '../../../src/drawing/shapes.ts';
import { ShapesNode } from '../../paint/nodes.tsx';
import { gridStep } from './camera.ts';

const LINE = { kind: 'path', layer: 'grid', stroke: 'faint', weight: 0.5 } as const;

export default function GridLayer({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const { minX, minY, maxX, maxY } = view.box;
  const step = gridStep(view.unitsPerPixel);
  const shapes: Shape[] = [
    ...stationsIn([[minX, maxX]], step).map((x) => ({
      ...LINE,
      points: [minY, maxY].map((y) => ({ x, y })),
    })),
    ...stationsIn([[minY, maxY]], step).map((y) => ({
      ...LINE,
      points: [minX, maxX].map((x) => ({ x, y })),
    })),
  ];
  return <ShapesNode shapes={shapes} view={view} theme={theme} />;
}
