import Flatbush from 'flatbush';
import { turnBetween } from '../../../geometry/angle.ts';
import { boxAround } from '../../../geometry/box.ts';
import { distance, headingOf, lerp, lineCrossing, type Point } from '../../../geometry/vector.ts';
import type { Feature } from './features.ts';

/** The part of a way from one of its points to the next. */
export interface Leg {
  way: Feature;
  index: number;
}

export const endsOf = ({ way, index }: Leg): [Point, Point] => [way.points[index]!, way.points[index + 1]!];

/** Finds the items whose boxes come within `margin` of the box round some points. */
export function finderOf<Item>(
  items: readonly Item[],
  pointsOf: (item: Item) => Point[],
): (points: Point[], margin: number) => Item[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const item of items) {
    const { minX, minY, maxX, maxY } = boxAround(pointsOf(item));
    index.add(minX, minY, maxX, maxY);
  }
  index.finish();
  return (points, margin) => {
    const { minX, minY, maxX, maxY } = boxAround(points, margin);
    return index
      .search(minX, minY, maxX, maxY)
      .sort((a, b) => a - b)
      .map((i) => items[i]!);
  };
}

/** Where two legs cross or touch, and whether that is a point of both. */
export function legsMeet(a: Leg, b: Leg): { point: Point; shared: boolean } | undefined {
  const [first, second] = [endsOf(a), endsOf(b)];
  const shared = first.find((point) => second.some((other) => distance(point, other) === 0));
  if (shared) return { point: shared, shared: true };
  const shares = lineCrossing(...first, ...second);
  return shares?.every((share) => share >= 0 && share <= 1)
    ? { point: lerp(...first, shares[0]), shared: false }
    : undefined;
}

/** Going along a way from one of its points, up or down its list. */
interface Heading {
  way: Feature;
  index: number;
  step: 1 | -1;
}

export interface Route {
  points: Point[];
  ways: Feature[];
}

/** How good a way is to carry on along, after that turn and with so many to choose from. Undefined bars it. */
export type Preference = (from: Feature, to: Feature, turn: number, choices: number) => number | undefined;

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** Ways that join where they share a point. */
export class Network {
  readonly legs: Leg[];
  private readonly leaving = new Map<string, Heading[]>();

  constructor(
    ways: readonly Feature[],
    private readonly prefer: Preference,
  ) {
    this.legs = ways.flatMap((way) => way.points.slice(1).map((_, index) => ({ way, index })));
    const join = (heading: Heading): void => {
      const key = keyOf(heading.way.points[heading.index]!);
      if (!this.leaving.get(key)?.push(heading)) this.leaving.set(key, [heading]);
    };
    for (const { way, index } of this.legs) {
      join({ way, index, step: 1 });
      join({ way, index: index + 1, step: -1 });
    }
  }

  /** The route along a leg, for `reach` metres each way from a point on it or until it ends. */
  through({ way, index }: Leg, point: Point, reach: number): Route {
    const visited = new Set<string>();
    const ahead = this.walk({ way, index, step: 1 }, point, reach, visited);
    const behind = this.walk({ way, index: index + 1, step: -1 }, point, reach, visited);
    return {
      points: [...behind.points.reverse(), ...ahead.points],
      ways: [...new Set([...behind.ways, ...ahead.ways])],
    };
  }

  private walk(first: Heading, start: Point, reach: number, visited: Set<string>): Route {
    const route: Route = { points: [], ways: [] };
    visited.add(keyOf(first.way.points[first.index]!));
    for (let at: Heading | undefined = first, left = reach; at; at = this.onFrom(at)) {
      const [from, to] = [route.points.at(-1) ?? start, at.way.points[at.index + at.step]!];
      if (at !== first && visited.has(keyOf(to))) break;
      visited.add(keyOf(to));
      const length = distance(from, to);
      route.points.push(length > left ? lerp(from, to, left / length) : to);
      route.ways.push(at.way);
      if ((left -= length) < 1) break;
    }
    return route;
  }

  private onFrom({ way, index, step }: Heading): Heading | undefined {
    const [from, here] = [way.points[index]!, way.points[index + step]!];
    if (way.points[index + 2 * step]) return { way, index: index + step, step };
    const onward = (next: Heading): Point => next.way.points[next.index + next.step]!;
    const choices = this.leaving.get(keyOf(here))!.filter((next) => distance(onward(next), from) > 0);
    return choices
      .flatMap((next) => {
        const turn = Math.abs(turnBetween(headingOf(from, here), headingOf(here, onward(next))));
        const cost = this.prefer(way, next.way, turn, choices.length);
        return cost === undefined ? [] : [{ next, cost }];
      })
      .sort((a, b) => a.cost - b.cost)[0]?.next;
  }
}
