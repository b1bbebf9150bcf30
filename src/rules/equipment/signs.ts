import { counted, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { resetEquipment } from '../../site/layout/edits.ts';
import { allEquipment, equipmentPoints, type Fence, type Post } from '../../site/layout/equipment.ts';
import { electrificationOf } from '../../site/layout/inputs.ts';
import { cite } from '../../standards/clause.ts';
import { DECISION_SIGN, ROADSIDE, SIGNAL_CLEARANCE } from '../../standards/signals.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { absences, automatic, equipmentRule, type Scheme } from './scheme.ts';
import { postClearance } from './structure-gauge.ts';
import { judgeToRail } from './to-rail.ts';

/** Half the depth of a usual plate. */
const PLATE_DROP = 0.3;

function intrusionsOf(scheme: Scheme, item: Post | Fence): Outcome[] {
  const inner = item.values.offset! - ('width' in item ? item.width / 2 : 0);
  const footway = scheme.approaches[item.side!].footway[item.hand!];
  const shared = {
    of: item,
    fix: () => automatic(scheme, 'Move it to the verge', [item], 'offset', 'width'),
    evidence: [{ kind: 'point' as const, at: equipmentPoints(item)[0]! }],
  };
  if (!within(inner, { min: 0 })) {
    const way = scheme.traits.way === 'path' ? 'path' : 'carriageway';
    const says = (value: string): string => `${item.name} stands ${value.replace('-', '')} into the ${way}`;
    const working = worked('Offset − half its width', { Offset: item.values.offset! });
    return [
      judge({
        ...shared,
        measured: inner,
        limits: { min: 0 },
        needs: 'it should stand clear',
        format: millimetres,
        says,
        cure: (by) => `Move it at least ${by} outward.`,
        working,
      }),
    ];
  }
  const [headroom, limits] = [
    item.kind === 'fence' ? 0 : item.height - PLATE_DROP,
    { min: SIGNAL_CLEARANCE.overFootway.min },
  ];
  if (within(inner, { min: footway }) || within(headroom, limits)) return [];
  const says = (value: string): string => `${item.name} is over the footway, with ${value} of headroom`;
  const working = worked('Height − half the depth of a plate', { Height: item.height });
  return [
    judge({
      ...shared,
      measured: headroom,
      limits,
      outside: 'review',
      says,
      cure: () => 'Move it behind the footway, or raise it.',
      working,
    }),
  ];
}

export const roadsideClearance = equipmentRule({
  id: 'roadside-clearance',
  title: 'Signs and posts clear of the road',
  group: 'Road, signals and markings',
  summary:
    'Signs, telephones, lights and fences stand clear of the carriageway or path. One over a footway with less than 2.1 m of headroom asks for review.',
  clauses: ROADSIDE.clauses,
  check: (scheme) => {
    const { posts, fences } = scheme.layout;
    const items = [...posts.filter(({ side, kind }) => side && kind !== 'road-signal'), ...fences];
    const found = items.flatMap((item) => intrusionsOf(scheme, item));
    return found.length > 0 || items.length === 0
      ? found
      : [{ status: 'pass', message: 'Every sign, post and fence stands clear of the way.' }];
  },
});

export const decisionSign = equipmentRule({
  id: 'decision-sign',
  title: 'Sign at the decision point',
  group: 'Road, signals and markings',
  summary: 'The sign that says how to cross is no nearer the rails than a decision point may be: 2 m or 3 m.',
  clauses: DECISION_SIGN.clauses,
  needsWidth: 'position',
  check: (scheme) =>
    scheme.layout.posts
      .filter(({ id }) => id.endsWith('.instructions'))
      .map((item) =>
        judgeToRail(scheme, {
          item,
          clearance: postClearance(scheme.crossing, item),
          min: scheme.decision!.clearance,
        }),
      ),
});

const PROVISION = cite('2.26, 2.292–2.313', '5.15–5.18');

export const requiredEquipment = equipmentRule({
  id: 'required-equipment',
  title: 'Required signs and equipment',
  group: 'Road, signals and markings',
  summary:
    'Removing a barrier, gate, sign, telephone, light, marking or fence that the type needs fails. Removing one that it normally has asks for review.',
  clauses: PROVISION,
  check: (scheme) => {
    const { layout, crossing } = scheme;
    const missing = absences(scheme);
    if (missing.length > 0 || layout.absent.some(({ removed }) => removed?.without)) return missing;
    const assumptions = crossing.tracks
      .filter((track) => electrificationOf(track) === undefined)
      .map(({ name, index }) => ({
        label: `Electrification of ${name}`,
        value: 'none',
        path: ['tracks', index, 'electrification'],
      }));
    const message = `Nothing that this type needs has been removed; the layout has ${counted(allEquipment(layout).length, 'item')}.`;
    return [{ status: 'pass', message, assumptions }];
  },
});

export const unusedOverride = equipmentRule({
  id: 'unused-override',
  title: 'Unused change to equipment',
  group: 'Road, signals and markings',
  summary:
    'A change to an item that this crossing does not have is kept, in case the type changes back, and asks for review: it has not been checked.',
  clauses: PROVISION,
  check: ({ layout, traits }) =>
    layout.dormant.map((id): Outcome => {
      const addable = layout.absent.find((absent) => absent.id === id);
      return {
        status: 'review',
        item: id,
        message: `A change is stored for ${addable ? `"${addable.name}"` : id}, but this ${traits.short} has no such item, so it has no effect and is not checked.`,
        cure: addable
          ? 'Add the item to the crossing, or discard the change.'
          : 'Discard the change, unless the type is to change back.',
        fix: { label: 'Discard the change', edits: resetEquipment(id) },
      };
    }),
});
