import { within } from '../../findings/limits.ts';
import { setbackAtChainage } from '../../site/clearance.ts';
import type { Marking, Post } from '../../site/layout/equipment.ts';
import { CENTRE_MARKING } from '../../standards/markings.ts';
import { USER_AIDS } from '../../standards/signals.ts';
import type { Outcome } from '../rule.ts';
import { SETTING_OUT } from './centre-marking.ts';
import { judge, worked } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

const isAid = ({ id }: Post): boolean => /^(light|telephone)\.\w+\.left$|\.(instructions|lights)$/.test(id);

/** Sighting gives credit for lights and telephones, which is only due if a waiting user has them at hand. */
function reachOf(scheme: Scheme, post: Post): Outcome {
  const { crossing, layout, decision, structureGauge } = scheme;
  const [side, hand] = [post.side!, post.hand!];
  const approach = scheme.approaches[side];
  const { setback, offset } = post.values as Required<Post['values']>;
  const line = setbackAtChainage(crossing, side, layout.lines[side]);
  // On a skew the rails may keep a post further back than the users.
  const [inner, outer] = [0, offset + post.width / 2].map((from) => approach.across(hand, from));
  const nearest = approach.clearBy(Math.max(decision!.clearance, structureGauge), inner!, outer, line);
  const [back, aside] = [setback - nearest, offset - approach.footway[hand]];
  return judge({
    of: post,
    measured: Math.max(back, aside),
    limits: { max: USER_AIDS.reach },
    outside: 'review',
    says: (value) =>
      `${post.name} is ${value} ${back > aside ? 'behind where users wait' : 'from the edge of the way'}`,
    cure: (by) => `Move it at least ${by} nearer, where a waiting user can see and use it.`,
    fix: () => automatic(scheme, 'Move it to its usual place', [post], 'setback', 'offset'),
    working: worked('The greater of its distance behind its nearest possible place, and beside the way', {
      Setback: setback,
      'Nearest place': nearest,
      Offset: offset,
    }),
    evidence: [{ kind: 'point', at: post.at }],
  });
}

export const userAids = equipmentRule({
  id: 'user-aids',
  title: 'Lights, telephones and instructions at hand',
  group: 'Road, signals and markings',
  summary:
    'Where users decide for themselves, a light, telephone or instruction sign more than 3 m behind where they wait, or 3 m from the way, asks for review.',
  clauses: USER_AIDS.clauses,
  check: (scheme) =>
    (scheme.decision ? scheme.layout.posts.filter(isAid) : [])
      .map((post) => reachOf(scheme, post))
      .filter(({ status }) => status !== 'pass'),
});

function edgeOf(scheme: Scheme, line: Marking): Outcome[] {
  const footway = line.id.startsWith('footway-line');
  const measured = line.values.offset! - (footway ? scheme.crossing.road.footways[line.hand!] : 0);
  const limits = { min: -SETTING_OUT, max: SETTING_OUT };
  if (within(measured, limits)) return [];
  return [
    judge({
      of: line,
      measured,
      limits,
      outside: 'review',
      says: (_, signed) =>
        `${line.name} is ${signed('outside', 'inside')} the edge of the ${footway ? 'footway' : 'carriageway'}`,
      cure: () => 'Move it to the edge, or give the width that it marks.',
      fix: () => automatic(scheme, 'Move it to the edge', [line], 'offset'),
      working: worked('Across the road, to the middle of the line', { Offset: line.values.offset! }),
      evidence: [{ kind: 'stretch', state: 'measured', points: line.lines[0]! }],
    }),
  ];
}

export const edgeMarking = equipmentRule({
  id: 'edge-marking',
  title: 'Edge lines',
  group: 'Road, signals and markings',
  summary:
    'A line more than 250 mm from the edge of the carriageway or footway that it marks asks for review.',
  clauses: CENTRE_MARKING.edges,
  check: (scheme) =>
    scheme.layout.markings.filter(({ kind }) => kind === 'edge-line').flatMap((line) => edgeOf(scheme, line)),
});
