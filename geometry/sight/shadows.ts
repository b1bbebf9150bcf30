import { spanMeetsLine } from '../alignment/intersect.ts';
import { bulgeOf, offsetPoint } from '../alignment/span.ts';
import { boxAround, boxesOverlap } from '../box.ts';
import { insideRing, sidesCross, sidesOf } from '../polygon/ring.ts';
import { headingOf, type Point, type Point3 } from '../vector.ts';
import { solidExcess, TOUCH } from './line.ts';
import { chainageOn, LEAST_SHOWN, legsOf, targetAt, type Leg, type Path, type Stretch } from './path.ts';
import type { Scene, Solid } from './scene.ts';

/** Metres along the path: how closely the edge of a shadow is found. */
const FINE = 1e-6;

/** Metres between tests of a line against a top, where the path bends or the ground varies. */
const TOP_STEP = 5;

/** Whether a circle reaches the ground that lines from the eye to a leg can sweep, and whether it reaches the leg. */
interface Fan {
  touches: (centre: Point, radius: number) => boolean;
  onPath: (centre: Point, radius: number) => boolean;
}

/** Signed distance to the left of a line, as a function. */
function leftOfLine(from: Point, to: Point, sign: number): (point: Point) => number {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(sign * (to.x - from.x)) / length, (sign * (to.y - from.y)) / length];
  return ({ x, y }) => dx * (y - from.y) - dy * (x - from.x);
}

function fanOf(eye: Point, near: Point, far: Point, slack: number): Fan {
  const sign = leftOfLine(eye, near, 1)(far) < 0 ? -1 : 1;
  const [first, along, last] = [
    leftOfLine(eye, near, sign),
    leftOfLine(near, far, sign),
    leftOfLine(far, eye, sign),
  ];
  const { minX, minY, maxX, maxY } = boxAround([eye, near, far], slack);
  return {
    touches: (centre, radius) =>
      centre.x + radius >= minX &&
      centre.x - radius <= maxX &&
      centre.y + radius >= minY &&
      centre.y - radius <= maxY &&
      Math.min(first(centre), along(centre), last(centre)) >= -radius - slack,
    onPath: (centre, radius) => Math.abs(along(centre)) <= radius + slack,
  };
}

/** Every corner of what is left of a solid once it has been cut. */
function cornersOf({ cuts }: Scene, solid: Solid): readonly Point[] {
  const near = cuts.filter((cut) => boxesOverlap(cut.box, solid.box));
  if (near.length === 0) return solid.outline;
  const sides = [solid, ...near].map(({ outline }) => sidesOf(outline));
  const meetings = sides.flatMap((own, i) =>
    sides
      .slice(i + 1)
      .flat()
      .flatMap((other) => own.flatMap((side) => sidesCross(side, other) ?? [])),
  );
  return [...solid.outline, ...near.flatMap(({ outline }) => outline), ...meetings];
}

/** Distances between which the line of sight crosses the same sides of a solid, found on the true curve. */
function eventsOf(scene: Scene, eye: Point, path: Path, leg: Leg, fan: Fan, solid: Solid): number[] {
  const meets = (from: Point, to: Point): number[] =>
    spanMeetsLine(leg.span, from, headingOf(from, to), path.offset);
  const chainages = cornersOf(scene, solid).flatMap((corner) =>
    fan.touches(corner, 0) ? meets(eye, corner) : [],
  );
  if (fan.onPath(solid.centre, solid.radius)) {
    for (const side of sidesOf(solid.outline)) chainages.push(...meets(...side));
  }
  const inside = chainages
    .map((at) => (at - path.origin) * path.way)
    .filter((at) => at > leg.from && at < leg.to);
  return [leg.from, ...inside.sort((a, b) => a - b), leg.to];
}

/** Where a test changes between two distances, at the first of which it gives `before`. */
function changeBetween(test: (at: number) => boolean, low: number, high: number, before: boolean): number {
  while (high - low > FINE) {
    const middle = (low + high) / 2;
    if (test(middle) === before) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The hidden parts between two events. Only the height of the line can change the answer there. */
function hiddenBetween(hidden: (at: number) => boolean, from: number, to: number, step: number): Stretch[] {
  const steps = Math.max(2, Math.ceil((to - from) / step));
  const inset = Math.min(10 * FINE, (to - from) / 4);
  const found: Stretch[] = [];
  let previous = from + inset;
  let since = hidden(previous) ? from : undefined;
  for (let i = 1; i <= steps; i++) {
    const at = i === steps ? to - inset : from + ((to - from) * i) / steps;
    if (hidden(at) !== (since !== undefined)) {
      const change = changeBetween(hidden, previous, at, since !== undefined);
      if (since !== undefined) found.push({ from: since, to: change, state: 'hidden' });
      since = since === undefined ? change : undefined;
    }
    previous = at;
  }
  return since === undefined ? found : [...found, { from: since, to, state: 'hidden' }];
}

function topStep({ terrain, base }: Scene, path: Path, { span }: Leg): number {
  if (terrain) return Math.min(2, Math.max(0.25, terrain.spacing / 2));
  return typeof base === 'number' && path.levelStep === Infinity && bulgeOf(span) === 0 ? Infinity : TOP_STEP;
}

/**
 * The stretches of a path that solids hide from an eye, in no order and perhaps overlapping. All within `wanted`
 * are found, and the first of any others within `reach`. Each shadow is bounded by rays through the solid's own
 * corners, so that none is too narrow to find.
 */
export function shadowsOn(scene: Scene, eye: Point3, path: Path, wanted: number, reach: number): Stretch[] {
  const shadows: Stretch[] = [];
  if (scene.solids.length === 0) return shadows;
  let limit = reach;
  for (const leg of legsOf(path, reach)) {
    if (leg.from >= limit) break;
    const slack = bulgeOf(leg.span, path.offset) + FINE;
    const onSpan = (at: number): Point => offsetPoint(leg.span.poseAt(chainageOn(path, at)), path.offset);
    const fan = fanOf(eye, onSpan(leg.from), onSpan(leg.to), slack);
    const step = topStep(scene, path, leg);
    for (const solid of scene.solids) {
      if (!fan.touches(solid.centre, solid.radius)) continue;
      const hidden = (at: number): boolean =>
        solidExcess(scene, solid, eye, targetAt(path, at)).excess > TOUCH;
      const events = eventsOf(scene, eye, path, leg, fan, solid);
      for (let i = 1; i < events.length && events[i - 1]! < limit; i++) {
        const [from, to] = [events[i - 1]!, Math.min(limit, events[i]!)];
        if (to - from < FINE || insideRing(solid.outline, eye, onSpan((from + to) / 2)).length === 0)
          continue;
        for (const shadow of hiddenBetween(hidden, from, to, step)) {
          shadows.push(shadow);
          limit = Math.min(limit, Math.max(wanted, shadow.from + LEAST_SHOWN));
        }
      }
    }
  }
  return shadows;
}
