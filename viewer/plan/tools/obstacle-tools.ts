import { advance, distance, headingOf, type Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import { InputError } from '../../../src/project/input-error.ts';
import type { Obstacle } from '../../../src/project/schema/sighting.ts';
import { circleOutline, leftOf, rectangleOutline, stripOutlines, USUAL_SIZE } from '../editing/obstacles.ts';
import { pairsOf } from '../editing/things.ts';
import { usePlan, type Settings } from '../state.ts';
import { SKETCH } from '../view/marks.ts';
import { addAndSelect } from './add.ts';
import { PointTool, SAME_POINT } from './point-tool.ts';

const settings = (): Settings => usePlan.getState().settings;

/** These stay in hand after each obstacle, since there is seldom just one. */
abstract class ObstacleTool extends PointTool {
  protected abstract kind(): NonNullable<Obstacle['kind']>;
  protected abstract outlines(points: Point[]): Point[][];

  override sketch(pen: Pen): void {
    for (const outline of this.outlines(this.withPointer())) {
      pen.outline('dimensions', outline, { fill: 'accent', opacity: 0.12 });
      pen.outline('dimensions', outline, SKETCH);
    }
    this.sketchPoints(pen);
  }

  protected complete(points: Point[]): void {
    const [kind, { height }, outlines] = [this.kind(), settings(), this.outlines(points)];
    const flat = (outline: Point[]): boolean =>
      outline.every((point) => Math.abs(leftOf(outline[0]!, outline[1]!, point)) < SAME_POINT);
    if (outlines.some(flat))
      throw new InputError({
        problem: 'those points lie on one line',
        cure: 'Draw it again with some width, or as a fence line.',
      });
    const obstacles = outlines.map((outline) => ({
      kind,
      outline: pairsOf(outline),
      ...(height && { height }),
    }));
    addAndSelect(`Draw a ${kind}`, 'obstacle', obstacles);
  }
}

export class PolygonTool extends ObstacleTool {
  constructor() {
    super(3);
  }

  prompt(): string {
    if (this.points.length === 0) return `Click the first corner of the ${this.kind()}.`;
    return this.canFinish()
      ? 'Click the next corner, or press Enter to close the outline.'
      : 'Click the next corner.';
  }

  protected override place(at: Point): void {
    if (this.canFinish() && distance(this.points[0]!, at) < SAME_POINT) this.finish();
    else super.place(at);
  }

  protected kind(): Settings['areaKind'] {
    return settings().areaKind;
  }

  protected outlines(points: Point[]): Point[][] {
    return [points];
  }
}

/** One side and then the depth, since buildings seldom lie square to the grid. */
export class RectangleTool extends ObstacleTool {
  constructor() {
    super(3, 3);
  }

  prompt(): string {
    return [
      `Click a corner of the ${this.kind()}.`,
      'Click the other end of that side.',
      'Click the opposite side, or type the depth.',
    ][this.points.length]!;
  }

  protected override aim(from: Point): number {
    const [a, b] = this.points;
    if (!a || !b) return super.aim(from);
    return headingOf(a, b) + (leftOf(a, b, this.snapped?.at ?? b) < -SAME_POINT ? -Math.PI : Math.PI) / 2;
  }

  protected override legEnd(): Point | undefined {
    const [[a, b], at] = [this.points, this.snapped?.at];
    return a && b && at ? advance(b, headingOf(a, b), 0, leftOf(a, b, at)) : at;
  }

  protected kind(): Settings['areaKind'] {
    return settings().areaKind;
  }

  protected outlines(points: Point[]): Point[][] {
    const [a, b, c] = points;
    return [a && b && c ? rectangleOutline(a, b, leftOf(a, b, c)) : points];
  }
}

export class HedgeTool extends ObstacleTool {
  constructor() {
    super(2);
  }

  prompt(): string {
    if (this.points.length === 0) return `Click where the ${this.kind()} starts.`;
    return this.canFinish() ? 'Click the next point, or press Enter to finish.' : 'Click the next point.';
  }

  protected kind(): Settings['lineKind'] {
    return settings().lineKind;
  }

  protected outlines(points: Point[]): Point[][] {
    return points.length > 1 ? stripOutlines(points, settings().thickness ?? USUAL_SIZE[this.kind()]) : [];
  }
}

export class TreeTool extends ObstacleTool {
  constructor() {
    super(1, 1);
  }

  prompt(): string {
    return `Click where the ${this.kind()} stands.`;
  }

  protected kind(): Settings['pointKind'] {
    return settings().pointKind;
  }

  protected outlines(points: Point[]): Point[][] {
    return points.map((centre) =>
      circleOutline({ centre, diameter: settings().diameter ?? USUAL_SIZE[this.kind()] }),
    );
  }
}
