import { add, subtract, type Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import { edit } from '../../state/document.ts';
import { select, type Selected } from '../../state/workspace.ts';
import { copyThings, isCopyable, moveThings } from '../editing/arrange.ts';
import { figuresFor } from '../editing/figures.ts';
import { currentSheet, freeSelection } from '../sheet.ts';
import { chooseTool } from '../state.ts';
import { CONSTRUCTION, SKETCH } from '../view/marks.ts';
import type { Entry } from './entry.ts';
import { PointTool } from './point-tool.ts';

/** Moves or copies the selection from a base point to another, as CAD does. */
export class MoveTool extends PointTool {
  constructor(private readonly verb: 'move' | 'copy') {
    super(2, 2);
  }

  prompt(): string {
    if (this.things().length === 0) return `Select something to ${this.verb} first.`;
    return this.points.length === 0
      ? `Click the point to ${this.verb} from, or type how far.`
      : `Click the point to ${this.verb} to.`;
  }

  override example(): string {
    return this.points.length === 0 ? '@dE,dN · length<bearing' : super.example();
  }

  /** A displacement needs no base point. */
  override type(entry: Entry): void {
    const whole =
      entry.kind === 'step' ||
      (entry.kind === 'polar' && entry.length !== undefined && entry.heading !== undefined);
    if (whole && this.points.length === 0) this.place({ x: 0, y: 0 });
    super.type(entry);
  }

  override sketch(pen: Pen): void {
    const [from, to] = this.withPointer();
    if (!from || !to) return;
    for (const { line } of figuresFor(currentSheet(), this.things()))
      pen.line(
        'dimensions',
        line.map((point) => add(point, subtract(to, from))),
        SKETCH,
      );
    pen.line('dimensions', [from, to], CONSTRUCTION);
    this.sketchPoints(pen);
  }

  protected complete([from, to]: Point[]): void {
    const [sheet, by] = [currentSheet(), subtract(to!, from!)];
    if (this.verb === 'move') edit('Move', moveThings(sheet, this.things(), by));
    else {
      const { edits, added } = copyThings(sheet.draft, this.things(), by);
      if (edit('Copy', edits)) select(added);
    }
    chooseTool('select');
  }

  private things(): Selected[] {
    return freeSelection().filter((thing) => this.verb === 'move' || isCopyable(thing));
  }
}
