import type { Override } from '../../project/schema/equipment.ts';
import type { Side } from '../../project/terms.ts';
import type { Clauses } from '../../standards/clause.ts';
import { Approach } from './approach.ts';
import type { Hand, Item, Layout, Need, Traverse } from './equipment.ts';
import type { Inputs } from './inputs.ts';

/** `optional` items are placed only when the user adds them. */
export type Want = 'optional' | (Omit<Need, 'clause'> & { clauses?: Clauses });

export const required = (clauses: Clauses, rule?: string): Want => ({ without: 'fail', clauses, rule });
export const usual = (clauses: Clauses, rule?: string): Want => ({ without: 'review', clauses, rule });
/** Placed, though no clause asks for it. */
export const OFFERED: Want = {};

/** An item that is to be placed, with what the user set. */
export interface Slot {
  item: Omit<Item, 'values'>;
  set: Override;
}

const isSet = (override: Override): boolean => Object.values(override).some((value) => value !== undefined);

/** Gathers a layout, and keeps account of which overrides were used. */
export class Placer {
  readonly layout: Omit<Layout, 'traverse' | 'dormant'> = {
    closures: [],
    posts: [],
    markings: [],
    areas: [],
    fences: [],
    lines: { start: 0, end: 0 },
    absent: [],
    extents: [],
  };
  readonly approaches: Record<Side, Approach>;
  private readonly used = new Set<string>();

  constructor(readonly inputs: Inputs) {
    const { crossing } = inputs;
    this.approaches = { start: new Approach(crossing, 'start'), end: new Approach(crossing, 'end') };
  }

  /** Undefined where the item is left out. */
  slot(id: string, name: string, want: Want, side?: Side, hand?: Hand): Slot | undefined {
    const set = this.inputs.overrides[id] ?? {};
    if (set.present ?? want !== 'optional') {
      this.used.add(id);
      return { item: { id, name, side, hand, overridden: isSet(set) }, set };
    }
    const removed = want === 'optional' ? undefined : this.need(want);
    this.layout.absent.push({ id, name, side, removed });
    return undefined;
  }

  /** The slot `family.side.hand`, named `South left barrier`. */
  roadside(
    { side, name }: Approach,
    family: string,
    hand: Hand,
    title: string,
    want: Want,
  ): Slot | undefined {
    return this.slot(`${family}.${side}.${hand}`, `${name} ${hand} ${title}`, want, side, hand);
  }

  finish(traverse: Traverse): Layout {
    const dormant = Object.entries(this.inputs.overrides)
      .filter(([id, set]) => !this.used.has(id) && set.present !== false && isSet(set))
      .map(([id]) => id);
    return { ...this.layout, traverse, dormant };
  }

  /** A standard that has no clause for an item does not mind its removal. */
  private need({ without, clauses, rule }: Exclude<Want, 'optional'>): Need {
    const clause = clauses?.[this.inputs.standard];
    return clause ? { without, clause, rule } : {};
  }
}
