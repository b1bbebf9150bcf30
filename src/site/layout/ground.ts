import type { Point } from '../../../geometry/vector.ts';
import { within } from '../../findings/limits.ts';
import { outward, SIDES, type Side } from '../../project/terms.ts';
import { cite } from '../../standards/clause.ts';
import { CROSSING_SURFACE, PATH_FENCES, TRESPASS_GUARDS } from '../../standards/road.ts';
import { offsetTowards } from '../clearance.ts';
import type { Track } from '../site.ts';
import { flankName, type Approach } from './approach.ts';
import { alongRoad } from './centre-markings.ts';
import { HANDS, otherHand, type Hand } from './equipment.ts';
import { trackItemId } from './ids.ts';
import type { Inputs } from './inputs.ts';
import { GATE_POST_RADIUS, gatePosts, spanOf } from './leaf.ts';
import { OFFERED, required, usual, type Placer, type Want } from './placer.ts';

// Hands and `across` here are as seen facing rising chainage, unless an approach is named.

const RAIL_HEAD = 0.07;
const PANEL_WIDTH = 0.6;
/** The panels of tracks whose centres are no further apart than this meet between them, unless made narrower than usual. */
const SIX_FOOT = 4.5;
/** A fence stands this far outside the structure gauge. */
const FENCE_MARGIN = 0.2;
const FENCE = { height: 1.2, length: 4 };

const mirrored = (side: Side, hand: Hand): Hand => (side === 'start' ? hand : otherHand(hand));

/** How far the surface must reach beyond the carriageway on one hand. */
function surfaceReach({ crossing, traits, type }: Inputs, hand: Hand): number {
  const footway = crossing.road.footways[hand];
  const madeUp = traits.way !== 'path' && (footway === 0 || type === 'mcg');
  return madeUp ? Math.max(footway, CROSSING_SURFACE.margin) : footway;
}

/** The least by which the surface reaches beyond the carriageway, and what a user worked crossing's gate posts ask. */
export function surfaceMargins(
  inputs: Inputs,
  { layout, approaches }: Pick<Placer, 'layout' | 'approaches'>,
): { usual: number; needed: number } {
  const least = Math.min(...HANDS.map((hand) => surfaceReach(inputs, hand)));
  const posts = (inputs.type === 'uwc' ? SIDES : []).flatMap((side) => {
    const gates = layout.closures.filter((closure) => closure.side === side && closure.kind === 'gate');
    return Object.values(gatePosts(approaches[side], gates.map(spanOf)) ?? {});
  });
  return { usual: least, needed: Math.max(least, ...posts) };
}

/** Where a line along the road is `clearance` from one track's centre, on one side of it. */
function corner(approach: Approach, track: Track, across: number, clearance: number): Point {
  const { side, crossing } = approach;
  const lateral = -outward(side) * across;
  const spare = (setback: number): number =>
    offsetTowards(track, side, approach.at(setback, lateral)) - clearance;
  // Start from the far side of the track, where the line is sure to be short of the place.
  const centre = (track.roadChainage - crossing.rails[side]) * outward(side);
  const start = centre - Math.min(60, (1.5 * Math.abs(across)) / Math.abs(Math.tan(track.skew)));
  return approach.at(approach.least(spare, start), lateral);
}

