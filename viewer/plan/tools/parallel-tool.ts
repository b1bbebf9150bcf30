import type { Point } from '../../../geometry/vector.ts';
import type { Pen } from '../../../src/drawing/plan/pen.ts';
import { metres } from '../../../src/findings/format.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { gaugeOf } from '../../../src/site/build.ts';
import { select, useWorkspace } from '../../state/workspace.ts';
import { built } from '../editing/alignment-edits.ts';
import { figureAt, figuresOf } from '../editing/figures.ts';
import { parallelTo, usualSpacing } from '../editing/parallel.ts';
import { nameOf } from '../editing/things.ts';
import { currentSheet } from '../sheet.ts';
import { chooseTool, usePlan } from '../state.ts';
import { SKETCH } from '../view/marks.ts';
import { addAndSelect } from './add.ts';
import type { Entry } from './entry.ts';
import { reachOf, type Pointer, type Tool } from './tool.ts';

const spacing = (): number =>
  usePlan.getState().settings.spacing ?? usualSpacing(gaugeOf(currentSheet().draft));

/** Adds a track beside the selected one, with concentric curves. */
export class ParallelTool implements Tool {
  private pointer?: Point;

  prompt(): string {
    const { draft } = currentSheet();
    const index = this.source();
    if (draft.tracks.length === 0) return 'Draw a track first: a parallel track follows one.';
    if (index === undefined) return 'Click the track to follow.';
    return `Click on the side of ${nameOf(draft, { kind: 'track', index })} where the new track goes.`;
  }

  cursor(): string {
    return 'crosshair';
  }

  example(): string {
    return 'or type a spacing: + to the left, - to the right';
  }

  hover({ at }: Pointer): void {
    this.pointer = at;
  }

  click(pointer: Pointer): void {
    this.hover(pointer);
    if (this.source() !== undefined) return this.add(this.side() * spacing());
    const tracks = figuresOf(currentSheet()).filter(({ thing }) => thing.kind === 'track');
    const figure = figureAt(tracks, pointer.at, reachOf(pointer));
    if (figure) select([figure.thing]);
  }

  /** A typed spacing is to the left, facing rising chainage, unless it is negative. */
  type(entry: Entry): void {
    if (entry.kind !== 'polar' || entry.length === undefined || this.source() === undefined)
      throw new InputError({
        problem: 'that is not a spacing from a track',
        cure: 'Select a track, then type the distance between centres.',
      });
    this.add(entry.length);
  }

  escape(): boolean {
    return false;
  }

  sketch(pen: Pen): void {
    const { draft } = currentSheet();
    const alignment = built(draft.tracks[this.source() ?? -1]?.alignment);
    if (!alignment || !this.pointer) return;
    for (const rail of [-0.5, 0.5]) {
      const offset = this.side() * spacing() + rail * gaugeOf(draft);
      pen.line('dimensions', alignment.tessellate({ offset, tolerance: pen.pixel / 4 }), SKETCH);
    }
  }

  /** The selected track, or the only one. */
  private source(): number | undefined {
    const { length } = currentSheet().draft.tracks;
    const [selected] = useWorkspace.getState().selection;
    if (selected?.kind === 'track' && selected.index < length) return selected.index;
    return length === 1 ? 0 : undefined;
  }

  private side(): number {
    const alignment = built(currentSheet().draft.tracks[this.source()!]!.alignment);
    return alignment && this.pointer && alignment.project(this.pointer).offset < 0 ? -1 : 1;
  }

  private add(offset: number): void {
    const { draft } = currentSheet();
    const { alignment: original, speed } = draft.tracks[this.source()!]!;
    if (Math.abs(offset) <= gaugeOf(draft))
      throw new InputError({
        problem: 'the two tracks would overlap',
        cure: 'Give the distance between their centres.',
      });
    const alignment = parallelTo(original, offset);
    if (!alignment) {
      const problem = `that track's curves leave no room for another ${metres(Math.abs(offset))} away on this side`;
      throw new InputError({ problem, cure: 'Ease its curves, or use the other side.' });
    }
    addAndSelect('Add a parallel track', 'track', [{ alignment, ...(speed && { speed }) }]);
    chooseTool('select');
  }
}
