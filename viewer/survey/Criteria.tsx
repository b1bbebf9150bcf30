import type { ReactNode } from 'react';
import { metres, millimetres } from '../../src/findings/format.ts';
import {
  CATEGORIES,
  HOG_CATEGORIES,
  HOG_LIMIT_NAMES,
  HOG_LIMITS,
  MITIGATIONS,
  WHEELBASE_RANGE,
  type Mitigation,
} from '../../src/standards/hog.ts';
import { DEFAULT_ACCURACY, type SurveyOptions } from '../../src/survey/check-survey.ts';
import { CheckField, NumberField, SelectField } from '../ui/fields.tsx';
import type { SavedSurvey } from './saved.ts';
import { changeSettings } from './store.ts';

export const CATEGORY_OPTIONS = HOG_CATEGORIES.map(
  (id) => [id, `${CATEGORIES[id].name}: ${CATEGORIES[id].users}`] as const,
);
export const LIMIT_OPTIONS = HOG_LIMIT_NAMES.map(
  (id) => [id, `${millimetres(HOG_LIMITS[id].hog)}, ${HOG_LIMITS[id].name}`] as const,
);

const MITIGATION_LABELS: Record<Mitigation, string> = {
  signs: 'Grounding signs, and who to call',
  telephone: 'Telephone to the signaller',
  sighting: 'Adequate sighting',
};

const SURFACES = [
  ['', 'Not recorded'],
  ['sound', 'Even, with no potholes'],
  ['defective', 'Potholes or defects'],
] as const;

/** What the survey is judged by. */
export function Criteria({ saved: { id, options } }: { saved: SavedSurvey }): ReactNode {
  const { category = 'cat1', limit = 'maintenance', wheelbase, accuracy } = options;
  const set = (keys: SurveyOptions): void => changeSettings(id, 'options', keys);
  return (
    <section className="survey-card">
      <h2>Checked as</h2>
      <SelectField
        label="Category"
        layout="wide"
        hint={`Assessed to ${metres(CATEGORIES[category].distance)} from the rails. In doubt, take 1, or A at a user worked crossing.`}
        value={category}
        options={CATEGORY_OPTIONS}
        onChange={(next) => set({ category: next, wheelbase: undefined })}
      />
      <SelectField
        label="Limit"
        layout="wide"
        value={limit}
        options={LIMIT_OPTIONS}
        onChange={(next) => set({ limit: next })}
      />
      <NumberField
        label="Wheelbase"
        {...WHEELBASE_RANGE}
        value={wheelbase}
        placeholder={CATEGORIES[category].wheelbase}
        onCommit={(next) => set({ wheelbase: next })}
        onClear={() => set({ wheelbase: undefined })}
      />
      <NumberField
        label="Accuracy of the survey"
        quantity="millimetres"
        min={0}
        max={1}
        value={accuracy}
        placeholder={DEFAULT_ACCURACY}
        onCommit={(next) => set({ accuracy: next })}
        onClear={() => set({ accuracy: undefined })}
      />
    </section>
  );
}

/** What only the team on site can say. */
export function SeenOnSite({ saved: { id, options } }: { saved: SavedSurvey }): ReactNode {
  const { surface, mitigation = [], misuse = false } = options;
  const set = (keys: SurveyOptions): void => changeSettings(id, 'options', keys);
  return (
    <section className="survey-card">
      <h2>Seen on site</h2>
      <SelectField
        label="Surface"
        layout="wide"
        value={surface ?? ''}
        options={SURFACES}
        onChange={(next) => set({ surface: next || undefined })}
      />
      <p className="muted">These set the risk level of a crossing that fails.</p>
      <div>
        {MITIGATIONS.map((kind) => (
          <CheckField
            key={kind}
            label={MITIGATION_LABELS[kind]}
            checked={mitigation.includes(kind)}
            onChange={(on) =>
              set({ mitigation: on ? [...mitigation, kind] : mitigation.filter((other) => other !== kind) })
            }
          />
        ))}
        <CheckField label="History of misuse" checked={misuse} onChange={(on) => set({ misuse: on })} />
      </div>
    </section>
  );
}
