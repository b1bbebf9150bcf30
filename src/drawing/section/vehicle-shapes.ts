import { levelsOf, type Levels } from '../../../geometry/chord/levels.ts';
import { within } from '../../findings/limits.ts';
import { partsOf, wheelLine, type Clearance, type Vehicle } from '../../survey/vehicle.ts';
import type { Shape } from '../shapes.ts';
import { curve, dot, label, path, type Chart } from './chart.ts';

/** Pixels. Only the underside and the points of contact are to scale. */
const BODY_DEPTH = 22;
const WHEEL_RADIUS = 7;

/** A vehicle standing on a line, with a mark where its clearance is least. */
export function vehicleShapes(chart: Chart, line: Levels, vehicle: Vehicle, least: Clearance): Shape[] {
  const { low, heading } = least;
  const wheels = wheelLine(line, vehicle, low);
  const parts = partsOf(vehicle, heading);
  const point = (ahead: number, height: number): { x: number; y: number } =>
    chart.toPoint(low + ahead, wheels(ahead) + height);
  const underside = parts.flatMap(({ from, to, clearance }) => [
    point(from, clearance),
    point(to, clearance),
  ]);
  const deck = Math.max(...parts.map(({ clearance }) => clearance));
  const top = [parts.at(-1)!.to, parts[0]!.from].map((ahead) => ({
    ...point(ahead, deck),
    y: point(ahead, deck).y + BODY_DEPTH,
  }));
  const ink = within(least.clearance, { min: 0 }) ? 'pass' : 'fail';
  const tight = parts.find(({ part }) => part === least.part)!;
  const middle = point(vehicle.wheelbase / 2, deck);
  const tyres = [0, vehicle.wheelbase].map((ahead) => ({
    ...point(ahead, 0),
    y: point(ahead, 0).y + WHEEL_RADIUS,
  }));
  return [
    path([...underside, ...top], { fill: 'accent', opacity: 0.18, closed: true }),
    path([...underside, ...top], { stroke: 'accent', weight: 1.4, closed: true }),
    label(
      heading > 0 ? 'Front ›' : '‹ Front',
      { x: middle.x, y: middle.y + BODY_DEPTH / 2 - 2 },
      { fill: 'accent' },
    ),
    ...curve(
      chart,
      levelsOf(
        [tight.from, tight.to].map((ahead) => ({
          chainage: low + ahead,
          level: wheels(ahead) + tight.clearance,
        })),
      ),
      { stroke: ink, weight: 2.4 },
    ),
    ...tyres.flatMap((centre, i) => [
      path([centre, point(i * vehicle.wheelbase, deck)], { stroke: 'ink', weight: 2 }),
      dot(centre, WHEEL_RADIUS, { fill: 'ink' }),
    ]),
    dot(point(least.at - low, tight.clearance - least.clearance), ink === 'fail' ? 7 : 4, {
      stroke: ink,
      weight: 2.4,
    }),
  ];
}
