import { cite } from '../../standards/clause.ts';
import { GIVE_WAY_LINE, STOP_LINE } from '../../standards/markings.ts';
import { SIGNAL_CLEARANCE, SIGNAL_HEAD, SIGNAL_POSITION } from '../../standards/signals.ts';
import type { Approach } from './approach.ts';
import { HANDS, type Hand } from './equipment.ts';
import type { Inputs } from './inputs.ts';
import { required, type Placer, type Slot } from './placer.ts';
import { PLATE_WIDTH, standPost, vergeOffset } from './roadside.ts';
import { stopLineSpan } from './transverse-lines.ts';

/** Room for the barrier's machine between it and the signal's post. */
const BEFORE_BARRIER = 0.5;
const SIGNAL_HEIGHT = 2.6;

/** Where a signal's post stands, whether or not the signal is there: signs and lines are placed from it. */
export interface Mount {
  setback: number;
  offset: number;
}

export interface Signals {
  mounts: Record<Hand, Mount>;
  /** The setback at which the stop line belongs. */
  stopLine: number;
}

/** The greatest offset of a head whose nearest lens is within the limit. */
const furthestHead = (width: number): number => SIGNAL_CLEARANCE.lens.max + width / 2 - SIGNAL_HEAD.lensInset;

export const stopLineGap = ({ type }: Pick<Inputs, 'type'>): number =>
  type === 'aocl' ? STOP_LINE.noBarriers : STOP_LINE.usual;

interface Head {
  slot?: Slot;
  offset: number;
  foot: number;
  /** The least setback at which head, post and plates clear the structure gauge. */
  nearest: number;
}

function headOf(placer: Placer, approach: Approach, hand: Hand, slot?: Slot): Head {
  const verge = vergeOffset(approach, hand);
  const { width = SIGNAL_HEAD.width } = slot?.set ?? {};
  const offset = slot?.set.offset ?? Math.min(verge, furthestHead(width));
  // The post stays out of the road and the footway, and a bracket carries the head.
  const foot = offset >= approach.footway[hand] + PLATE_WIDTH / 2 ? offset : verge;
  const inner = approach.across(hand, Math.min(offset - width / 2, foot - PLATE_WIDTH / 2));
  const outer = approach.across(hand, Math.max(offset + width / 2, foot + PLATE_WIDTH / 2));
  return { slot, offset, foot, nearest: approach.clearBy(placer.inputs.structureGauge, inner, outer) };
}

function standSignal(
  placer: Placer,
  approach: Approach,
  { slot, offset, foot }: Head,
  setback: number,
): Mount {
  if (!slot) return { setback, offset: foot };
  const post = standPost(placer, approach, slot, {
    kind: 'road-signal',
    diagram: placer.inputs.standard === 'gb' ? '3014' : 'Fig 8',
    setback,
    offset,
    height: SIGNAL_HEIGHT,
    width: SIGNAL_HEAD.width,
  });
  const placed = post.values.setback!;
  if (foot !== offset) post.foot = approach.at(placed, approach.across(slot.item.hand!, foot));
  return { setback: placed, offset: foot };
}

/** A further signal that the user added, for a side road. */
export function standExtraSignal(placer: Placer, approach: Approach, slot: Slot, setback: number): void {
  const head = headOf(placer, approach, slot.item.hand!, slot);
  standSignal(placer, approach, head, Math.max(head.nearest, setback));
}

/**
 * Places one side's road signals, if it has any. `close` places the barriers or gates, which must be no nearer
 * the railway than it is told if the signals are to fit, and gives their setback.
 */
export function placeSignals(
  placer: Placer,
  approach: Approach,
  close: (nearest: number) => number | undefined,
): Signals | undefined {
  const { standard, traits, structureGauge } = placer.inputs;
  const fitted = traits.roadSignals || placer.inputs.overrides[`signal.${approach.side}.left`]?.present;
  const primary = traits.roadSignals ? required(SIGNAL_POSITION.primary, 'signal-position') : 'optional';
  const leftSlot = placer.roadside(approach, 'signal', 'left', 'road signal', primary);
  if (!fitted) return void close(0);
  const duplicate = required(SIGNAL_POSITION.duplicate, 'signal-position');
  const rightSlot = placer.roadside(approach, 'signal', 'right', 'road signal', duplicate);
  const [left, right] = [
    headOf(placer, approach, 'left', leftSlot),
    headOf(placer, approach, 'right', rightSlot),
  ];

  const gap = stopLineGap(placer.inputs);
  const most = SIGNAL_POSITION.beforeBarrier[standard];
  const lineClearance = Math.max(structureGauge, GIVE_WAY_LINE.fromRail);
  // No signal may stand before the stop line, so at an acute crossing the duplicate pushes all the rest back.
  const nearestLine = approach.clearBy(lineClearance, ...stopLineSpan(placer, approach), right.nearest);
  const wanted = Math.max(left.nearest, nearestLine - gap);
  const barrier = close(Math.max(0, wanted - most));
  const besideBarrier =
    barrier === undefined ? wanted : Math.min(barrier + most, Math.max(barrier + BEFORE_BARRIER, wanted));
  const primaryMount = standSignal(placer, approach, left, Math.max(left.nearest, besideBarrier));
  // A vehicle may draw up level with the duplicate, so the lane beside it must be clear of trains too.
  const level = approach.clearBy(
    structureGauge,
    approach.half,
    0,
    Math.max(right.nearest, primaryMount.setback),
  );
  const duplicateMount = standSignal(placer, approach, right, level);
  return {
    mounts: { left: primaryMount, right: duplicateMount },
    stopLine: Math.max(nearestLine, primaryMount.setback + gap),
  };
}

/** Signals for people on foot, on the road signals' posts. Pedestrian category A must have them. */
export function placePedestrianSignals(placer: Placer, approach: Approach, { mounts }: Signals): void {
  const { standard, traits, traffic } = placer.inputs;
  const { pedestrianCategory, vulnerable } = traffic;
  const automatic = traits.closure !== 'full-barriers';
  const needed =
    standard === 'gb'
      ? pedestrianCategory === 'A' && traits.roadSignals
      : traits.roadSignals && automatic && (pedestrianCategory === 'A' || vulnerable);
  for (const hand of HANDS) {
    const want = needed && approach.footway[hand] > 0 ? required(cite('table 3', '5.12.4.1')) : 'optional';
    const slot = placer.roadside(approach, 'pedestrian-signal', hand, 'pedestrian signal', want);
    const diagram = standard === 'gb' ? '4006' : undefined;
    const stand = { ...mounts[hand], kind: 'pedestrian-signal', diagram, height: 3.3, width: 0.3 } as const;
    if (slot) standPost(placer, approach, slot, stand);
  }
}
