import type { Point } from '../../../geometry/vector.ts';
import { within } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { CENTRE_MARKING, YELLOW_BOX } from '../../standards/markings.ts';
import { flankName } from './approach.ts';
import { alongRoad } from './centre-markings.ts';
import { HANDS, type Hand, type Need } from './equipment.ts';
import type { Inputs } from './inputs.ts';
import { required, type Placer, type Want } from './placer.ts';

const LINE_WIDTH = 0.1;

/** Along the carriageway's edges and the back of each footway, as far as the furthest line across the road. */
export function placeEdgeLines(placer: Placer): void {
  const { crossing, standard } = placer.inputs;
  const { start: approach, end } = placer.approaches;
  const reach = (side: Side): number =>
    Math.max(
      0,
      ...placer.layout.markings
        .filter((line) => line.side === side && line.edge)
        .map(({ values }) => values.setback!),
    );
  const [from, to] = [approach.chainage(reach('start')), end.chainage(reach('end'))];
  const paint = (id: string, name: string, hand: Hand, usualOffset: number, want: Want): void => {
    const slot = placer.slot(`${id}.${hand}`, `${flankName(crossing, hand)} ${name}`, want, undefined, hand);
    if (!slot) return;
    const { offset = usualOffset } = slot.set;
    const lines = [alongRoad(crossing, from, to, approach.across(hand, offset))];
    const diagram = standard === 'gb' ? '1012.1' : 'TSM 7.5';
    placer.layout.markings.push({
      ...slot.item,
      kind: 'edge-line',
      width: LINE_WIDTH,
      colour: 'white',
      diagram,
      lines,
      values: { offset },
    });
  };
  for (const hand of HANDS) {
    const footway = approach.footway[hand];
    const want = required(CENTRE_MARKING.edges);
    paint('edge-line', 'edge line', hand, -LINE_WIDTH / 2, standard === 'gb' || footway > 0 ? want : {});
    if (footway > 0) paint('footway-line', 'footway line', hand, footway - LINE_WIDTH / 2, want);
  }
}

export const yellowBoxFlow = (width: number): number =>
  YELLOW_BOX.rows.find(({ from }) => within(width, { min: from }))!.flow;

/** The status of a crossing with no yellow box; undefined where none is needed. Counts are of both directions. */
export function withoutYellowBox({ standard, type, traits, crossing, traffic }: Inputs): Need['without'] {
  if (standard === 'ie') return traits.roadSignals ? 'fail' : undefined;
  if (type !== 'ahb') return undefined;
  const most = yellowBoxFlow(crossing.road.drawnWidth);
  const { peakHourVehicles: peak, vehiclesPerDay = Infinity } = traffic;
  if ((peak ?? vehiclesPerDay) <= most) return undefined;
  if (peak === undefined) return 'incomplete';
  return peak > 2 * most ? 'fail' : 'review';
}

/** The chainages between which a box belongs: inside the barriers, or else inside the stop lines. */
function boxExtent({ layout }: Placer): number[] {
  return SIDES.map((side) => {
    const barrier = layout.closures.find((closure) => closure.side === side);
    return (barrier?.chainage ?? layout.lines[side]) + (side === 'start' ? 1 : -1) * (barrier ? 0.1 : 0.5);
  });
}

export function placeYellowBox(placer: Placer): void {
  const { crossing, standard } = placer.inputs;
  const without = withoutYellowBox(placer.inputs);
  const want = { without, clauses: YELLOW_BOX.clauses, rule: 'yellow-box' } as const;
  const slot = placer.slot('yellow-box', 'Yellow box', without ? want : 'optional');
  if (!slot) return;
  const [start, end] = boxExtent(placer) as [number, number];
  const middle = (crossing.rails.start + crossing.rails.end) / 2;
  const usualLength = Math.min(Math.max(1, end - start), YELLOW_BOX.max[standard] ?? Infinity);
  const { length = usualLength, offset = length < end - start ? 0 : (start + end) / 2 - middle } = slot.set;
  const [from, to] = [middle + offset - length / 2, middle + offset + length / 2];
  const half = Math.max(0.1, crossing.road.drawnWidth / 2 - 0.3);
  const left = alongRoad(crossing, from, to, half);
  const outline = [...left, ...alongRoad(crossing, to, from, -half), left[0]!];
  const crosses = Math.max(1, Math.round(length / (2 * half)));
  const at = (i: number, across: number): Point =>
    crossing.road.alignment.pointAt(from + (i * length) / crosses, across);
  const diagonals = Array.from({ length: crosses }, (_, i) =>
    [half, -half].map((side) => [at(i, side), at(i + 1, -side)]),
  );
  placer.layout.markings.push({
    ...slot.item,
    kind: 'yellow-box',
    width: 0.15,
    colour: 'yellow',
    diagram: standard === 'gb' ? '1045' : 'TSM 7.18',
    lines: [outline, ...diagonals.flat()],
    values: { offset, length },
  });
}
