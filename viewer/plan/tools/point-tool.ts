import {
  add,
  advance,
  direction,
  distance,
  dot,
  headingOf,
  subtract,
  type Point,
} from '../../../geometry/vector.ts';
import { placesAlong } from '../../../src/drawing/plan/dimensions.ts';
import { RANK, type Pen } from '../../../src/drawing/plan/pen.ts';
import { metres } from '../../../src/findings/format.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { tidyPoint } from '../editing/alignment-edits.ts';
import { formatBearing } from '../editing/dimensions.ts';
import { currentSheet } from '../sheet.ts';
import { segmentGuide } from '../snap/guides.ts';
import type { Snap } from '../snap/snap.ts';
import { SKETCH } from '../view/marks.ts';
import type { Entry } from './entry.ts';
import { reachOf, snapPointer, type Pointer, type Tool } from './tool.ts';

/** Metres. Nearer than this, two points are one. */
export const SAME_POINT = 0.001;

/** A tool that gathers points, clicked or typed, until it has enough or is told to finish. */
export abstract class PointTool implements Tool {
  snapped?: Snap;
  protected points: Point[] = [];
  /** The heading that the next leg is held to. */
  protected held?: number;
  private lastClick?: Point;

  /** It can be finished with `least` points, and finishes of itself with `most`. */
  constructor(
    private readonly least: number,
    private readonly most = Infinity,
  ) {}

  abstract prompt(): string;
  protected abstract complete(points: Point[]): void;

  cursor(): string {
    return 'crosshair';
  }

  example(): string {
    return this.points.length === 0 ? 'or type easting,northing' : 'length · length<bearing · E,N · @dE,dN';
  }

  hover(pointer: Pointer): void {
    const [before, from] = [this.points.at(-2), this.from()];
    const guides = this.points.slice(0, -1).map((point) => segmentGuide('this line', point, point));
    this.snapped = snapPointer(currentSheet(), pointer, {
      from,
      heading: before && from && headingOf(before, from),
      guides,
    });
    if (this.held === undefined || !from) return;
    const at = advance(from, this.held, dot(subtract(this.snapped.at, from), direction(this.held)));
    this.snapped = { at: tidyPoint(at), kind: 'angle', label: `Held to ${formatBearing(this.held)}` };
  }

  /** A second click on the last point finishes, so a double click or a double tap does too. */
  click(pointer: Pointer): void {
    const again =
      this.most === Infinity && this.lastClick && distance(this.lastClick, pointer.at) < reachOf(pointer) / 2;
    if (again) return this.canFinish() ? this.finish() : undefined;
    this.hover(pointer);
    this.place(this.snapped!.at);
    this.lastClick = this.points.length > 0 ? pointer.at : undefined;
  }

  type(entry: Entry): void {
    const from = this.from();
    if (entry.kind === 'point') return this.place(entry.at);
    if (entry.kind !== 'polar' && entry.kind !== 'step')
      throw new InputError({ problem: `this tool has no ${entry.kind}`, cure: 'Type a length or a point.' });
    if (!from)
      throw new InputError({
        problem: 'there is no point to go from',
        cure: 'Click one, or type easting,northing.',
      });
    if (entry.kind === 'step') return this.place(add(from, entry.by));
    if (entry.length === undefined) this.held = entry.heading;
    else this.place(advance(from, entry.heading ?? this.aim(from), entry.length));
  }

  placed(): readonly Point[] {
    return this.points;
  }

  canFinish(): boolean {
    return this.points.length >= this.least;
  }

  finish(): void {
    if (!this.canFinish()) return;
    const { points } = this;
    this.escape();
    this.complete(points);
  }

  back(): boolean {
    this.held = this.lastClick = undefined;
    return this.points.pop() !== undefined;
  }

  escape(): boolean {
    const busy = this.points.length > 0;
    this.points = [];
    this.held = this.lastClick = undefined;
    return busy;
  }

  sketch(pen: Pen): void {
    pen.line('dimensions', this.withPointer(), SKETCH);
    this.sketchPoints(pen);
  }

  /** The point that lengths, bearings and angles are taken from. */
  protected from(): Point | undefined {
    return this.points.at(-1);
  }

  /** The far end of the leg in hand. */
  protected legEnd(): Point | undefined {
    return this.snapped?.at;
  }

  protected place(at: Point): void {
    const from = this.from();
    if (from && distance(from, at) < SAME_POINT) return;
    this.points.push(tidyPoint(at));
    this.held = this.lastClick = undefined;
    if (this.points.length >= this.most) this.finish();
  }

  /** The points so far, and the one that a click would add. */
  protected withPointer(): Point[] {
    const [last, at] = [this.points.at(-1), this.snapped?.at];
    return at && !(last && distance(last, at) < SAME_POINT) ? [...this.points, at] : this.points;
  }

  /** Marks the points, and writes the length and bearing of the leg in hand. */
  protected sketchPoints(pen: Pen): void {
    for (const point of this.points)
      pen.circle('dimensions', point, 3 * pen.pixel, { ...SKETCH, fill: 'paper' });
    const [from, to] = [this.from(), this.legEnd()];
    if (!from || !to || distance(from, to) < pen.pixel) return;
    const text = `${metres(distance(from, to))} at ${formatBearing(headingOf(from, to))}`;
    const beside = placesAlong(pen, from, to, [0.5, 0.3]);
    pen.write({ layer: 'dimensions', text, rank: RANK.fault, ink: 'accent', bold: true, beside, around: to });
  }

  /** Where a typed length runs: along the held bearing, or to the pointer, or else straight on. */
  protected aim(from: Point): number {
    const [before, at] = [this.points.at(-2), this.snapped?.at];
    if (this.held !== undefined) return this.held;
    if (at && distance(from, at) >= SAME_POINT) return headingOf(from, at);
    if (before) return headingOf(before, from);
    throw new InputError({
      problem: 'the length has no direction',
      cure: 'Point the way, or type length<bearing.',
    });
  }
}