/** Places one track's panels, and gives the track chainages between which the road lies. */
function placePanel(placer: Placer, track: Track): Record<Side, number> {
  const { inputs, approaches } = placer;
  const want = inputs.traits.way === 'path' && inputs.type === 'footpath' ? usual : required;
  const clauses = inputs.traits.way === 'path' ? cite('2.209', '5.14.3.4') : cite('2.206, 2.208', '5.14.3');
  const slot = placer.slot(
    trackItemId('panel', track.index),
    `${track.name} surface panels`,
    want(clauses, 'crossing-surface'),
  );
  const margins = surfaceMargins(inputs, placer);
  const { width = PANEL_WIDTH, offset = margins.needed - margins.usual } = slot?.set ?? {};
  const own = inputs.crossing.gauge / 2 + RAIL_HEAD + width;
  const reachOn = (side: Side): number => {
    const gaps = inputs.crossing.tracks.map((other) => offsetTowards(track, side, other.point));
    const next = Math.min(...gaps.filter((gap) => gap > own));
    return next <= SIX_FOOT && width >= PANEL_WIDTH ? Math.max(own, next / 2) : own;
  };
  const reach = { start: reachOn('start'), end: reachOn('end') };
  const edges = SIDES.map((side) =>
    HANDS.map((hand) => {
      const across = approaches.start.across(hand, surfaceReach(inputs, hand) + offset);
      return track.alignment.project(corner(approaches[side], track, across, reach[side])).chainage;
    }),
  ) as [[number, number], [number, number]];
  const along = (side: Side, from: number, to: number): Point[] =>
    track.alignment
      .tessellate({ from, to, offset: track.endSign * outward(side) * reach[side] })
      .map(({ x, y }) => ({ x, y }));
  if (slot) {
    const outline = [...along('start', edges[0][0], edges[0][1]), ...along('end', edges[1][1], edges[1][0])];
    placer.layout.areas.push({ ...slot.item, kind: 'panel', outline, values: { offset, width } });
  }
  return { start: Math.min(...edges.flat()), end: Math.max(...edges.flat()) };
}

function guardWant({ crossing, standard, traits, type, trespassRisk }: Inputs): Want {
  const thirdRail = crossing.tracks.some(({ spec }) => spec.electrification === 'third-rail');
  // Staff's gates may fence the railway off, which only an engineer can say.
  if (type === 'mcg') return usual(TRESPASS_GUARDS.clauses, 'trespass-guards');
  if (thirdRail || trespassRisk || (standard === 'ie' && traits.way === 'road'))
    return required(TRESPASS_GUARDS.clauses, 'trespass-guards');
  return traits.way === 'path' ? 'optional' : usual(TRESPASS_GUARDS.clauses, 'trespass-guards');
}

/** The chainage at which a line along the road meets the boundary fence. */
function atBoundary({ inputs, approaches }: Placer, side: Side, across: number): number {
  const approach = approaches[side];
  const start = -Math.min(
    60,
    (1.5 * Math.abs(across)) / Math.abs(Math.tan(inputs.crossing.outerTrack[side].skew)),
  );
  const lateral = -outward(side) * across;
  return approach.chainage(approach.clearBy(inputs.structureGauge + FENCE_MARGIN, lateral, lateral, start));
}

/** The boundary line on one side, from one chainage of the outer track to another. */
function boundary({ inputs }: Placer, side: Side, from: number, to: number): Point[] {
  const track = inputs.crossing.outerTrack[side];
  const offset =
    track.endSign * outward(side) * (inputs.crossing.gauge / 2 + inputs.structureGauge + FENCE_MARGIN);
  return track.alignment.tessellate({ from, to, offset, tolerance: 0.01 }).map(({ x, y }) => ({ x, y }));
}

function placeGuard(placer: Placer, hand: Hand, edge: number): boolean {
  const { crossing } = placer.inputs;
  const name = `${flankName(crossing, hand)} trespass guard`;
  const slot = placer.slot(`guard.${hand}`, name, guardWant(placer.inputs), undefined, hand);
  if (!slot) return false;
  const { offset = 0, length = TRESPASS_GUARDS.min } = slot.set;
  const flank = (beyond: number, first: Side, last: Side): Point[] => {
    const across = placer.approaches.start.across(hand, edge + offset + beyond);
    return alongRoad(crossing, atBoundary(placer, first, across), atBoundary(placer, last, across), across);
  };
  const outline = [...flank(0, 'start', 'end'), ...flank(length, 'end', 'start')];
  placer.layout.areas.push({ ...slot.item, kind: 'trespass-guard', outline, values: { offset, length } });
  return true;
}

