import { modulo } from '../../../geometry/angle.ts';
import { advance, distance, headingOf, lerp, type Point } from '../../../geometry/vector.ts';
import type { AngleEvidence } from '../../findings/evidence.ts';
import type { Ink } from '../inks.ts';
import type { CadLayer } from '../layers.ts';
import { clipped } from '../paths.ts';
import { patchesOverlap, type Patch, type Place } from './labels.ts';
import { RANK, type Pen, type Words } from './pen.ts';

/** A label with no place yet. */
export type Caption = Pick<Words, 'text' | 'rank' | 'bold' | 'source'> & { ink: Ink };

/** Pixels. */
const ARROW = { length: 8, half: 2.2 };
const STAGGER = 20;
const ANGLE_RADIUS = 64;

export function drawArrowhead(
  pen: Pen,
  tip: Point,
  heading: number,
  fill: Ink,
  layer: CadLayer = 'dimensions',
): void {
  const barb = (side: number): Point =>
    advance(tip, heading, -ARROW.length * pen.pixel, side * ARROW.half * pen.pixel);
  pen.outline(layer, [tip, barb(1), barb(-1)], { fill });
}

/** Places above and below the part of a line that is on show, at these shares of its length. */
export function placesAlong(pen: Pen, from: Point, to: Point, shares: readonly number[]): Words['beside'] {
  return (width, height): Place[] => {
    const seen = clipped(from, to, pen.box);
    if (!seen || distance(...seen) < width) return [];
    const angle = pen.readable(headingOf(from, to));
    return shares.flatMap((share) =>
      [1, -1].map((side) => ({
        centre: advance(lerp(...seen, share), angle, 0, side * (height / 2 + 2 * pen.pixel)),
        angle,
      })),
    );
  };
}

/** A strip that a dimension line takes, and the points that it measures between. */
export type Lane = Patch & { ends?: [Point, Point] };

const same = (a: Point, b: Point): boolean => distance(a, b) < 0.002;

/** The least step sideways at which a dimension line lies along no other, which it then takes. */
function freeOffset(pen: Pen, from: Point, to: Point, lanes: Lane[]): number {
  const angle = headingOf(from, to);
  const size = { angle, width: distance(from, to) - 2 * pen.pixel, height: (STAGGER - 2) * pen.pixel };
  const parallel = lanes.filter((lane) => Math.abs(Math.sin(lane.angle - angle)) < 0.2);
  for (const step of [0, 1, -1, 2, -2, 3, -3, 4, -4]) {
    const offset = step * STAGGER * pen.pixel;
    const lane = { ...size, centre: advance(lerp(from, to, 0.5), angle, 0, offset) };
    if (parallel.some((other) => patchesOverlap(lane, other))) continue;
    lanes.push({ ...lane, ends: [from, to] });
    return offset;
  }
  return 0;
}

/** `lanes` holds the lines that are already drawn; this one steps aside from them, on extension lines. */
export function drawDimension(pen: Pen, from: Point, to: Point, caption: Caption, lanes: Lane[]): void {
  const measured = lanes.some(
    ({ ends }) => ends && [from, to].every((point) => ends.some((end) => same(point, end))),
  );
  if (measured && caption.rank < RANK.fault) return;
  const [heading, pixels] = [headingOf(from, to), distance(from, to) / pen.pixel];
  const style = { stroke: caption.ink, weight: caption.bold ? 1.3 : 0.8 };
  const offset = freeOffset(pen, from, to, lanes);
  const [a, b] = [advance(from, heading, 0, offset), advance(to, heading, 0, offset)];
  for (const end of [from, to]) {
    const past = 5 * pen.pixel * (Math.sign(offset) || 1);
    const line = [
      advance(end, heading, 0, offset === 0 ? -past : 0),
      advance(end, heading, 0, offset + past),
    ];
    pen.line('dimensions', line, { ...style, weight: 0.6 });
  }
  // Where there is no room between the ends, the arrows point in from outside.
  const inside = pixels > 2.5 * ARROW.length;
  const tail = inside ? 0 : 1.8 * ARROW.length * pen.pixel;
  pen.line('dimensions', [advance(a, heading, -tail), advance(b, heading, tail)], style);
  drawArrowhead(pen, a, inside ? heading + Math.PI : heading, caption.ink);
  drawArrowhead(pen, b, inside ? heading : heading + Math.PI, caption.ink);
  pen.avoid(a, b, 2);
  const beside = placesAlong(pen, a, b, [0.5, 0.3, 0.7, 0.18, 0.82]);
  const around = lerp(...(clipped(a, b, pen.box) ?? [a, b]), 0.5);
  pen.write({ ...caption, layer: 'dimensions', beside, around, towards: heading + Math.PI / 2 });
}

export function drawAngle(pen: Pen, { centre, from, to }: AngleEvidence, caption: Caption): void {
  const [turn, radius] = [modulo(to - from, 2 * Math.PI), ANGLE_RADIUS * pen.pixel];
  const style = { stroke: caption.ink, weight: caption.bold ? 1.3 : 0.8 };
  const [first, last] = [advance(centre, from, radius), advance(centre, to, radius)];
  const legs = [advance(centre, from, radius * 1.12), centre, advance(centre, to, radius * 1.12)];
  pen.line('dimensions', legs, { ...style, weight: 0.6 });
  pen.line('dimensions', [{ ...first, bulge: Math.tan(turn / 4) }, last], style);
  const lean = Math.PI / 2 - ARROW.length / ANGLE_RADIUS / 2;
  drawArrowhead(pen, first, from - lean, caption.ink);
  drawArrowhead(pen, last, to + lean, caption.ink);
  const towards = from + turn / 2;
  for (const end of [first, last]) pen.avoid(end, advance(centre, towards, radius), 2);
  pen.write({ ...caption, layer: 'dimensions', around: advance(centre, towards, radius), towards });
}
