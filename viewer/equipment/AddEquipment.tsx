import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { capitalised } from '../../src/findings/format.ts';
import { SIDES } from '../../src/project/terms.ts';
import { newExtraId } from '../../src/site/layout/edits.ts';
import { HANDS, type Absent } from '../../src/site/layout/equipment.ts';
import { EXTRAS, type Extra } from '../../src/site/layout/extras.ts';
import { layoutOf } from '../../src/site/layout/layout.ts';
import { sideName } from '../../src/site/names.ts';
import type { Site } from '../../src/site/site.ts';
import { Button } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { add } from './changes.ts';

/** What this type may have by choice, and then what any crossing may have more of. */
function choicesFor(site: Site): Absent[] {
  const families = (Object.keys(EXTRAS) as Extra[]).filter(
    (family) => site.traits.roadSignals || !family.endsWith('signal'),
  );
  const more = families.flatMap((family) =>
    SIDES.flatMap((side) =>
      HANDS.flatMap((hand) => {
        const id = newExtraId(site, family, side, hand);
        return id
          ? { id, name: `Another ${EXTRAS[family]}: ${capitalised(sideName(site, side))} ${hand}` }
          : [];
      }),
    ),
  );
  return [...layoutOf(site).absent.filter(({ removed }) => !removed), ...more];
}

export function AddEquipment({ site }: { site: Site }): ReactNode {
  const [id, setId] = useState('');
  const choices = choicesFor(site);
  const chosen = choices.find((choice) => choice.id === id);
  return (
    <div className="equipment-add">
      <SelectField
        label="Equipment to add"
        layout="bare"
        value={chosen?.id ?? ''}
        options={[
          ['', 'Choose equipment to add…'],
          ...choices.map((choice) => [choice.id, choice.name] as const),
        ]}
        onChange={setId}
      />
      <Button icon={Plus} disabled={!chosen} onClick={() => add(chosen!)}>
        Add
      </Button>
    </div>
  );
}
