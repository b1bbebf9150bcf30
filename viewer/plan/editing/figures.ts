// The rough shapes by which things are picked and outlined. Nothing is measured from them.
import { boxAround, boxContains, boxesOverlap, type Box } from '../../../geometry/box.ts';
import { ringContains } from '../../../geometry/polygon/ring.ts';
import { distanceToSegment, type Point } from '../../../geometry/vector.ts';
import type { PlanLayer } from '../../../src/drawing/layers.ts';
import { clipped } from '../../../src/drawing/paths.ts';
import { perObject, recent } from '../../../src/project/cache.ts';
import type { AlignmentSpec } from '../../../src/project/schema/alignment.ts';
import type { Draft } from '../../../src/project/schema/project.ts';
import { gaugeOf, standInWidth } from '../../../src/site/build.ts';
import { allEquipment, type Equipment } from '../../../src/site/layout/equipment.ts';
import { layoutOf } from '../../../src/site/layout/layout.ts';
import { SiteError } from '../../../src/site/site-error.ts';
import type { Site } from '../../../src/site/site.ts';
import { selectedKey, type Selected } from '../../state/workspace.ts';
import { built } from './alignment-edits.ts';
import {
  cornersOf,
  drawnThings,
  isRoute,
  LAYER_OF,
  nameOf,
  routeOf,
  type Drawn,
  type Sheet,
} from './things.ts';

export interface Figure {
  thing: Selected;
  name: string;
  layer: PlanLayer;
  /** An area's line ends where it starts. */
  line: readonly Point[];
  area?: boolean;
  /** Half its width on the ground. */
  reach: number;
  box: Box;
}

const closed = (points: readonly Point[]): Point[] => [...points, points[0]!];

const centreLine = perObject(
  (spec: AlignmentSpec): readonly Point[] =>
    built(spec)?.tessellate({ tolerance: 0.02 }) ??
    spec.points ??
    spec.elements!.flatMap(({ start }) => start ?? []),
);

function drawnFigure(draft: Draft, thing: Drawn): Figure {
  const route = routeOf(draft, thing);
  const area = thing.kind === 'obstacle';
  const corners = route ? centreLine(route.alignment) : cornersOf(draft, thing);
  const width = thing.kind === 'road' ? (draft.road.width ?? standInWidth(draft)) : gaugeOf(draft) + 1;
  const line = area ? closed(corners) : corners;
  const reach = route ? width / 2 : 0;
  return {
    thing,
    name: nameOf(draft, thing),
    layer: LAYER_OF[thing.kind],
    line,
    area,
    reach,
    box: boxAround(line),
  };
}

/** Panels and most paint lie all over the road, and would leave nowhere to pick the road itself. */
const PICKED_PAINT = new Set(['stop-line', 'give-way-line', 'pedestrian-line']);

function outlineOf(item: Equipment): Pick<Figure, 'line' | 'layer' | 'area'> | undefined {
  if ('pivot' in item) return { line: [item.pivot, item.tip], layer: 'equipment' };
  if ('at' in item) return { line: [item.at], layer: item.kind === 'sign' ? 'signs' : 'equipment' };
  if ('line' in item) return { line: item.line, layer: 'equipment' };
  if ('lines' in item)
    return PICKED_PAINT.has(item.kind) ? { line: item.lines.flat(), layer: 'markings' } : undefined;
  const layer = item.kind === 'tactile-paving' ? 'markings' : 'equipment';
  return item.kind === 'panel' ? undefined : { line: closed(item.outline), layer, area: true };
}

const equipmentOf = (site: Site | undefined): Equipment[] => {
  try {
    return site ? allEquipment(layoutOf(site)) : [];
  } catch (error) {
    if (error instanceof SiteError) return [];
    throw error;
  }
};

function equipmentFigure(item: Equipment): Figure[] {
  const outline = outlineOf(item);
  if (!outline?.line.length) return [];
  const thing = { kind: 'equipment', id: item.id } as const;
  return [{ ...outline, thing, name: item.name, reach: 0.1, box: boxAround(outline.line) }];
}

const allFigures = recent((draft: Draft, site: Site | undefined): Figure[] => [
  ...drawnThings(draft).map((thing) => drawnFigure(draft, thing)),
  ...equipmentOf(site).flatMap(equipmentFigure),
]);

export const figuresOf = ({ draft, site }: Sheet): readonly Figure[] => allFigures(draft, site);

export function figuresFor(sheet: Sheet, things: readonly Selected[]): Figure[] {
  const keys = new Set(things.map(selectedKey));
  return keys.size === 0 ? [] : figuresOf(sheet).filter(({ thing }) => keys.has(selectedKey(thing)));
}

const legsOf = (line: readonly Point[]): [Point, Point][] =>
  (line.length > 1 ? line.slice(1) : line).map((to, i) => [line[i]!, to]);

/** The figure under a point. Small things come before the areas and routes that they stand on. */
export function figureAt(figures: readonly Figure[], at: Point, slack: number): Figure | undefined {
  const hits = figures.flatMap((figure) => {
    if (!boxesOverlap(figure.box, boxAround([at], figure.reach + slack))) return [];
    const gap = legsOf(figure.line).reduce(
      (least, leg) => Math.min(least, distanceToSegment(at, ...leg)),
      Infinity,
    );
    if (gap > figure.reach + slack && !(figure.area && ringContains(figure.line.slice(1), at))) return [];
    const { minX, minY, maxX, maxY } = figure.box;
    // Seen from afar, equipment is a blur beside the line of its road or track.
    const blurred =
      figure.thing.kind === 'equipment' && slack > 3 && Math.hypot(maxX - minX, maxY - minY) < 4 * slack;
    const rank = blurred ? 3 : isRoute(figure.thing) ? 2 : Number(!!figure.area);
    return [{ figure, rank, gap: gap - (figure.line.length === 1 ? slack / 2 : 0) }];
  });
  return hits.sort((a, b) => a.rank - b.rank || a.gap - b.gap)[0]?.figure;
}

/** Those wholly within a box, or with `touching` all that it meets. */
export function figuresIn(figures: readonly Figure[], box: Box, touching: boolean): Figure[] {
  const inside = ({ line }: Figure): boolean => line.every((point) => boxContains(box, point));
  const meets = ({ line }: Figure): boolean => legsOf(line).some((leg) => clipped(...leg, box));
  return figures.filter((figure) => boxesOverlap(figure.box, box) && (touching ? meets : inside)(figure));
}
