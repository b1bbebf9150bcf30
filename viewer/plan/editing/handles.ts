import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import {
  advance,
  direction,
  distance,
  dot,
  headingOf,
  subtract,
  type Point,
} from '../../../geometry/vector.ts';
import type { Edit } from '../../../src/project/edit.ts';
import type { AlignmentSpec } from '../../../src/project/schema/alignment.ts';
import { equipmentById, handlesOf, moveEquipment } from '../../../src/site/layout/edits.ts';
import type { Selected } from '../../state/workspace.ts';
import { built, withElements } from './alignment-edits.ts';
import { bendOrNone, externalDistance, inwardAt, isCorner, radiusForExternal, withRadius } from './bends.ts';
import { circleOf, circleOutline } from './obstacles.ts';
import { addCorner, moveCorner, setAlignment, setCorners } from './reshape.ts';
import { cornersOf, exists, routeOf, type Drawn, type Sheet } from './things.ts';

/** A place by which one thing is reshaped. */
export interface Handle {
  kind: 'point' | 'add' | 'radius';
  at: Point;
  /** What dragging it does: the name of the undo step. */
  action: string;
  /** The point that it moves or adds. */
  index?: number;
  /** Where it has one, the drag snaps: to angles from this neighbour, and to the drawing. */
  from?: Point;
  /** The edits that put it at `to`. */
  drag: (to: Point) => Edit[];
}

/** Pixels. */
const LEAST_APART = 22;

function radiusHandle(
  sheet: Sheet,
  route: Drawn,
  points: readonly IntersectionPoint[],
  index: number,
  pixel: number,
): Handle {
  const [point, inward, external] = [
    points[index]!,
    inwardAt(points, index),
    externalDistance(points, index),
  ];
  const at = advance(point, inward, Math.max(external, LEAST_APART * pixel));
  const drag = (to: Point): Edit[] => {
    const radius = radiusForExternal(points, index, external + dot(subtract(to, at), direction(inward)));
    // Transitions leave a least radius; short of it the curve stays as it was.
    const rounded = radius ? Number(radius.toPrecision(3)) : point.transition && point.radius;
    return setCorners(sheet, route, points.with(index, withRadius(point, rounded)));
  };
  return { kind: 'radius', at, action: 'Change radius', index, drag };
}

/** The straight part of the leg from a point to the next. */
export function straightAfter(
  points: readonly IntersectionPoint[],
  index: number,
): { length: number; at: (share: number) => Point } {
  const next = (index + 1) % points.length;
  const [from, to] = [points[index]!, points[next]!];
  const behind = bendOrNone(points, index).tangentLength;
  const length = distance(from, to) - behind - bendOrNone(points, next).tangentLength;
  return { length, at: (share) => advance(from, headingOf(from, to), behind + share * length) };
}

function addHandles(sheet: Sheet, thing: Drawn, corners: readonly Point[], pixel: number): Handle[] {
  return (thing.kind === 'obstacle' ? corners : corners.slice(1)).flatMap((_, i) => {
    const straight = straightAfter(corners, i);
    if (straight.length < 3 * LEAST_APART * pixel) return [];
    // The middle of a road is often the crossing itself, which is crowded enough.
    const crowded =
      sheet.site &&
      routeOf(sheet.draft, thing) &&
      distance(straight.at(0.5), sheet.site.origin) < straight.length / 10;
    return (crowded ? [0.25, 0.75] : [0.5]).map((share): Handle => {
      const at = straight.at(share);
      const drag = (to: Point): Edit[] => addCorner(sheet, thing, i + 1, at, to);
      return { kind: 'add', at, action: 'Add a point', index: i + 1, from: corners[i], drag };
    });
  });
}

/** An alignment that lists its elements is lengthened at its end; the table edits the rest. */
function endHandle(sheet: Sheet, route: Drawn, spec: AlignmentSpec): Handle[] {
  const alignment = built(spec);
  if (!alignment) return [];
  const [end, last] = [alignment.poseAt(alignment.end), spec.elements!.at(-1)!];
  const drag = (to: Point): Edit[] => {
    const length = Math.max(0.1, last.length + dot(subtract(to, end), direction(end.heading)));
    const changed = { ...last, length: Number(length.toFixed(3)) };
    return setAlignment(sheet, route, withElements(spec, spec.elements!.length - 1, [changed]));
  };
  return [{ kind: 'point', at: end, action: 'Change length', drag }];
}

function drawnHandles(sheet: Sheet, thing: Drawn, pixel: number): Handle[] {
  const { draft } = sheet;
  const spec = routeOf(draft, thing)?.alignment;
  if (spec?.elements) return endHandle(sheet, thing, spec);
  const circle = thing.kind === 'obstacle' && circleOf(draft.obstacles![thing.index]!);
  if (circle) {
    const at = advance(circle.centre, 0, Math.max(circle.diameter / 2, LEAST_APART * pixel));
    const drag = (to: Point): Edit[] => {
      const diameter = Math.max(
        0.05,
        circle.diameter + 2 * (distance(to, circle.centre) - distance(at, circle.centre)),
      );
      return setCorners(sheet, thing, circleOutline({ ...circle, diameter: Number(diameter.toFixed(2)) }));
    };
    return [{ kind: 'radius', at, action: 'Change size', drag }];
  }
  const corners = cornersOf(draft, thing);
  // Handles would bury a note or a small thing, and leave nowhere to take hold of the whole of it.
  if (corners.every((corner) => distance(corner, corners[0]!) < 2 * LEAST_APART * pixel)) return [];
  const points = corners.map((at, index): Handle => {
    const drag = (to: Point): Edit[] => moveCorner(sheet, thing, index, to);
    return { kind: 'point', at, action: 'Move a point', index, from: corners[index - 1] ?? corners[1], drag };
  });
  const radii = corners.flatMap((_, i) =>
    spec && isCorner(corners, i) ? [radiusHandle(sheet, thing, corners, i, pixel)] : [],
  );
  return [...points, ...radii, ...addHandles(sheet, thing, corners, pixel)];
}

/** `pixel` is metres on the ground: handles keep apart on the screen. */
export function handlesFor(sheet: Sheet, thing: Selected, pixel: number): Handle[] {
  if (thing.kind !== 'equipment') return exists(sheet.draft, thing) ? drawnHandles(sheet, thing, pixel) : [];
  const item = sheet.site && equipmentById(sheet.site, thing.id);
  return (item ? handlesOf(item) : []).map(({ handle, at }) => ({
    kind: handle === 'body' ? 'point' : 'radius',
    at,
    action: `${handle === 'body' ? 'Move' : 'Change the length of'} ${item!.name.toLowerCase()}`,
    drag: (to) => moveEquipment(sheet.site!, thing.id, to, handle),
  }));
}
