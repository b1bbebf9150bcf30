import { headingOf, type Point } from '../../../geometry/vector.ts';
import { capitalised, metres, millimetres } from '../../findings/format.ts';
import { drawArrowhead } from '../plan/dimensions.ts';
import { RANK, type Pen } from '../plan/pen.ts';
import type { Style } from '../shapes.ts';
import type { Move, Outline } from './moves.ts';

export const EARLIER = { stroke: 'incomplete', weight: 2.5, dash: [5, 3] } as const satisfies Style;
export const LATER = { stroke: 'accent', weight: 1.5 } as const satisfies Style;

export function moveText({ change, distance }: Pick<Move, 'change' | 'distance'>): string {
  if (distance === undefined) return capitalised(change);
  return `Moved ${distance < 1 ? millimetres(distance) : metres(distance)}`;
}

/** The place to look at. */
export const movePoint = ({ to, before, after }: Move): Point | undefined =>
  to ?? (after ?? before)?.lines[0]?.[0];

function trace(pen: Pen, outline: Outline | undefined, style: Style): void {
  for (const line of outline?.lines ?? []) {
    if (!pen.sees(line)) continue;
    if (line.length === 1)
      pen.circle('revision', line[0]!, (outline!.lines.length > 1 ? 2 : 5) * pen.pixel, style);
    else pen.line('revision', line, style);
  }
}

/** Among more moves than this, minor ones are not named until the view is this close, in metres to a pixel. */
const FEW = 8;
const CLOSE = 0.015;

/** Where things were, dashed; where they are, solid; and an arrow from one to the other. */
export function drawMoves(pen: Pen, moves: readonly Move[]): void {
  for (const move of moves) {
    const { name, from, to, before, after, distance = 0 } = move;
    const quiet = (after ?? before)!.minor && moves.length > FEW && pen.pixel > CLOSE;
    if (quiet) trace(pen, before, { ...EARLIER, weight: 0.8 });
    if (quiet) continue;
    // The earlier goes on top, and wider, so that it shows where the two lie along one line.
    trace(pen, after, LATER);
    trace(pen, before, EARLIER);
    const around = movePoint(move);
    if (!around || !pen.sees([around])) continue;
    if (from && to && distance > 12 * pen.pixel) {
      pen.line('revision', [from, to], { stroke: 'accent', weight: 0.8 });
      drawArrowhead(pen, to, headingOf(from, to), 'accent', 'revision');
    }
    const text = `${name}: ${moveText(move).toLowerCase()}`;

    pen.write({
      layer: 'revision',
      text,
      rank: RANK.note,
      size: 10,
      ink: after ? 'accent' : 'incomplete',
      around,
      routes: 'avoid',
    });
  }
}
