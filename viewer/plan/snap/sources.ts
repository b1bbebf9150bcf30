import type { Point } from '../../../geometry/vector.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import { perObject } from '../../../src/project/cache.ts';
import type { Draft } from '../../../src/project/schema/project.ts';
import { gaugeOf } from '../../../src/site/build.ts';
import { selectedKey, type Selected } from '../../state/workspace.ts';
import { built } from '../editing/alignment-edits.ts';
import { figuresOf, type Figure } from '../editing/figures.ts';
import { isRoute, LAYER_OF, nameOf, routeOf, routesOf, type Drawn, type Sheet } from '../editing/things.ts';
import { isShown } from '../sheet.ts';
import { alignmentGuide, indexSegments, segmentGuide, type Guide } from './guides.ts';

const backdropSearch = perObject((layers: NonNullable<Draft['backdrop']>) =>
  indexSegments(layers.flatMap(({ name, lines }) => lines.map((line) => ({ name, points: ringOf(line) })))),
);

const figureSearch = perObject((figures: readonly Figure[]) =>
  indexSegments(figures.map(({ name, thing, line }) => ({ name, points: isRoute(thing) ? [] : line }))),
);

/** The centre line and its intersection points; and the rails or kerbs, once they can be told from it. */
function routeGuides(draft: Draft, route: Drawn, reach: number): Guide[] {
  const [name, spec] = [nameOf(draft, route), routeOf(draft, route)!.alignment];
  const alignment = built(spec);
  const points = (spec.points ?? [])
    .filter(({ radius }) => radius)
    .map((point) => segmentGuide(name, point, point));
  if (!alignment) return points;
  const [width = 0, edge] = route.kind === 'road' ? [draft.road.width, 'edge'] : [gaugeOf(draft), 'rail'];
  const offsets = width / 2 > reach ? [-width / 2, width / 2] : [];
  return [
    alignmentGuide(name, alignment),
    ...offsets.map((offset) => alignmentGuide(`${name} ${edge}`, alignment, offset)),
    ...points,
  ];
}

/** Metres of reach beyond which equipment is too small on the screen to aim at. */
const EQUIPMENT_REACH = 1.5;

/** What is on show near a point, but for the things that are being dragged. */
export function guidesNear(
  sheet: Sheet,
  near: Point,
  reach: number,
  except: readonly Selected[] = [],
): Guide[] {
  const { draft } = sheet;
  const skipped = new Set(except.map(selectedKey));
  const figures = figuresOf(sheet);
  const wanted = (index: number): boolean => {
    const { thing, layer } = figures[index]!;
    // Equipment moves with a road or track that is being dragged.
    if (thing.kind === 'equipment' && (reach > EQUIPMENT_REACH || except.some(isRoute))) return false;
    return isShown(layer) && !skipped.has(selectedKey(thing));
  };
  return [
    ...routesOf(draft)
      .filter((route) => isShown(LAYER_OF[route.kind]) && !skipped.has(selectedKey(route)))
      .flatMap((route) => routeGuides(draft, route, reach)),
    ...figureSearch(figures)(near, reach, wanted),
    ...(draft.backdrop && isShown('backdrop') ? backdropSearch(draft.backdrop)(near, reach, () => true) : []),
  ];
}
