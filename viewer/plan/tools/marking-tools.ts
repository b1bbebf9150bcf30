// Turning paths, measuring and notes.
import { toDegrees } from '../../../geometry/angle.ts';
import { distance, headingOf, type Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../../src/findings/format.ts';
import { turnAt } from '../editing/bends.ts';
import { formatBearing } from '../editing/dimensions.ts';
import { pairsOf } from '../editing/things.ts';
import { ask, chooseTool } from '../state.ts';
import { addAndSelect } from './add.ts';
import { PointTool } from './point-tool.ts';

export class TurningPathTool extends PointTool {
  constructor() {
    super(2);
  }

  prompt(): string {
    if (this.points.length === 0) return 'Click where the vehicle starts, well clear of the crossing.';
    return this.canFinish()
      ? 'Click along its path, or press Enter to finish.'
      : 'Click along its path over the rails.';
  }

  protected complete(points: Point[]): void {
    addAndSelect('Draw a turning path', 'turning-path', [{ points: pairsOf(points) }]);
    chooseTool('select');
  }
}

const exactly = (length: number): string => `${formatNumber(length, 3)} m`;

function reading(points: readonly Point[]): string {
  const [from, to] = [points.at(-2)!, points.at(-1)!];
  const leg = `${exactly(distance(from, to))} at ${formatBearing(headingOf(from, to))}`;
  if (points.length === 2) return `${leg} · east ${exactly(to.x - from.x)} · north ${exactly(to.y - from.y)}`;
  const angle = 180 - Math.abs(toDegrees(turnAt(points, points.length - 2)));
  const total = points.slice(1).reduce((sum, point, i) => sum + distance(points[i]!, point), 0);
  return `${leg} · angle ${formatNumber(angle, 3)}° · total ${exactly(total)}`;
}

/** Changes nothing: its answer is its prompt. */
export class MeasureTool extends PointTool {
  constructor() {
    super(2);
  }

  prompt(): string {
    if (this.points.length === 0) return 'Click the point to measure from.';
    return this.points.length === 1 ? 'Click the point to measure to.' : reading(this.points);
  }

  protected complete(): void {}
}

export class NoteTool extends PointTool {
  constructor() {
    super(1, 1);
  }

  prompt(): string {
    return 'Click what the note is about.';
  }

  protected complete([at]: Point[]): void {
    chooseTool('select');
    const answer = (text: string): unknown =>
      text.trim() && addAndSelect('Add a note', 'note', [{ ...at, text: text.trim() }]);
    ask({ at: at!, label: 'Note', value: '', answer });
  }
}
