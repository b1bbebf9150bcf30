// The plan's own drawing, and the labels on it that can be clicked.
import type { Box } from '../../../geometry/box.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import type { ChainageStyle } from '../../../src/drawing/mileage.ts';
import { itemAt } from '../../../src/drawing/paths.ts';
import { placesAlong } from '../../../src/drawing/plan/dimensions.ts';
import { RANK, type Pen } from '../../../src/drawing/plan/pen.ts';
import { planDrawing, type PlanContent } from '../../../src/drawing/plan/plan.ts';
import type { Drawing, TextShape, View } from '../../../src/drawing/shapes.ts';
import { labelAt } from '../../../src/drawing/text.ts';
import { findingKey } from '../../../src/findings/finding.ts';
import { useAnalysis } from '../../state/analysis.ts';
import type { Selected } from '../../state/workspace.ts';
import { evidenceDimension, ownDimensions, type OwnDimension } from '../editing/dimensions.ts';
import { handlesFor } from '../editing/handles.ts';
import { exists, isDrawn } from '../editing/things.ts';
import { isFree } from '../sheet.ts';
import type { Label } from '../tools/select-tool.ts';

/** Stands for a finding's key in the labels of the selected thing's own dimensions. */
const OWN = 'selection';

let shown: { drawing: Drawing; content: PlanContent; own: OwnDimension[] } | undefined;

function writeOwn(pen: Pen, { text, place }: OwnDimension, index: number): void {
  // A leg that runs far off the screen has no length worth reading there.
  if (Array.isArray(place) && distance(...place) > 3 * pen.frame.width) return;
  const where = Array.isArray(place)
    ? { beside: placesAlong(pen, ...place, [0.35, 0.65, 0.15, 0.85]) }
    : { around: pen.sees([place]) ? place : undefined };
  const source = { finding: OWN, evidence: index };
  pen.write({ layer: 'dimensions', text, rank: RANK.note, ink: 'accent', bold: true, source, ...where });
}

export interface Showing {
  hidden: string[];
  focus?: string;
  chainage: ChainageStyle;
  covered: Box[];
  /** The thing whose own dimensions are written. */
  sole?: Selected;
}

/** Draws the plan, and remembers it as the one whose labels are clicked. */
export function showPlan(content: PlanContent, view: View, { sole, ...options }: Showing): Drawing {
  const own = sole && isDrawn(sole) && exists(content.draft, sole) ? ownDimensions(content, sole) : [];
  const extra = (pen: Pen): void => {
    for (const { at } of sole ? handlesFor(content, sole, pen.pixel) : [])
      if (pen.sees([at])) pen.avoid(at, at, 14);
    own.forEach((dimension, index) => writeOwn(pen, dimension, index));
  };
  shown = { drawing: planDrawing(content, view, { ...options, extra }), content, own };
  return shown.drawing;
}

export function labelOf({ at, source }: TextShape): Label | undefined {
  if (!shown || !source) return undefined;
  if (source.finding === OWN) return { at, dimension: shown.own[source.evidence] };
  const { site, findings } = shown.content;
  const finding = findings?.find((other) => findingKey(other) === source.finding);
  const evidence = finding?.evidence?.[source.evidence];
  // Evidence of an earlier draft would drive the design from where things no longer are.
  if (!site || !finding || !evidence || useAnalysis.getState().stale) return { at, finding: source.finding };
  const free = isFree('dimensions') && isFree(evidence.kind === 'angle' ? 'road' : 'equipment');
  return {
    at,
    finding: source.finding,
    dimension: free ? evidenceDimension(site, finding, evidence) : undefined,
  };
}

export function labelUnder(point: Point): Label | undefined {
  const text = shown && labelAt(shown.drawing, point);
  if (text) return labelOf(text);
  const item = shown && itemAt(shown.drawing, point);
  return item ? { at: point, item } : undefined;
}
