import type { Box } from '../../../geometry/box.ts';
import { advance, headingOf, type Point } from '../../../geometry/vector.ts';
import type { Finding } from '../../findings/finding.ts';
import type { Draft } from '../../project/schema/project.ts';
import { SIDES } from '../../project/terms.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site } from '../../site/site.ts';
import type { ChainageStyle } from '../mileage.ts';
import type { Drawing, View } from '../shapes.ts';
import { drawEquipment, type Namer } from './equipment.ts';
import { drawEvidence, keyEvidence, type EvidenceFilter } from './evidence.ts';
import { northArrow, scaleBar } from './furniture.ts';
import { patchAlong, type Patch } from './labels.ts';
import { Pen } from './pen.ts';
import { drawRoad, drawTracks } from './routes.ts';
import {
  drawBackdrop,
  drawClearances,
  drawNotes,
  drawStandingTrain,
  drawObstacles,
  drawTurningPaths,
} from './surroundings.ts';

/** A draft alone is drawn as far as it goes. Its site adds the equipment, and its findings their evidence. */
export interface PlanContent {
  draft: Draft;
  site?: Site;
  findings?: readonly Finding[];
}

export interface PlanOptions {
  /** Keys of `PLAN_LAYERS`. */
  hidden?: Iterable<string>;
  /** The key of a finding whose evidence is all shown, and shown first. */
  focus?: string;
  /** Default: what fails, and the key dimensions. */
  evidence?: EvidenceFilter;
  /** For tracks. Default: metres. */
  chainage?: ChainageStyle;
  /** False leaves out the north arrow and the scale bar. */
  furniture?: boolean;
  /** Parts of the view that something else covers, for labels to keep out of. */
  covered?: readonly Box[];
  /** Turns the plan about the middle of the view, radians anticlockwise, to suit a sheet. */
  turn?: number;
  /** Keeps sleepers and chainage to this ground, where the view is far larger than a sheet. */
  detail?: Box;
  namer?: Namer;
  /** Draws more, among the same layers, labels and dimension lines. */
  extra?: (pen: Pen, lanes: Patch[]) => void;
}

const centrePainted = (site: Site): boolean =>
  layoutOf(site).markings.some(({ kind }) => kind === 'centre-line');

function drawSite(pen: Pen, site: Site, namer?: Namer): Patch[] {
  const layout = layoutOf(site);
  const outward = (point: Point, track?: number): number => {
    const { alignment } = track === undefined ? site.road : site.tracks[track]!;
    const { chainage, offset } = alignment.project(point);
    return alignment.poseAt(chainage).heading + (offset < 0 ? -Math.PI : Math.PI) / 2;
  };
  drawStandingTrain(pen, site);
  drawEquipment(pen, layout, { outward, namer });
  // A dimension along a barrier, or on from its tip, would be lost in its stripes; so would one on the paint.
  const booms = layout.closures.map(({ pivot, tip }) =>
    patchAlong(pivot, advance(tip, headingOf(pivot, tip), 6 * pen.pixel), 0),
  );
  const [from, to] = SIDES.map((side) => site.road.alignment.pointAt(layout.lines[side]));
  return centrePainted(site) ? [...booms, patchAlong(from!, to!, 0)] : booms;
}

/** The plan as it looks in one view. What is out of sight, or too small to read at that scale, is left out. */
export function planDrawing(
  { draft, site, findings = [] }: PlanContent,
  view: View,
  options: PlanOptions = {},
): Drawing {
  const { hidden, focus, evidence = keyEvidence, turn = 0, covered = [] } = options;
  const pen = new Pen(view, new Set(hidden), turn, options.detail);
  drawBackdrop(pen, draft);
  drawTracks(pen, draft, options.chainage);
  drawRoad(pen, draft, site !== undefined && centrePainted(site));
  drawObstacles(pen, draft);
  drawClearances(pen, draft);
  drawTurningPaths(pen, draft);
  drawNotes(pen, draft);
  const lanes = site ? drawSite(pen, site, options.namer) : [];
  drawEvidence(pen, findings, { focus, shown: evidence, lanes });
  options.extra?.(pen, lanes);
  const furniture = options.furniture === false ? [] : [northArrow(view, turn), scaleBar(view)];
  const shapes = pen.finish([...covered, ...furniture.map(({ box }) => box)]);
  const { box, unitsPerPixel } = view;
  return { box, unitsPerPixel, shapes: shapes.concat(furniture.flatMap((part) => part.shapes)) };
}
