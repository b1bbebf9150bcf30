import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import type { Point } from '../../../geometry/vector.ts';
import { RANK, type Pen } from '../../../src/drawing/plan/pen.ts';
import { metres } from '../../../src/findings/format.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { gaugeOf, standInWidth } from '../../../src/site/build.ts';
import { edit } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { select } from '../../state/workspace.ts';
import { built } from '../editing/alignment-edits.ts';
import { DROP_ROAD_LEVELS } from '../editing/arrange.ts';
import { easyRadius, isCorner, LEAST_RADIUS, misfitsOf } from '../editing/bends.ts';
import { ROAD } from '../editing/things.ts';
import { currentSheet } from '../sheet.ts';
import { changeSettings, chooseTool, usePlan, type Settings } from '../state.ts';
import { CONSTRUCTION, SKETCH } from '../view/marks.ts';
import { addAndSelect, showLayerOf } from './add.ts';
import type { Entry } from './entry.ts';
import { PointTool } from './point-tool.ts';

type Curve = Pick<Settings, 'radius' | 'transition'>;

/** Draws the road or a track by its intersection points. */
export class RouteTool extends PointTool {
  /** For each point, the settings that were in force when the leg after it was drawn. */
  private curves: Curve[] = [];

  constructor(private readonly kind: 'road' | 'track') {
    super(2);
  }

  prompt(): string {
    if (this.points.length > 1) return 'Click a further point to make a curve, or press Enter to finish.';
    if (this.points.length === 1) return 'Click the far end, or the corner of a curve.';
    const replaces = this.kind === 'road' && currentSheet().draft.road.alignment;
    return replaces
      ? 'Click where the new road starts. It replaces the present one.'
      : `Click where the ${this.kind} starts.`;
  }

  override example(): string {
    return this.points.length > 1 ? 'length · length<bearing · E,N · r 800' : super.example();
  }

  override type(entry: Entry): void {
    if (entry.kind !== 'radius' && entry.kind !== 'transition') return super.type(entry);
    if (entry.length !== 0 && entry.length < LEAST_RADIUS)
      throw new InputError({
        problem: `that ${entry.kind} is too small`,
        cure: `Give ${LEAST_RADIUS} m or more, or 0 for none.`,
      });
    changeSettings({ [entry.kind]: entry.length });
  }

  override sketch(pen: Pen): void {
    const points = this.fitted(this.withPointer());
    const alignment = points.length > 1 ? built({ points }) : undefined;
    const { draft } = currentSheet();
    const width = this.kind === 'road' ? (draft.road.width ?? standInWidth(draft)) : gaugeOf(draft);
    pen.line('dimensions', points, CONSTRUCTION);
    for (const offset of alignment ? [-width / 2, width / 2] : [])
      pen.line('dimensions', alignment!.tessellate({ offset, tolerance: pen.pixel / 4 }), SKETCH);
    const misfits = misfitsOf(points);
    points.forEach((point, i) => {
      const misfit = misfits.find(({ index }) => index === i);
      const text = misfit ? `Does not fit: ${misfit.problem}` : point.radius && `R ${metres(point.radius)}`;
      if (text)
        pen.write({
          layer: 'dimensions',
          text,
          rank: RANK.focus,
          ink: misfit ? 'fail' : 'accent',
          around: point,
        });
    });
    this.sketchPoints(pen);
  }

  protected override place(at: Point): void {
    if (this.points.length > 0) this.curves[this.points.length - 1] = usePlan.getState().settings;
    super.place(at);
  }

  protected complete(corners: Point[]): void {
    const alignment = { points: this.fitted(corners, corners.length) };
    if (this.kind === 'track') addAndSelect('Draw a track', 'track', [{ alignment }]);
    else this.replaceRoad(alignment);
    chooseTool('select');
  }

  private replaceRoad(alignment: object): void {
    const { road, survey } = currentSheet().draft;
    if (!edit('Draw the road', [{ path: ['road', 'alignment'], value: alignment }, ...DROP_ROAD_LEVELS]))
      return;
    if (road.profile ?? survey)
      notify({ text: 'The levels of the old road went with it. Undo brings both back.' });
    showLayerOf('road');
    select([ROAD]);
  }

  /** Gives each corner its curve. A radius that the user gave is kept, even where it does not fit. */
  private fitted(corners: readonly Point[], fixed = this.points.length): IntersectionPoint[] {
    const points: IntersectionPoint[] = [...corners];
    corners.forEach((corner, i) => {
      const { radius, transition } = i < fixed - 1 ? this.curves[i]! : usePlan.getState().settings;
      if (!isCorner(corners, i) || radius === 0) return;
      const eased = { ...corner, ...(transition ? { transition } : {}) };
      const chosen = radius ?? easyRadius(points.with(i, eased), i) ?? easyRadius(points, i);
      if (chosen) points[i] = { ...eased, radius: chosen };
    });
    return points;
  }
}
