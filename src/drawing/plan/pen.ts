import { turnBetween } from '../../../geometry/angle.ts';
import { boxAround, boxCentre, boxesOverlap, type Box } from '../../../geometry/box.ts';
import { advance, headingOf, type Point } from '../../../geometry/vector.ts';
import type { Ink } from '../inks.ts';
import { CAD_LAYERS, type CadLayer } from '../layers.ts';
import { cornersOf, placed } from '../paths.ts';
import type { Shape, Style, TextShape, Vertex, View } from '../shapes.ts';
import { oneLine, shortened, TEXT_MARGIN, textWidth } from '../text.ts';
import {
  patchAlong,
  placeLabels,
  placesAround,
  toEdge,
  type Label,
  type Patch,
  type Place,
} from './labels.ts';

/** Which labels are kept when there is not room for all. */
export const RANK = {
  focus: 9,
  fault: 8,
  dimension: 6,
  note: 5,
  route: 4,
  face: 3.5,
  equipment: 3,
  obstacle: 2,
  tick: 1,
};

export interface Words {
  layer: CadLayer;
  text: string;
  rank: number;
  /** Pixels. Default 11. */
  size?: number;
  ink?: Ink;
  bold?: boolean;
  source?: TextShape['source'];
  item?: string;
  /** Places to try first, given the label's size in drawing units. */
  beside?: (width: number, height: number) => Place[];
  /** Failing those it goes round this point, starting in the direction `towards`. */
  around?: Point;
  towards?: number;
  routes?: Label['routes'];
  /** Drawn only if the words are. */
  mark?: Shape;
}

/** Pixels. */
const WIDEST_LABEL = 340;
const GAPS = [7, 24, 46, 72, 100];

/** Gathers the shapes and labels of one view of a plan. */
export class Pen {
  /** Metres in one pixel. */
  readonly pixel: number;
  /** The ground that is on show. */
  readonly box: Box;
  /** The heading that runs left to right across the paper. */
  readonly across: number;
  readonly frame: Patch;
  /** The ground that gets sleepers, chainage and names of routes. */
  readonly detail: Box;
  private readonly layers = new Map<string, Shape[]>();
  private readonly labels: Label[] = [];
  private readonly avoided: Patch[] = [];
  private readonly routes: Patch[] = [];

  constructor({ box, unitsPerPixel }: View, hidden: ReadonlySet<string>, turn: number, detail?: Box) {
    const centre = boxCentre(box);
    this.pixel = unitsPerPixel;
    this.across = -turn;
    this.frame = { centre, angle: -turn, width: box.maxX - box.minX, height: box.maxY - box.minY };
    this.box = boxAround(cornersOf(box).map((corner) => this.onGround(corner)));
    this.detail = detail ?? this.box;
    for (const [layer, group] of Object.entries(CAD_LAYERS))
      if (!hidden.has(group)) this.layers.set(layer, []);
  }

  /** Where a point of the view lies before the plan is turned. */
  onGround({ x, y }: Point): Point {
    const { centre } = this.frame;
    return advance(centre, this.across, x - centre.x, y - centre.y);
  }

  shows(layer: CadLayer): boolean {
    return this.layers.has(layer);
  }

  sees(points: readonly Point[], margin = 0, box = this.box): boolean {
    return boxesOverlap(boxAround(points, margin + 12 * this.pixel), box);
  }

  add(shape: Shape): void {
    this.layers.get(shape.layer)?.push(shape);
  }

  line(layer: CadLayer, points: readonly Vertex[], style: Style): void {
    this.add({ kind: 'path', layer, points, ...style });
  }

  outline(layer: CadLayer, points: readonly Vertex[], style: Style): void {
    this.add({ kind: 'path', layer, points, closed: true, ...style });
  }

  circle(layer: CadLayer, centre: Point, radius: number, style: Style): void {
    this.add({ kind: 'circle', layer, centre, radius, ...style });
  }

  /** The heading or its reverse, whichever lets text be read from the bottom or the right. */
  readable(heading: number): number {
    const turn = turnBetween(this.across, heading);
    return turn > Math.PI / 2 + 1e-6 || turn < -Math.PI / 2 + 1e-6 ? heading + Math.PI : heading;
  }

  /** Asks labels to keep off a strip of this many pixels along a line. */
  avoid(from: Point, to: Point, pixels: number): void {
    const patch = patchAlong(from, to, pixels * this.pixel);
    this.avoided.push({ ...patch, width: patch.width + patch.height });
  }

  /** Notes that a road or a track, `width` metres wide, runs along a line. */
  route(line: readonly Point[], width: number): void {
    line.slice(1).forEach((to, i) => this.routes.push(patchAlong(line[i]!, to, width)));
  }

  /** A thin line from a label's edge to what it names. */
  leader(
    layer: CadLayer,
    { centre, angle, leader }: Place,
    width: number,
    height: number,
    stroke: Ink,
  ): Shape[] {
    if (!leader) return [];
    const heading = headingOf(centre, leader);
    const points = [advance(centre, heading, toEdge(width, height, heading - angle)), leader];
    return [{ kind: 'path', layer, points, stroke, weight: 0.6 }];
  }

  label(layer: CadLayer, label: Label): void {
    if (this.shows(layer)) this.labels.push(label);
  }

  write({
    layer,
    rank,
    size = 11,
    ink = 'ink',
    bold,
    source,
    beside,
    around,
    towards,
    ...words
  }: Words): void {
    if (!this.shows(layer) || words.text.trim() === '') return;
    const text = shortened(oneLine(words.text), WIDEST_LABEL, size, bold);
    const width = (textWidth(text, size, bold) + 2 * TEXT_MARGIN.x + 1) * this.pixel;
    const height = (size + 2 * TEXT_MARGIN.y + 1) * this.pixel;
    const { across: angle, pixel } = this;
    const gaps = GAPS.slice(0, rank > RANK.obstacle ? undefined : 1).map((gap) => gap * pixel);
    const style = { size, fill: ink, bold, source, item: words.item, anchor: 'middle', halo: true } as const;
    this.labels.push({
      rank,
      width,
      height,
      routes: words.routes,
      *places() {
        yield* beside?.(width, height) ?? [];
        if (around)
          yield* placesAround(around, { width, height, angle }, towards ?? angle + Math.PI / 4, gaps);
      },
      draw: (place) => [
        ...this.leader(layer, place, width, height, ink),
        ...(words.mark ? [words.mark] : []),
        { kind: 'text', layer, text, at: place.centre, angle: place.angle, ...style },
      ],
    });
  }

  /** Everything in painting order, turned onto the paper. No label covers the `taken` parts of the view. */
  finish(taken: readonly Box[]): Shape[] {
    const patches = taken.map((box) => ({
      centre: this.onGround(boxCentre(box)),
      angle: this.across,
      width: box.maxX - box.minX,
      height: box.maxY - box.minY,
    }));
    const labels = placeLabels(this.labels, {
      frame: this.frame,
      taken: patches,
      avoided: this.avoided,
      routes: this.routes,
    });
    const shapes = [...this.layers.values(), labels].flat();
    const { centre } = this.frame;
    return this.across === 0 ? shapes : placed(shapes, { from: centre, to: centre, turn: -this.across });
  }
}
