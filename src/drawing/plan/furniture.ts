import { boxAround, type Box } from '../../../geometry/box.ts';
import { advance, type Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { cornersOf } from '../paths.ts';
import type { Shape, View } from '../shapes.ts';

export interface Furniture {
  shapes: Shape[];
  /** The part of the view that it covers. */
  box: Box;
}

const layer = 'furniture';

const backing = (box: Box): Shape => ({
  kind: 'path',
  layer,
  points: cornersOf(box),
  closed: true,
  fill: 'paper',
  opacity: 0.88,
});

/** In the top right corner. `turn` is how far the plan is turned anticlockwise. */
export function northArrow({ box, unitsPerPixel: pixel }: View, turn: number): Furniture {
  const centre = { x: box.maxX - 36 * pixel, y: box.maxY - 36 * pixel };
  const at = (up: number, left = 0): Point => advance(centre, Math.PI / 2 + turn, up * pixel, left * pixel);
  const half = { kind: 'path', layer, closed: true, stroke: 'ink', weight: 0.8 } as const;
  const shapes: Shape[] = [
    { kind: 'circle', layer, centre, radius: 27 * pixel, fill: 'paper', opacity: 0.88 },
    { ...half, points: [at(9), at(-20, 7), at(-14)], fill: 'ink' },
    { ...half, points: [at(9), at(-20, -7), at(-14)] },
    { kind: 'text', layer, at: at(18), text: 'N', size: 12, bold: true, anchor: 'middle', fill: 'ink' },
  ];
  return { shapes, box: boxAround([centre], 28 * pixel) };
}

/** In the bottom left corner: a round length, of at most 200 pixels. */
export function scaleBar({ box, unitsPerPixel: pixel }: View): Furniture {
  const decade = 10 ** Math.floor(Math.log10(200 * pixel));
  const lead = [5, 2].find((figure) => figure * decade <= 200 * pixel) ?? 1;
  const [length, parts] = [lead * decade, lead === 2 ? 4 : 5];
  const [left, bottom] = [box.minX + 20 * pixel, box.minY + 14 * pixel];
  const bars = Array.from({ length: parts }, (_, i): Shape => {
    const [minX, maxX] = [left + (length * i) / parts, left + (length * (i + 1)) / parts];
    const points = cornersOf({ minX, maxX, minY: bottom, maxY: bottom + 4 * pixel });
    return {
      kind: 'path',
      layer,
      points,
      closed: true,
      stroke: 'ink',
      weight: 0.6,
      fill: i % 2 ? 'paper' : 'ink',
    };
  });
  const figure = (along: number, text: string): Shape => {
    const at = { x: left + along, y: bottom + 13 * pixel };
    return { kind: 'text', layer, at, text, size: 10, anchor: 'middle', fill: 'ink' };
  };
  const whole = length < 1000 ? `${formatNumber(length, 3)} m` : `${length / 1000} km`;
  const covered = {
    minX: left - 10 * pixel,
    maxX: left + length + 22 * pixel,
    minY: bottom - 5 * pixel,
    maxY: bottom + 22 * pixel,
  };
  return { shapes: [backing(covered), ...bars, figure(0, '0'), figure(length, whole)], box: covered };
}
