import { boxAround } from '../../../geometry/box.ts';
import { distance, headingOf, type Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { edit } from '../../state/document.ts';
import { fittedWorld } from '../editing/pictures.ts';
import { currentSheet } from '../sheet.ts';
import { chooseTool, moveCamera, usePlan } from '../state.ts';
import { framing } from '../view/camera.ts';
import { CONSTRUCTION, SKETCH } from '../view/marks.ts';
import type { Entry } from './entry.ts';
import { PointTool, SAME_POINT } from './point-tool.ts';
import type { Pointer } from './tool.ts';

const PROMPTS = [
  'Click a point on the picture whose position you know.',
  'Type its easting,northing, or click where it belongs.',
  'Click a second known point on the picture, far from the first.',
  'Type its easting,northing or its true distance from the first, or click where it belongs.',
];

/** Its four points are a place on the picture and where that belongs, twice over. */
export class PictureTool extends PointTool {
  constructor() {
    super(4, 4);
  }

  prompt(): string {
    return PROMPTS[this.points.length]!;
  }

  override example(): string {
    return this.points.length === 3 ? 'easting,northing · distance' : 'easting,northing';
  }

  /** A place on the picture has nothing to do with the lines drawn over it. */
  override hover(pointer: Pointer): void {
    if (this.points.length % 2 === 0) this.snapped = { at: pointer.at };
    else super.hover(pointer);
  }

  override type(entry: Entry): void {
    if (entry.kind === 'polar' && entry.length !== undefined && entry.length <= 0)
      throw new InputError({ problem: 'that is no distance', cure: 'Give more than 0.' });
    super.type(entry);
  }

  /** The plan stays on the picture, however far off its true position is. */
  override placed(): Point[] {
    return [];
  }

  override sketch(pen: Pen): void {
    const points = this.withPointer();
    for (const pair of [points.slice(0, 2), points.slice(2, 4)]) pen.line('dimensions', pair, CONSTRUCTION);
    for (const point of this.points) pen.circle('dimensions', point, 4 * pen.pixel, SKETCH);
  }

  protected override from(): Point | undefined {
    return this.points.length === 3 ? this.points[1] : undefined;
  }

  /** A distance alone scales the picture without turning it. */
  protected override aim(): number {
    return this.held ?? headingOf(this.points[0]!, this.points[2]!);
  }

  protected override place(at: Point): void {
    if (this.points.length !== 2 || distance(this.points[0]!, at) >= SAME_POINT) super.place(at);
  }

  protected complete(points: Point[]): void {
    const [first, firstTo, second, secondTo] = points as [Point, Point, Point, Point];
    const { picture } = usePlan.getState();
    const world = currentSheet().draft.pictures?.[picture]?.world;
    chooseTool('select');
    const value = world && fittedWorld(world, [first, second], [firstTo, secondTo]);
    if (value && edit('Place the picture', [{ path: ['pictures', picture, 'world'], value }]))
      moveCamera((camera) =>
        framing(camera, boxAround([firstTo, secondTo], distance(firstTo, secondTo) / 4)),
      );
  }
}
