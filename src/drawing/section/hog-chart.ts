import type { Box } from '../../../geometry/box.ts';
import { extentOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import { formatNumber } from '../../findings/format.ts';
import { HOG_LIMIT_NAMES, HOG_LIMITS, type HogLimit } from '../../standards/hog.ts';
import type { Drawing, Shape } from '../shapes.ts';
import {
  axes,
  chartIn,
  curve,
  drawingOf,
  horizontal,
  label,
  levelRange,
  plotBox,
  TEXT_SIZE,
  vertical,
  type Chart,
  type Size,
} from './chart.ts';

/** A chart tall enough for the hogs and for every limit. */
export const hogChartIn = (box: Box, across: Stretch, hogs: readonly Levels[]): Chart =>
  chartIn(box, across, { from: 0, to: 1.12 * Math.max(HOG_LIMITS.maintenance.hog, levelRange(hogs).to) });

/** The 75, 115 and 150 mm lines. Their labels step sideways where the lines are close. */
export function limitLines(chart: Chart, limit: HogLimit | undefined): Shape[] {
  const crowded = chart.toPoint(0, 0.035).y - chart.box.minY < TEXT_SIZE + 1;
  return HOG_LIMIT_NAMES.flatMap((name, i) => {
    const { hog } = HOG_LIMITS[name];
    const ink = name === limit ? 'fail' : 'muted';
    const at = { x: chart.box.minX + 8 + (crowded ? 28 * i : 0), y: chart.toPoint(0, hog).y };
    return [
      horizontal(chart, hog, { stroke: ink, dash: name === limit ? [7, 3] : [2, 3] }),
      label(formatNumber(hog * 1000, 0), at, {
        anchor: 'start',
        fill: ink,
        halo: true,
        bold: name === limit,
        size: 10,
      }),
    ];
  });
}

/** The worst hog for each wheelbase. `hogs` has wheelbases for its chainages. */
export function wheelbaseChart(hogs: Levels, wheelbase: number, limit: HogLimit, size: Size): Drawing {
  const chart = hogChartIn(plotBox(size), { from: 0, to: Math.max(wheelbase, extentOf(hogs).to) }, [hogs]);
  return drawingOf(
    [
      ...axes(chart, 'Worst hog (mm)', 'Wheelbase (m)', 1000),
      vertical(chart, wheelbase, { stroke: 'accent', dash: [4, 3] }),
      ...curve(chart, hogs, { stroke: 'ink', weight: 1.6 }),
      ...limitLines(chart, limit),
    ],
    size,
  );
}
