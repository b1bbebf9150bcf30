import type { Levels, Stretch } from '../../../geometry/chord/levels.ts';
import { LEAST_MOVEMENT } from '../../survey/compare.ts';
import type { Drawing } from '../shapes.ts';
import { axes, chartIn, curve, drawingOf, horizontal, levelRange, plotBox, type Size } from './chart.ts';

/** The change of level between two surveys, with the band that may be only their error. */
export function changeChart(change: Levels, chainages: Stretch, size: Size): Drawing {
  const { from, to } = levelRange([change]);
  const reach = 1.15 * Math.max(2 * LEAST_MOVEMENT, -from, to);
  const chart = chartIn(plotBox(size), chainages, { from: -reach, to: reach });
  return drawingOf(
    [
      ...axes(chart, 'Rise since the earlier survey (mm)', 'Chainage (m)', 1000),
      ...[-LEAST_MOVEMENT, LEAST_MOVEMENT].map((level) =>
        horizontal(chart, level, { stroke: 'muted', dash: [2, 3] }),
      ),
      ...curve(chart, change, { stroke: 'ink', weight: 1.6 }),
    ],
    size,
  );
}
