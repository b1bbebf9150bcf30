import { within } from '../../findings/limits.ts';
import { cite } from '../../standards/clause.ts';
import { CENTRE_MARKING, GIVE_WAY_LINE, STOP_LINE, TACTILE } from '../../standards/markings.ts';
import type { Approach } from './approach.ts';
import { HANDS, type Hand, type Marking } from './equipment.ts';
import { OFFERED, required, usual, type Placer, type Slot } from './placer.ts';
import type { Signals } from './signals.ts';

// A line's setback is that of its edge nearer the railway; the paint lies outside it.

type Span = [from: number, to: number];
type Paint = Pick<Marking, 'kind' | 'width' | 'dash' | 'diagram'>;

const GIVE_WAY: Paint = { kind: 'give-way-line', width: 0.2, dash: [0.6, 0.3], diagram: '1003' };
const PEDESTRIAN: Record<'gb' | 'ie', Paint> = {
  gb: { kind: 'pedestrian-line', width: 0.2, dash: [0.5, 0.25], diagram: '1003.2' },
  ie: { kind: 'pedestrian-line', width: 0.3, dash: [0.9, 0.45], diagram: 'TSM 7.14' },
};
const TACTILE_DEPTH = 0.8;

const hasCentreLine = ({ half }: Approach): boolean => within(2 * half, { min: CENTRE_MARKING.single.width });

/** The left half, or all of a British carriageway that has no centre line. An Irish line crosses the footpath too. */
export function stopLineSpan({ inputs }: Placer, approach: Approach): Span {
  if (inputs.standard === 'ie') return [approach.outerEdge('left'), 0];
  return [approach.half, hasCentreLine(approach) ? 0 : -approach.half];
}

/** What the line for vehicles leaves of the road on one hand. */
function pedestrianSpan(placer: Placer, approach: Approach, hand: Hand): Span | undefined {
  const inner = stopLineSpan(placer, approach)[hand === 'left' ? 0 : 1];
  return inner === approach.outerEdge(hand) ? undefined : [inner, approach.outerEdge(hand)];
}

function paintLine(
  placer: Placer,
  approach: Approach,
  slot: Slot,
  paint: Paint,
  setback: number,
  span: Span,
): void {
  const across = (from: number): NonNullable<Marking['edge']> => [
    approach.at(from, span[0]),
    approach.at(from, span[1]),
  ];
  const rows = paint.kind === 'give-way-line' ? [0, 0.5] : [0];
  const lines = rows.map((row) => across(setback + row + paint.width / 2));
  const values = { setback };
  placer.layout.markings.push({
    ...slot.item,
    ...paint,
    colour: 'white',
    lines,
    edge: across(setback),
    values,
  });
}

function placeTactile(placer: Placer, approach: Approach, hand: Hand, line: number): void {
  const { standard, traffic } = placer.inputs;
  const { pedestrianCategory } = traffic;
  if (approach.footway[hand] === 0) return;
  const busy = pedestrianCategory === 'A' || pedestrianCategory === 'B';
  const want = busy ? required(TACTILE.clauses) : standard === 'gb' ? usual(TACTILE.clauses) : OFFERED;
  const slot = placer.roadside(approach, 'tactile', hand, 'tactile threshold', want);
  if (!slot) return;
  const { setback = line + 0.4 } = slot.set;
  const [inner, outer] = [approach.across(hand), approach.outerEdge(hand)];
  const far = setback + TACTILE_DEPTH;
  const outline = [
    approach.at(setback, inner),
    approach.at(setback, outer),
    approach.at(far, outer),
    approach.at(far, inner),
  ];
  placer.layout.areas.push({ ...slot.item, kind: 'tactile-paving', outline, values: { setback } });
}

function placePedestrianLines(placer: Placer, approach: Approach, nearest: (hand: Hand) => number): void {
  const { standard, traits } = placer.inputs;
  // In Britain they are not used where the whole width is closed.
  const marked = standard === 'ie' || traits.closure === 'half-barriers' || traits.closure === 'none';
  for (const hand of HANDS) {
    const span = marked && pedestrianSpan(placer, approach, hand);
    const want = required(cite('2.320', '5.18.8.2'), 'give-way-line');
    const slot = span && placer.roadside(approach, 'pedestrian-line', hand, 'pedestrian line', want);
    let setback = nearest(hand);
    if (slot) {
      setback = slot.set.setback ?? approach.clearBy(GIVE_WAY_LINE.fromRail, ...span, setback);
      paintLine(placer, approach, slot, PEDESTRIAN[standard], setback, span);
    }
    if (traits.closure !== 'gates') placeTactile(placer, approach, hand, setback);
  }
}

/** Places the stop line and the lines for people on foot, and gives the stop line's setback. */
export function placeStopLine(placer: Placer, approach: Approach, { mounts, stopLine }: Signals): number {
  const { side, name } = approach;
  const { standard } = placer.inputs;
  const slot = placer.slot(
    `stop-line.${side}`,
    `${name} stop line`,
    required(STOP_LINE.clauses, 'stop-line'),
    side,
  );
  const setback = slot?.set.setback ?? stopLine;
  const paint: Paint = {
    kind: 'stop-line',
    width: STOP_LINE.width,
    diagram: standard === 'gb' ? '1001' : 'TSM 7.1',
  };
  if (slot) paintLine(placer, approach, slot, paint, setback, stopLineSpan(placer, approach));
  placePedestrianLines(placer, approach, (hand) =>
    standard === 'ie' && hand === 'left' ? setback : mounts[hand].setback + GIVE_WAY_LINE.beforeSignal,
  );
  return setback;
}

function placeTriangle(placer: Placer, approach: Approach, line: number, [from, to]: Span): void {
  const { side, name } = approach;
  const slot = placer.slot(
    `triangle.${side}`,
    `${name} give way triangle`,
    required(GIVE_WAY_LINE.vehicle),
    side,
  );
  if (!slot) return;
  const { setback = line + 2.8 } = slot.set;
  const middle = (from + to) / 2;
  const corner = approach.at(setback, middle - 0.625);
  const outline = [corner, approach.at(setback, middle + 0.625), approach.at(setback + 3.75, middle), corner];
  const paint = { kind: 'arrow', width: 0.15, colour: 'white', diagram: '1023' } as const;
  placer.layout.markings.push({ ...slot.item, ...paint, lines: [outline], values: { setback } });
}

/** At an open crossing the lines for vehicles and for people on foot make one line across the whole road. */
export function placeGiveWayLine(placer: Placer, approach: Approach): number {
  const { side, name } = approach;
  const want = required(GIVE_WAY_LINE.vehicle, 'give-way-line');
  const slot = placer.slot(`give-way-line.${side}`, `${name} give way line`, want, side);
  const clearance = Math.max(GIVE_WAY_LINE.fromRail, placer.inputs.structureGauge);
  const setback =
    slot?.set.setback ?? approach.clearBy(clearance, approach.outerEdge('left'), approach.outerEdge('right'));
  const span = stopLineSpan(placer, approach);
  if (slot) paintLine(placer, approach, slot, GIVE_WAY, setback, span);
  placePedestrianLines(placer, approach, () => setback);
  placeTriangle(placer, approach, setback, span);
  return setback;
}