/** The end, on one hand, of the gates or barriers that close the whole way; a fence carries on from it. */
function closedEnd(
  { layout, inputs }: Placer,
  approach: Approach,
  hand: Hand,
): { setback: number; offset: number } | undefined {
  const closures = layout.closures.filter(({ side }) => side === approach.side);
  const ends = closures.flatMap((closure) => {
    const { offset, length, radius, hand: hung } = spanOf(closure);
    const setback = closure.values.setback!;
    if (hung === hand) return [{ setback, offset: offset + radius }];
    const alone = inputs.traits.closure !== 'half-barriers' && !closures.some((other) => other.hand === hand);
    return alone ? [{ setback, offset: length - offset - 2 * approach.half + GATE_POST_RADIUS }] : [];
  });
  const [end] = ends.toSorted((a, b) => b.offset - a.offset);
  // A fence does not follow a gate that the user has put inside the structure gauge.
  const clear =
    end &&
    within(approach.clearance(end.setback, approach.across(hand, end.offset)), {
      min: inputs.structureGauge,
    });
  return clear ? end : undefined;
}

/** From the gate or barrier along the road to the boundary, then along the railway past the guard. */
function placeFence(placer: Placer, approach: Approach, hand: Hand, edge: number, guarded: boolean): void {
  const { crossing, type, traits } = placer.inputs;
  const { side } = approach;
  const open = traits.way === 'path' && traits.closure === 'none';
  const want = guarded ? required(cite('2.193', '5.13.3.1')) : open ? 'optional' : OFFERED;
  const slot = placer.roadside(approach, 'fence', hand, 'fence', want);
  if (!slot) return;
  const between = traits.way === 'path' ? PATH_FENCES[type === 'bridleway' ? 'bridleway' : 'footpath'] : 0;
  const end = closedEnd(placer, approach, hand);
  const usualOffset = Math.max(edge, between / 2 - approach.half, end?.offset ?? -Infinity);
  const skew = Math.sin(crossing.outerTrack[side].skew);
  const { offset = usualOffset, height = FENCE.height } = slot.set;
  const { length = FENCE.length + (guarded ? TRESPASS_GUARDS.min / skew : 0) } = slot.set;

  const across = -outward(side) * approach.across(hand, offset);
  const turn = atBoundary(placer, side, across);
  const track = crossing.outerTrack[side];
  const from = track.alignment.project(crossing.road.alignment.pointAt(turn, across)).chainage;
  const away = Math.sign(across) * track.endSign;
  const closed = end && approach.chainage(end.setback);
  const wing =
    end && (closed! - turn) * outward(side) > -2 * FENCE_MARGIN
      ? [
          approach.at(end.setback, approach.across(hand, end.offset)),
          ...((closed! - turn) * outward(side) > 0
            ? alongRoad(crossing, closed!, turn, across).slice(0, -1)
            : []),
        ]
      : [];
  const line = [...wing, ...boundary(placer, side, from, from - away * length)];
  placer.layout.fences.push({
    ...slot.item,
    kind: 'fence',
    line,
    height,
    values: { offset, length, height },
  });
}

/** Places panels, guards and fences. */
export function placeGround(placer: Placer): void {
  const { inputs, layout } = placer;
  layout.extents = inputs.crossing.tracks.map((track) => placePanel(placer, track));
  const widened = Math.max(
    0,
    ...layout.areas.filter(({ kind }) => kind === 'panel').map(({ values }) => values.offset!),
  );
  for (const hand of HANDS) {
    const edge = surfaceReach(inputs, hand) + widened;
    const guarded = placeGuard(placer, hand, edge);
    for (const side of SIDES)
      placeFence(placer, placer.approaches[side], mirrored(side, hand), edge, guarded);
  }
}
