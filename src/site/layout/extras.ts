import { SIGNS, type Diagram } from '../../standards/signs.ts';
import type { Approach } from './approach.ts';
import type { Hand } from './equipment.ts';
import type { Placer } from './placer.ts';
import { standPost } from './roadside.ts';
import { standExtraSignal } from './signals.ts';
import { TELEPHONE } from './user-aids.ts';

/** What the user may add any number of, at any crossing. Their ids end in a number. */
export const EXTRAS = {
  sign: 'sign',
  signal: 'road signal',
  'pedestrian-signal': 'pedestrian signal',
  telephone: 'telephone',
} as const;
export type Extra = keyof typeof EXTRAS;

export const isExtra = (id: string): boolean => /\.(left|right)\.\d+$/.test(id);

/** `line` is the setback at which users wait. */
export function placeExtras(placer: Placer, approach: Approach, line: number): void {
  for (const id of Object.keys(placer.inputs.overrides).filter(isExtra)) {
    const [family, side, hand, number] = id.split('.') as [Extra, string, Hand, string];
    if (side !== approach.side || placer.inputs.overrides[id]!.present === false) continue;
    const slot = placer.slot(
      id,
      `${approach.name} ${hand} added ${EXTRAS[family]} ${number}`,
      {},
      approach.side,
      hand,
    )!;
    const setback = line + 2 + 2 * Number(number);
    if (family === 'signal') standExtraSignal(placer, approach, slot, line);
    else if (family === 'telephone') standPost(placer, approach, slot, { ...TELEPHONE, setback });
    else if (family === 'pedestrian-signal')
      standPost(placer, approach, slot, { kind: family, setback: line, height: 2.4, width: 0.3 });
    else {
      const { diagram = 'plate' } = slot.set;
      const known: { name: string; legend?: string } | undefined = Object.hasOwn(SIGNS, diagram)
        ? SIGNS[diagram as Diagram]
        : undefined;
      const legend = known ? known.legend : 'Sign';
      standPost(placer, approach, slot, {
        kind: 'sign',
        diagram,
        legend,
        setback,
        height: 2.5,
      }).values.diagram = diagram;
    }
  }
}
