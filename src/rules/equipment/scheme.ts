import { type Assumption, type Fix } from '../../findings/finding.ts';
import { metres } from '../../findings/format.ts';
import { recent } from '../../project/cache.ts';
import type { Override } from '../../project/schema/equipment.ts';
import type { Side } from '../../project/terms.ts';
import { assumedGauge, assumedStructureGauge } from '../../site/assumed.ts';
import { Approach } from '../../site/layout/approach.ts';
import { resetEquipment, setEquipment } from '../../site/layout/edits.ts';
import type { Absent, Closure, Item, Layout } from '../../site/layout/equipment.ts';
import { inputsOf, type Inputs } from '../../site/layout/inputs.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { fromName } from '../../site/names.ts';
import type { Site } from '../../site/site.ts';
import type { Outcome, Rule } from '../rule.ts';

/** All that a rule about equipment may read, so that its findings hold for as long as this does. */
export interface Scheme extends Inputs {
  layout: Layout;
  approaches: Record<Side, Approach>;
  assumed: { gauge: Assumption; structureGauge: Assumption };
}

// Strong caches of a few entries: under weak ones, every frame of a drag outlives a garbage collection.
const kept = recent((_inputs: Inputs): { scheme?: Scheme } => ({}), 1);

function schemeOf(site: Site): Scheme {
  const inputs = inputsOf(site);
  return (kept(inputs).scheme ??= {
    ...inputs,
    layout: layoutOf(site),
    approaches: { start: new Approach(site.crossing, 'start'), end: new Approach(site.crossing, 'end') },
    assumed: { gauge: assumedGauge(site), structureGauge: assumedStructureGauge(site) },
  });
}

export const closuresOf = ({ layout }: Scheme, kind: Closure['kind'], side?: Side): Closure[] =>
  layout.closures.filter((closure) => closure.kind === kind && (!side || closure.side === side));

/** A fix that hands these values of these items back to automatic placing, if the user set any. */
export function automatic(
  { overrides }: Scheme,
  label: string,
  items: readonly (Pick<Item, 'id'> | undefined)[],
  ...keys: (keyof Override)[]
): Fix | undefined {
  const edits = items.flatMap((item) =>
    keys.flatMap((key) =>
      item && overrides[item.id]?.[key] !== undefined ? setEquipment(item.id, { [key]: undefined }) : [],
    ),
  );
  return edits.length > 0 ? { label, edits } : undefined;
}

const WITHOUT = {
  fail: 'but this crossing needs',
  review: 'though a crossing like this normally has',
  incomplete: 'and without traffic counts it is not known whether this crossing needs',
};

function absence({ id, name, side, removed }: Absent): Outcome {
  const status = removed!.without!;
  const [has, it] = /[^s]s$/.test(name) ? ['have', 'them'] : ['has', 'it'];
  return {
    status,
    side,
    item: id,
    clause: removed!.clause,
    message: `${name} ${has} been removed, ${WITHOUT[status]} ${it}.`,
    cure: `Put ${it} back${status === 'incomplete' ? ', or give the counts' : ''}.`,
    fix: { label: `Put ${it} back`, edits: resetEquipment(id) },
  };
}

/** The findings for removed items that a rule answers for; with no rule, those that no other does. */
export const absences = ({ layout }: Scheme, rule?: string): Outcome[] =>
  layout.absent.filter(({ removed }) => removed?.without && removed.rule === rule).map(absence);

export interface EquipmentRule extends Omit<Rule, 'check'> {
  /** Without the road's width, `measure` can say nothing, and `position` can still fail but cannot pass. */
  needsWidth?: 'measure' | 'position';
  check: (scheme: Scheme) => Outcome[];
}

function withoutWidth(
  { title, needsWidth }: EquipmentRule,
  { approaches, crossing }: Scheme,
  outcomes: Outcome[],
): Outcome[] {
  const failed = needsWidth === 'position' ? outcomes.filter(({ status }) => status === 'fail') : [];
  const places = new Map(
    outcomes
      .filter((outcome) => !failed.includes(outcome))
      .map((outcome) => [[outcome.side, outcome.track, outcome.from].join('|'), outcome]),
  );
  const missing = ({ side, track, from }: Outcome): Outcome => {
    const route = crossing.tracks.find(({ name }) => name === track);
    const where = [
      side && ` on the ${approaches[side].name.toLowerCase()} side`,
      route && ` for ${route.name}${from ? ` from the ${fromName(route, from)}` : ''}`,
    ].join('');
    const message = `${title} cannot be checked${where}: the width of the road or path is not given.`;
    return { status: 'incomplete', side, track, from, message, cure: 'Give the width.' };
  };
  const standIn = {
    label: 'Width of the road or path',
    value: metres(crossing.road.drawnWidth),
    path: ['road', 'width'],
  };
  return [
    ...failed.map((outcome) => ({ ...outcome, assumptions: [...(outcome.assumptions ?? []), standIn] })),
    ...[...places.values()].map(missing),
  ];
}

export function equipmentRule(rule: EquipmentRule): Rule {
  const { needsWidth, check, ...about } = rule;
  const outcomesOf = recent((scheme: Scheme): Outcome[] => {
    const outcomes = check(scheme);
    const known = !needsWidth || scheme.crossing.road.width !== undefined;
    return [...(known ? outcomes : withoutWidth(rule, scheme, outcomes)), ...absences(scheme, rule.id)];
  }, 1);
  return { ...about, check: (site) => outcomesOf(schemeOf(site)) };
}
