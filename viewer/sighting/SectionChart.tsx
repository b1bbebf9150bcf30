import type { ReactNode } from 'react';
import type { Point } from '../../geometry/vector.ts';
import { formatNumber } from '../../src/findings/format.ts';
import type { SightSection } from '../../src/site/sight/section.ts';
import { useSize, type Size } from '../ui/use-size.ts';

/** Metres shown above the line of sight, at most, so that a tall tree does not flatten the rest. */
const MOST_ABOVE = 6;

function knownRuns(points: readonly Point[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (Number.isNaN(point.y)) runs.push([]);
    else runs.at(-1)!.push(point);
  }
  return runs.filter((run) => run.length > 1);
}

function verdict({ blockages, ground, eye, target }: SightSection): string {
  const worst = blockages.toSorted((a, b) => b.by - a.by)[0];
  if (worst) {
    const by = worst.by === Infinity ? '' : ` by ${worst.by.toFixed(2)} m`;
    return `This line is blocked${by} by ${worst.name}, ${formatNumber(worst.at.x, 1)} m from the eye.`;
  }
  return [eye, target, ...ground].some(({ y }) => Number.isNaN(y))
    ? 'This line passes over unknown ground.'
    : 'This line is clear.';
}

/** Levels against distance from the eye, with the vertical scale stretched to fill the frame. */
function Plot({ section, width, height }: { section: SightSection } & Size): ReactNode {
  const { eye, target, ground, existing, solids, blockages } = section;
  const frame = { left: 46, right: width - 14, top: 22, bottom: height - 18 };
  const levels = [eye, target, ...ground, ...existing, ...solids.flatMap(({ top }) => top)]
    .map(({ y }) => y)
    .filter((y) => !Number.isNaN(y));
  const low = Math.floor(Math.min(...levels) - 0.2);
  const high = Math.ceil(Math.min(Math.max(...levels) + 0.2, Math.max(eye.y, target.y) + MOST_ABOVE));
  const x = (metres: number): number => frame.left + ((frame.right - frame.left) * metres) / (target.x || 1);
  const y = (level: number): number =>
    frame.bottom - ((frame.bottom - frame.top) * (Math.min(level, high) - low)) / (high - low);
  const line = (points: readonly Point[]): string =>
    points.map((point) => `${x(point.x).toFixed(1)},${y(point.y).toFixed(1)}`).join(' ');
  const every = Math.ceil((high - low) / 5);
  const ticks = Array.from({ length: Math.floor((high - low) / every) + 1 }, (_, i) => low + i * every);
  return (
    <svg width={width} height={height} role="img" aria-label="Section along the line of sight">
      <text x={frame.left} y={14}>
        Level (m)
      </text>
      {ticks.map((level) => (
        <g key={level}>
          <line className="rule" x1={frame.left} x2={frame.right} y1={y(level)} y2={y(level)} />
          <text x={frame.left - 6} y={y(level) + 3} textAnchor="end">
            {level}
          </text>
        </g>
      ))}
      {knownRuns(existing).map((run, i) => (
        <polyline key={i} className="existing" points={line(run)} />
      ))}
      {knownRuns(ground).map((run, i) => (
        <polygon
          key={i}
          className="ground"
          points={line([{ x: run[0]!.x, y: low }, ...run, { x: run.at(-1)!.x, y: low }])}
        />
      ))}
      {solids.map(({ name, top, foot }, i) => (
        <polygon key={i} className="solid" points={line(knownRuns([...top, ...foot.toReversed()]).flat())}>
          <title>{name}</title>
        </polygon>
      ))}
      <g data-status={blockages.length > 0 ? 'fail' : 'info'} className="sight">
        <polyline points={line([eye, target])} />
        {blockages.map(({ at, by }, i) => (
          <polyline key={i} className="excess" points={line([at, { x: at.x, y: at.y + by }])} />
        ))}
        {[eye, target].map((end, i) => (
          <circle key={i} cx={x(end.x)} cy={y(end.y)} r={3} />
        ))}
      </g>
      <text x={frame.left} y={height - 4}>
        Eye
      </text>
      <text x={frame.right} y={height - 4} textAnchor="end">
        Target, {formatNumber(target.x, 1)} m away
      </text>
    </svg>
  );
}

export function SectionChart({ section }: { section: SightSection }): ReactNode {
  const [ref, size] = useSize();
  const known = !Number.isNaN(section.eye.y + section.target.y);
  return (
    <figure className="sight-section">
      <div ref={ref}>{known && size.width > 0 && <Plot section={section} {...size} />}</div>
      <figcaption>{verdict(section)}</figcaption>
    </figure>
  );
}
