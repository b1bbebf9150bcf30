import { seconds } from '../findings/format.ts';
import { within } from '../findings/limits.ts';
import type { ClosureSequence, Phase } from '../site/traffic/closure.ts';
import type { Ink } from './inks.ts';
import { band, chartIn, drawingOf, label, path, vertical, type Chart } from './section/chart.ts';
import type { Drawing, Shape } from './shapes.ts';
import { textWidth } from './text.ts';

/** Pixels: a phase's words with its bar beneath, and the time scale. */
const [ROW, BAR, AXIS, SIDE] = [30, 8, 22, 8];

const INKS: Partial<Record<Phase['id'], Ink>> = {
  amber: 'yellow',
  red: 'red',
  wait: 'red',
  train: 'ink',
  approach: 'accent',
};
const ORDER: Phase['id'][] = [
  'amber',
  'wait',
  'entrance',
  'exit',
  'approach',
  'train',
  'raising',
  'red',
  'audible',
];

/** `8 s (6–10 s)`: its duration, then its limits. */
export function phaseText({ from, to, limits }: Phase): string {
  const duration = seconds(to - from, limits);
  if (!limits) return duration;
  const { min = 0, max } = limits;
  const range =
    max === undefined
      ? `at least ${seconds(min)}`
      : min === max
        ? `about ${seconds(max)}`
        : `${min}–${seconds(max)}`;
  return `${duration} (${within(to - from, limits) ? '' : 'outside '}${range})`;
}

function phaseShapes(chart: Chart, phase: Phase, top: number): Shape[] {
  const { minX, maxX } = chart.box;
  const strip = { ...chart, box: { minX, maxX, minY: top - ROW + 5, maxY: top - ROW + 5 + BAR } };
  const sound = within(phase.to - phase.from, phase.limits ?? {});
  const figures = phaseText(phase);
  const size = textWidth(phase.name + figures, 11) + 12 > maxX - minX ? 9 : 11;
  return [
    ...band(strip, chart.across, { fill: 'faint', opacity: 0.45 }),
    ...band(strip, phase, { fill: INKS[phase.id] ?? 'muted' }),
    label(phase.name, { x: minX, y: top - 9 }, { anchor: 'start', fill: 'ink', halo: true, size }),
    label(
      figures,
      { x: maxX, y: top - 9 },
      { anchor: 'end', fill: sound ? 'muted' : 'review', bold: !sound, halo: true, size },
    ),
  ];
}

/** A bar for each phase against time, in pixels. Its height follows from the number of phases. */
export function timelineDrawing(sequence: ClosureSequence, { width }: { width: number }): Drawing {
  const phases = ORDER.flatMap((id) => sequence.phases.filter((phase) => phase.id === id));
  const height = phases.length * ROW + AXIS;
  const box = { minX: SIDE, maxX: Math.max(width, 100) - SIDE, minY: AXIS - 2, maxY: height };
  const chart = chartIn(box, { from: 0, to: sequence.duration }, { from: 0, to: 1 });
  const least = (sequence.duration * 50) / (box.maxX - box.minX);
  const step = [5, 10, 20, 30, 60, 120, 300].find((each) => each >= least) ?? Math.ceil(least);
  const ticks = Array.from({ length: Math.floor(sequence.duration / step) + 1 }, (_, i) => i * step).flatMap(
    (time) => {
      const { x } = chart.toPoint(time, 0);
      const anchor = time === 0 ? 'start' : x > box.maxX - 14 ? 'end' : 'middle';
      const mark = [box.minY, box.minY - 4].map((y) => ({ x, y }));
      return [path(mark, { stroke: 'muted' }), label(`${time} s`, { x, y: 8 }, { anchor })];
    },
  );
  const shapes = [
    vertical(chart, sequence.arrival, { stroke: 'muted', dash: [3, 3] }),
    path([chart.toPoint(0, 0), chart.toPoint(sequence.duration, 0)], { stroke: 'muted' }),
    ...ticks,
    ...phases.flatMap((phase, i) => phaseShapes(chart, phase, height - i * ROW)),
  ];
  return drawingOf(shapes, { width, height });
}
