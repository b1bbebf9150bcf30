import type { Assumption, Fix } from '../../findings/finding.ts';
import { recent } from '../../project/cache.ts';
import type { Override } from '../../project/schema/equipment.ts';
import type { Side } from '../../project/terms.ts';
import { assumedGauge, assumedStructureGauge } from '../../site/assumed.ts';
import { Approach } from '../../site/layout/approach.ts';
import { resetEquipment, setEquipment } from '../../site/layout/edits.ts';
import type { Absent, Closure, Item, Layout } from '../../site/layout/equipment.ts';
import { inputsOf, type Inputs } from '../../site/layout/inputs.ts';
import { layoutOf } from '../../site/layout/layout.ts';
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
  fail: 'but this crossing needs it',
  review: 'though a crossing like this normally has it',
  incomplete: 'and the traffic counts that say whether it is needed are not given',
};

function absence({ id, name, side, removed }: Absent): Outcome {
  const status = removed!.without!;
  return {
    status,
    side,
    item: id,
    clause: removed!.clause,
    message: `${name} has been removed, ${WITHOUT[status]}.`,
    cure: status === 'incomplete' ? 'Put it back, or give the counts.' : 'Put it back.',
    fix: { label: 'Put it back', edits: resetEquipment(id) },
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
  { approaches }: Scheme,
  outcomes: Outcome[],
): Outcome[] {
  const failed = needsWidth === 'position' ? outcomes.filter(({ status }) => status === 'fail') : [];
  const sides = new Set(outcomes.filter((outcome) => !failed.includes(outcome)).map(({ side }) => side));
  const missing = (side?: Side): Outcome => ({
    status: 'incomplete',
    side,
    message: `${title} cannot be checked${side ? ` on the ${approaches[side].name.toLowerCase()} side` : ''}: the width of the road or path is not given.`,
    cure: 'Give the width.',
  });
  return [...failed, ...[...sides].map(missing)];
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
