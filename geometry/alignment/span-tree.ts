import { boxAround, type Box } from '../box.ts';
import { distance } from '../vector.ts';
import { bulgeOf, type Span } from './span.ts';

/** Boxes round runs of spans, halved down to single spans, so that a search opens only a few. */
export type SpanTree = {
  box: Box;
  /** The widest gap between one span and the next. */
  gap: number;
} & ({ span: Span; halves?: undefined } | { span?: undefined; halves: [SpanTree, SpanTree] });

export function spanTree(spans: readonly Span[], from = 0, to = spans.length): SpanTree {
  if (to - from === 1) {
    const span = spans[from]!;
    return { box: boxAround([span.first, span.last], bulgeOf(span)), gap: 0, span, halves: undefined };
  }
  const middle = (from + to) >> 1;
  const [a, b] = [spanTree(spans, from, middle), spanTree(spans, middle, to)];
  const box = {
    minX: Math.min(a.box.minX, b.box.minX),
    minY: Math.min(a.box.minY, b.box.minY),
    maxX: Math.max(a.box.maxX, b.box.maxX),
    maxY: Math.max(a.box.maxY, b.box.maxY),
  };
  const gap = Math.max(a.gap, b.gap, distance(spans[middle - 1]!.last, spans[middle]!.first));
  return { box, gap, span: undefined, halves: [a, b] };
}
