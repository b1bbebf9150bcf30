import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { curveOf } from '../../../geometry/alignment/element.ts';
import { bulgeOf, halve, offsetPoint, type Span } from '../../../geometry/alignment/span.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { boxContains } from '../../../geometry/box.ts';
import { lastAtOrBefore } from '../../../geometry/roots.ts';
import { advance, distance } from '../../../geometry/vector.ts';
import type { Vertex } from '../shapes.ts';
import type { Pen } from './pen.ts';

export type Range = [from: number, to: number];

/** The chainages at which a route, `reach` wide on each side, may be on show. */
export function visibleRanges(pen: Pen, alignment: Alignment, reach: number, box = pen.box): Range[] {
  const ranges: Range[] = [];
  const shortest = Math.max(reach, 100 * pen.pixel);
  const visit = (span: Span): void => {
    if (!pen.sees([span.first, span.last], reach + bulgeOf(span), box)) return;
    const within = boxContains(box, span.first) && boxContains(box, span.last);
    if (!within && span.to - span.from > shortest) return halve(span).forEach(visit);
    const last = ranges.at(-1);
    if (last && span.from - last[1] < 1e-6) last[1] = span.to;
    else ranges.push([span.from, span.to]);
  };
  alignment.spans.forEach(visit);
  return ranges;
}

/** Sharper than this, a corner is cut across: its mitre would be a spike. */
const SHARPEST_MITRE = 2.2;

/** A line at an offset from an alignment. Arcs stay arcs; transitions are chords within `tolerance`. */
export function offsetLine(
  alignment: Alignment,
  [from, to]: Range,
  offset: number,
  tolerance: number,
): Vertex[] {
  const { elements, joints } = alignment;
  const vertices: Vertex[] = [];
  const first = lastAtOrBefore(joints.length, (i) => joints[i]!, from);
  for (let i = first; i < elements.length && joints[i]! < to; i++) {
    const [element, joint, before] = [elements[i]!, joints[i]!, elements[i - 1]];
    const [a, b] = [Math.max(from, joint), Math.min(to, joint + element.length)];
    if (b - a < 1e-9) continue;
    const curve = curveOf(element);
    const turn = element.kind === 'arc' ? element.curvature * (b - a) : 0;
    const steps = Math.max(1, Math.ceil(Math.abs(turn) / Math.PI));
    const piece: Vertex[] =
      element.kind === 'transition'
        ? alignment.tessellate({ from: a, to: b, offset, tolerance }).map(({ x, y }) => ({ x, y }))
        : Array.from({ length: steps + 1 }, (_, step) => ({
            ...offsetPoint(curve(a - joint + ((b - a) * step) / steps), offset),
            bulge: turn !== 0 && step < steps ? Math.tan(turn / steps / 4) : undefined,
          }));
    const last = vertices.at(-1);
    if (last && before?.kind === 'line' && element.kind === 'line') {
      const corner = turnBetween(before.heading, element.heading);
      if (Math.abs(corner) < SHARPEST_MITRE) {
        piece[0] = advance(element.start, element.heading - corner / 2, 0, offset / Math.cos(corner / 2));
        vertices.pop();
      }
    } else if (last && distance(last, piece[0]!) < 1e-4) vertices.pop();
    vertices.push(...piece);
  }
  return vertices;
}

/** The outline of the strip between two offsets. */
export function strip(
  alignment: Alignment,
  range: Range,
  right: number,
  left: number,
  tolerance: number,
): Vertex[] {
  const back = offsetLine(alignment, range, left, tolerance).reverse();
  const returning = back.map(({ x, y }, i) => ({ x, y, bulge: -(back[i + 1]?.bulge ?? 0) || undefined }));
  return [...offsetLine(alignment, range, right, tolerance), ...returning];
}

/** The multiples of `step` within the ranges, counted from `zero`. */
export function stationsIn(ranges: readonly Range[], step: number, zero = 0): number[] {
  return ranges.flatMap(([from, to]) => {
    const [first, last] = [Math.ceil((from - zero) / step), Math.floor((to - zero) / step)];
    return Array.from({ length: last - first + 1 }, (_, i) => zero + (first + i) * step);
  });
}
