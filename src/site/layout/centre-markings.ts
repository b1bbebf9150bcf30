import type { Point } from '../../../geometry/vector.ts';
import { within } from '../../findings/limits.ts';
import { outward, SIDES, type Side, type Standard } from '../../project/terms.ts';
import { MPH } from '../../project/units.ts';
import { ARROWS, CENTRE_MARKING, DOUBLE_LINES, rowForSpeed, STUDS } from '../../standards/markings.ts';
import { setbackAtChainage } from '../clearance.ts';
import type { Crossing } from '../site.ts';
import type { Approach } from './approach.ts';
import type { Marking } from './equipment.ts';
import { OFFERED, required, usual, type Placer, type Want } from './placer.ts';

const RULE = 'centre-marking';
/** From the centre line to the middle of each of a pair of lines. */
const PAIR = 0.1375;
const WHITE = { kind: 'centre-line', width: 0.1, colour: 'white' } as const;
const WARNING_DASH: [number, number] = [4, 2];

/** m/s, to lay out a road whose speed is not given. */
export const STAND_IN_SPEED = 30 * MPH;

export function centreMarkingFor(width: number, standard: Standard): 'double' | 'single' | undefined {
  if (within(width, { min: CENTRE_MARKING.double.width[standard] })) return 'double';
  return within(width, { min: CENTRE_MARKING.single.width }) ? 'single' : undefined;
}

/** A line along the road between two chainages, `offset` left of its centre. */
export const alongRoad = ({ road }: Crossing, from: number, to: number, offset = 0): Point[] =>
  road.alignment.tessellate({ from, to, offset, tolerance: 0.005 }).map(({ x, y }) => ({ x, y }));

function paintOf({ inputs }: Placer, double: boolean): Pick<Marking, 'diagram' | 'dash'> {
  if (inputs.standard === 'ie') return { diagram: double ? 'TSM 7.6' : 'TSM 7.5' };
  return double ? { diagram: '1013.1A' } : { diagram: '1004', dash: WARNING_DASH };
}

/** Ireland asks for double lines only where there is a risk of overtaking. */
function wantOf({ inputs }: Placer, double: boolean): Want {
  const { clauses } = double ? CENTRE_MARKING.double : CENTRE_MARKING.single;
  return double && inputs.standard === 'ie' ? usual(clauses, RULE) : required(clauses, RULE);
}

function placeArrows(placer: Placer, approach: Approach, linesEnd: number): void {
  const { side, name, crossing, half } = approach;
  const { length, tips } = rowForSpeed(ARROWS.rows, crossing.road.speed ?? STAND_IN_SPEED);
  const wants = [required(ARROWS.clauses, RULE), usual(ARROWS.clauses, RULE), 'optional'] as const;
  for (const [i, want] of wants.entries()) {
    const slot = placer.slot(`arrow.${side}.${i + 1}`, `${name} deflection arrow ${i + 1}`, want, side);
    if (!slot) continue;
    const { setback = linesEnd + tips[i]! } = slot.set;
    // It lies just right of the centre line and points back to the left.
    const at = (along: number, across: number): Point =>
      approach.at(setback + along * length, across - Math.min(0.6, half / 4));
    const lines = [
      [at(1, -0.1), at(0.6, -0.1), at(0.3, 0.05), at(0, 0.45)],
      [at(0.22, -0.2), at(0, 0.45), at(0.33, 0.4)],
    ];
    const paint = { kind: 'arrow', width: 0.15, colour: 'white', diagram: '1014' } as const;
    placer.layout.markings.push({ ...slot.item, ...paint, lines, values: { setback } });
  }
}

/** Double lines, unbroken for approaching drivers and broken for those leaving. Gives their length. */
function placeApproachLine(placer: Placer, approach: Approach, from: number, usualLength: number): number {
  const { side, name, crossing } = approach;
  const slot = placer.slot(`approach-line.${side}`, `${name} approach double line`, OFFERED, side);
  if (!slot) return 0;
  const { length = usualLength } = slot.set;
  const line = (start: number, end: number, across: number): Point[] =>
    alongRoad(
      crossing,
      approach.chainage(from + start),
      approach.chainage(from + end),
      -outward(side) * across,
    );
  const marks = Array.from({ length: Math.floor(length / 6) }, (_, i) => line(6 * i + 5, 6 * i + 6, -PAIR));
  const lines = [line(0, length, PAIR), ...marks];
  placer.layout.markings.push({ ...slot.item, ...WHITE, diagram: '1013.1D', lines, values: { length } });
  return length;
}

/** The centre marking back from one stop line. Gives the chainage at which it ends. */
function placeApproach(placer: Placer, side: Side, double: boolean): number {
  const { crossing, standard, type } = placer.inputs;
  const approach = placer.approaches[side];
  const line = placer.layout.lines[side];
  const british = double && standard === 'gb';
  const want = british && type !== 'ahb' ? OFFERED : wantOf(placer, double);
  const slot = placer.slot(`centre-line.${side}`, `${approach.name} centre line`, want, side);
  const length = slot ? (slot.set.length ?? (british ? CENTRE_MARKING.double.backAtAhb : 30)) : 0;
  const end = line + outward(side) * length;
  if (slot) {
    const lines = (double ? [PAIR, -PAIR] : [0]).map((offset) => alongRoad(crossing, line, end, offset));
    placer.layout.markings.push({
      ...slot.item,
      ...WHITE,
      ...paintOf(placer, double),
      lines,
      values: { length },
    });
  }
  if (!british) return end;
  const { max } = rowForSpeed(DOUBLE_LINES.rows, crossing.road.speed ?? STAND_IN_SPEED);
  const from = setbackAtChainage(crossing, side, end);
  const linesEnd = from + (length < max ? placeApproachLine(placer, approach, from, max - length) : 0);
  placeArrows(placer, approach, linesEnd);
  return approach.chainage(linesEnd);
}

function placeStuds(placer: Placer, from: number, to: number, want: Want): void {
  const { crossing, standard } = placer.inputs;
  const slot = placer.slot('studs', 'Road studs', want);
  if (!slot) return;
  const { spacing = STUDS.spacing[standard].max } = slot.set;
  const count = Math.max(0, Math.floor((to - from) / spacing));
  const first = (from + to - count * spacing) / 2;
  const lines = Array.from({ length: count + 1 }, (_, i) => [
    crossing.road.alignment.pointAt(first + i * spacing),
  ]);
  placer.layout.markings.push({
    ...slot.item,
    kind: 'studs',
    width: 0.1,
    colour: 'white',
    lines,
    values: { spacing },
  });
}

export function placeCentreMarkings(placer: Placer): void {
  const { crossing, standard } = placer.inputs;
  const marking = centreMarkingFor(crossing.road.drawnWidth, standard);
  if (!marking) return;
  const double = marking === 'double';
  const slot = placer.slot('centre-line', 'Centre line over the crossing', wantOf(placer, double));
  const offset = slot?.set.offset ?? 0;
  if (slot) {
    const { start, end } = placer.layout.lines;
    const lines = (double ? [PAIR, -PAIR] : [0]).map((pair) =>
      alongRoad(crossing, start, end, offset + pair),
    );
    placer.layout.markings.push({
      ...slot.item,
      ...WHITE,
      ...paintOf(placer, double),
      lines,
      values: { offset },
    });
  }
  const [from, to] = SIDES.map((side) => placeApproach(placer, side, double));
  placeStuds(placer, from!, to!, double && standard === 'gb' ? required(STUDS.clauses, RULE) : 'optional');
}
