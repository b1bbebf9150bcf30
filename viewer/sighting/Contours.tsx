import { useMemo, type ReactNode } from 'react';
import type { Grid } from '../../geometry/terrain/grid.ts';
import { contoursAt, thinned } from '../../geometry/terrain/relief.ts';
import { distance, type Point } from '../../geometry/vector.ts';
import type { Theme } from '../../src/drawing/inks.ts';
import type { Shape, View } from '../../src/drawing/shapes.ts';
import { formatNumber } from '../../src/findings/format.ts';
import type { Route } from '../../src/site/site.ts';
import { ShapesNode } from '../paint/nodes.tsx';
import { useAnalysis } from '../state/analysis.ts';
import { useTerrain } from '../state/terrain.ts';

const INTERVALS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 500];
const MOST_LEVELS = 16;
const layer = 'contours';

// Pixels.
const BETWEEN_SAMPLES = 6;
/** Also from the road and the tracks, where the plan has labels of its own. */
const BETWEEN_LABELS = 110;
/** Contours are traced for whole blocks of this size, so that most of a pan reuses them. */
const BLOCK = 256;

function levelsOf({ levels }: Grid): number[] {
  const known = levels.filter((level) => !Number.isNaN(level));
  if (known.length === 0) return [];
  const [low, high] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  const interval = INTERVALS.find((each) => (high - low) / each <= MOST_LEVELS) ?? 1000;
  const first = Math.ceil(low / interval);
  return Array.from({ length: Math.floor(high / interval) - first + 1 }, (_, i) => (first + i) * interval);
}

function contourShapes(grid: Grid, pixel: number, routes: readonly Route[]): Shape[] {
  const lines: Shape[] = [];
  const offRoutes = (place: Point): boolean =>
    routes.every(({ alignment }) => alignment.project(place).distance > BETWEEN_LABELS * pixel);
  const labels: (Shape & { at: Point })[] = [];
  for (const level of levelsOf(grid)) {
    for (const points of contoursAt(grid, level)) {
      if (points.length * grid.spacing < 30 * pixel) continue;
      lines.push({ kind: 'path', layer, points, stroke: 'muted', weight: 0.7, opacity: 0.5 });
      if (points.length * grid.spacing < 2 * BETWEEN_LABELS * pixel) continue;
      const places = [0.5, 0.3, 0.7, 0.15, 0.85]
        .map((share) => points[Math.floor(share * points.length)]!)
        .filter(offRoutes);
      const at = places.find((place) =>
        labels.every((label) => distance(label.at, place) > BETWEEN_LABELS * pixel),
      );
      if (at)
        labels.push({
          kind: 'text',
          layer,
          at,
          text: formatNumber(level, 2),
          size: 10,
          anchor: 'middle',
          fill: 'muted',
        });
    }
  }
  return [...lines, ...labels];
}

export default function Contours({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const grid = useTerrain((state) => state.relief?.grid);
  const crossing = useAnalysis((state) => state.site?.crossing);
  const pixel = 2 ** Math.round(Math.log2(view.unitsPerPixel));
  const block = BLOCK * pixel;
  const [minX, minY] = [Math.floor(view.box.minX / block) * block, Math.floor(view.box.minY / block) * block];
  const [maxX, maxY] = [Math.ceil(view.box.maxX / block) * block, Math.ceil(view.box.maxY / block) * block];
  const shapes = useMemo(() => {
    const stride = grid && Math.ceil((BETWEEN_SAMPLES * pixel) / grid.spacing);
    const shown = grid && thinned(grid, { minX, minY, maxX, maxY }, stride!);
    return shown ? contourShapes(shown, pixel, crossing ? [crossing.road, ...crossing.tracks] : []) : [];
  }, [grid, crossing, pixel, minX, minY, maxX, maxY]);
  return <ShapesNode shapes={shapes} view={view} theme={theme} />;
}
