import { metres, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { HANDS, type Closure, type Hand } from '../../site/layout/equipment.ts';
import { gatePosts, spanOf } from '../../site/layout/leaf.ts';
import { GATE_POSITION, GATEWAY, WICKET } from '../../standards/barriers.ts';
import type { Outcome } from '../rule.ts';
import { coverOf } from './cover.ts';
import { judge, worked } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';

const postOffsets = (scheme: Scheme, side: Side): Record<Hand, number> | undefined =>
  gatePosts(scheme.approaches[side], closuresOf(scheme, 'gate', side).map(spanOf));

function gatewayOf(scheme: Scheme, side: Side): Outcome[] {
  const posts = postOffsets(scheme, side);
  if (!posts) return [];
  const approach = scheme.approaches[side];
  const { name, half } = approach;
  const gates = closuresOf(scheme, 'gate', side);
  const at = (hand: Hand, offset: number): Closure['pivot'] =>
    approach.at(gates[0]!.values.setback!, approach.across(hand, offset));
  const shared = {
    side,
    fix: () => automatic(scheme, 'Fit gates of the right width', gates, 'offset', 'length'),
  };
  const clear = judge({
    ...shared,
    measured: 2 * half + posts.left + posts.right,
    limits: { min: 2 * half + 2 * GATEWAY.eachSide },
    says: (value) => `${name} gateway is ${value} wide`,
    cure: (by) => `Widen it by at least ${by}.`,
    working: worked('Between the gate posts; the carriageway + 450 mm each side', {
      'Carriageway width': 2 * half,
    }),
    span: [at('left', posts.left), at('right', posts.right)],
  });
  const margins = HANDS.map((hand) =>
    judge({
      ...shared,
      part: hand,
      measured: posts[hand],
      limits: { min: GATEWAY.eachSide },
      format: millimetres,
      says: (_, signed) => `${name} ${hand} gate post is ${signed('outside', 'inside')} the carriageway`,
      cure: (by) => `Move it at least ${by} outward.`,
      working: worked("From the carriageway's edge to the face of the post"),
      span: [at(hand, 0), at(hand, posts[hand])],
    }),
  );
  return [clear, ...margins, ...coverOf(scheme, side, 'gate', GATEWAY.cover[scheme.standard])];
}

function alike(
  scheme: Scheme,
  kind: 'gate' | 'wicket',
  widths: (number | undefined)[],
  clause?: string,
): Outcome[] {
  const [start, end] = widths;
  if (start === undefined || end === undefined) return [];
  const closures = closuresOf(scheme, kind);
  const title = kind === 'gate' ? 'gateways' : 'wickets';
  const part = `${title}:alike`;
  if (within(start, { min: end, max: end }))
    return [
      {
        status: 'pass',
        item: part,
        clause,
        message: `The ${title} are the same width on both sides of the railway.`,
      },
    ];
  const side =
    closures.find(({ id }) => automatic(scheme, '', [{ id }], 'offset', 'length'))?.side ?? 'start';
  const [own, other] = side === 'start' ? [start, end] : [end, start];
  return [
    judge({
      side,
      part,
      clause,
      measured: own,
      limits: { min: other, max: other },
      needs: `it should match the ${metres(other, { min: own })} across the railway`,
      says: (value) => `${scheme.approaches[side].name} ${title.slice(0, -1)} is ${value} wide`,
      cure: () => 'Make them the same width.',
      fix: () => automatic(scheme, 'Make them the same', closures, 'offset', 'length'),
      working: worked('The clear width on each side', {
        [scheme.approaches.start.name]: start,
        [scheme.approaches.end.name]: end,
      }),
      evidence: closures.map(({ pivot }) => ({ kind: 'point', at: pivot })),
    }),
  ];
}

function wicketOf(scheme: Scheme, wicket: Closure): Outcome {
  return judge({
    of: wicket,
    clause: WICKET.clauses[scheme.standard],
    measured: wicket.values.length!,
    limits: { min: scheme.type === 'bridleway' ? WICKET.bridleway : WICKET.min },
    says: (value) => `${wicket.name} is ${value} wide`,
    cure: (by) => `Widen it by at least ${by}.`,
    fix: () => automatic(scheme, 'Fit a wicket of the right width', [wicket], 'length'),
    working: worked('From hinge to latch'),
    span: [wicket.pivot, wicket.tip],
  });
}

/** A path's wicket must lie across its centre line, where the decision point is. */
function offPath(scheme: Scheme, wicket: Closure): Outcome[] {
  const { offset, length } = spanOf(wicket);
  const toCentre = scheme.approaches[wicket.side!].half + offset;
  if (scheme.traits.closure !== 'wickets' || within(toCentre, { min: 0, max: length })) return [];
  return [
    {
      status: 'review',
      side: wicket.side,
      item: `${wicket.id}:path`,
      clause: WICKET.alike[scheme.standard],
      message: `${wicket.name} does not lie across the path's centre line, from which sighting is measured.`,
      cure: 'Centre it on the path, or redraw the path through it.',
      fix: automatic(scheme, 'Centre it on the path', [wicket], 'offset'),
      evidence: [{ kind: 'point', at: wicket.pivot }],
    },
  ];
}

/** A wicket beside the road must have its twin straight across the railway. */
function unpaired(scheme: Scheme): Outcome[] {
  const wickets = closuresOf(scheme, 'wicket');
  if (scheme.traits.closure !== 'gates') return [];
  return wickets
    .filter((wicket) => !wickets.some(({ side, hand }) => side !== wicket.side && hand !== wicket.hand))
    .map(({ id, name, side, pivot }) => ({
      status: 'review',
      side,
      item: `${id}:pair`,
      clause: WICKET.clauses[scheme.standard],
      message: `${name} has no wicket across the railway on the same side of the carriageway.`,
      cure: 'Add one there, or remove this one.',
      evidence: [{ kind: 'point', at: pivot }],
    }));
}

function check(scheme: Scheme): Outcome[] {
  const wickets = closuresOf(scheme, 'wicket');
  const known = scheme.crossing.road.width !== undefined;
  const gated = SIDES.filter((side) => postOffsets(scheme, side));
  const unknown = gated.map((side): Outcome => ({
    status: 'incomplete',
    side,
    message: `${scheme.approaches[side].name} gateway cannot be checked: the road's width is not given.`,
    cure: 'Give the width.',
  }));
  const gateways = SIDES.map((side) => {
    const posts = postOffsets(scheme, side);
    return posts && 2 * scheme.approaches[side].half + posts.left + posts.right;
  });
  const onPath = SIDES.map((side) =>
    scheme.traits.closure === 'wickets' ? closuresOf(scheme, 'wicket', side)[0]?.values.length : undefined,
  );
  return [
    ...(known
      ? [...gated.flatMap((side) => gatewayOf(scheme, side)), ...alike(scheme, 'gate', gateways)]
      : unknown),
    ...wickets.flatMap((wicket) => [wicketOf(scheme, wicket), ...offPath(scheme, wicket)]),
    ...alike(scheme, 'wicket', onPath, WICKET.alike[scheme.standard]),
    ...unpaired(scheme),
  ];
}

export const gateway = equipmentRule({
  id: 'gateway',
  title: 'Gateway',
  group: 'Barriers and gates',
  summary:
    'A gateway is the carriageway plus 450 mm on each side, the same on both sides of the railway, and its gates close the whole carriageway. A wicket is at least 1 m wide, or 1.5 m on a bridleway.',
  clauses: GATEWAY.clauses,
  check,
});

function positionOf(scheme: Scheme, gate: Closure): Outcome {
  const approach = scheme.approaches[gate.side!];
  const [setback, decision] = [gate.values.setback!, scheme.decision!.setback[gate.side!]];
  return judge({
    of: gate,
    measured: setback - decision,
    limits: { min: 0 },
    needs: 'it should be no nearer than that point',
    outside: scheme.standard === 'gb' ? 'review' : 'fail',
    says: (_, signed) => `${gate.name} is ${signed('outside', 'nearer the railway than')} the decision point`,
    cure: (by) => `Move it at least ${by} back.`,
    fix: () =>
      automatic(
        scheme,
        'Move it to the decision point',
        scheme.layout.closures.filter(({ side }) => side === gate.side),
        'setback',
      ),
    working: worked("The gate's setback − the decision point's", {
      Gate: setback,
      'Decision point': decision,
    }),
    span: [approach.at(decision, 0), approach.at(setback, 0)],
  });
}

export const gatePosition = equipmentRule({
  id: 'gate-position',
  title: 'Gate and decision point',
  group: 'Barriers and gates',
  summary:
    'The gates of an Irish user worked crossing are no nearer the railway than the decision point. A bridleway gate that is nearer asks for review.',
  clauses: GATE_POSITION.clauses,
  check: (scheme) => {
    const applies = scheme.type === (scheme.standard === 'gb' ? 'bridleway' : 'uwc');
    const gates = closuresOf(scheme, scheme.type === 'uwc' ? 'gate' : 'wicket');
    return applies ? gates.map((gate) => positionOf(scheme, gate)) : [];
  },
});
