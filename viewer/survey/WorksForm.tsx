import type { ReactNode } from 'react';

import { WHEELBASE_RANGE } from '../../src/standards/hog.ts';
import { criteriaOf } from '../../src/survey/check-survey.ts';
import { DEFAULT_SMOOTHNESS, DEFAULT_WIDTH } from '../../src/survey/reprofile/defaults.ts';
import type { WorksOptions } from '../../src/survey/reprofile/survey.ts';
import { CheckField, NumberField, SelectField, TextField, type NumberFieldProps } from '../ui/fields.tsx';
import { chainagesIn } from './chainages.ts';
import { LIMIT_OPTIONS } from './Criteria.tsx';
import type { SavedSurvey } from './saved.ts';
import { changeSettings } from './store.ts';

const SMOOTHNESS = [
  ['0', 'None: the very least work'],
  [String(DEFAULT_SMOOTHNESS), 'Normal: up to a quarter more work'],
  ['1', 'High: up to twice the work'],
] as const;

type NumberKey = 'wheelbase' | 'maxCut' | 'maxFill' | 'maxGradient' | 'width';

export function WorksForm({ saved: { id, works, options } }: { saved: SavedSurvey }): ReactNode {
  const set = (keys: WorksOptions): void => changeSettings(id, 'works', keys);
  const bound = (key: NumberKey): Pick<NumberFieldProps, 'value' | 'onCommit' | 'onClear'> => ({
    value: works[key],
    onCommit: (value) => set({ [key]: value }),
    onClear: () => set({ [key]: undefined }),
  });
  const depth = { quantity: 'millimetres', min: 0, max: 100, placeholder: 'No limit' } as const;
  return (
    <section className="survey-card survey-side">
      <h2>What may be built</h2>
      <SelectField
        label="Limit to meet"
        value={works.limit ?? 'design'}
        options={LIMIT_OPTIONS}
        onChange={(limit) => set({ limit })}
      />
      <NumberField
        label="Longest wheelbase"
        {...WHEELBASE_RANGE}
        placeholder={criteriaOf(options).wheelbase}
        {...bound('wheelbase')}
      />
      <CheckField
        label="Fill only"
        checked={works.maxCut === 0}
        onChange={(on) => set({ maxCut: on ? 0 : undefined })}
      />
      <NumberField label="Deepest cut" {...depth} {...bound('maxCut')} />
      <NumberField label="Deepest fill" {...depth} {...bound('maxFill')} />
      <NumberField
        label="Steepest gradient"
        quantity="gradient"
        min={0.001}
        max={1}
        placeholder="No limit"
        {...bound('maxGradient')}
      />
      <TextField
        label="Other fixed points"
        unit="m"
        placeholder="None"
        hint="Chainages that must stay, such as a gully or a gateway."
        value={works.fixed?.join(', ')}
        onCommit={(text) => set({ fixed: chainagesIn(text) })}
      />
      <SelectField
        label="Smoothing"
        layout="wide"
        value={String(works.smoothness ?? DEFAULT_SMOOTHNESS)}
        options={SMOOTHNESS}
        onChange={(share) => set({ smoothness: Number(share) })}
      />
      <NumberField
        label="Road width, for volumes"
        min={0.1}
        max={100}
        placeholder={DEFAULT_WIDTH}
        {...bound('width')}
      />
    </section>
  );
}
