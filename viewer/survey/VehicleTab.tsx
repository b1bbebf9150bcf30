import type { ReactNode } from 'react';
import { WHEELBASE_RANGE } from '../../src/standards/hog.ts';
import { EXAMPLE_VEHICLES, type Vehicle } from '../../src/survey/vehicle.ts';
import { Button } from '../ui/Button.tsx';
import { NumberField } from '../ui/fields.tsx';
import { Findings } from './Findings.tsx';
import type { SavedSurvey } from './saved.ts';
import { changeSettings } from './store.ts';
import type { Checked } from './survey.worker.ts';
import { VehicleRun } from './VehicleRun.tsx';

const CLEARANCE = { quantity: 'millimetres', min: 0, max: 2 } as const;
const OVERHANG = { min: 0, max: 15 };
const FIELDS = [
  ['wheelbase', 'Between the axles', WHEELBASE_RANGE],
  ['clearance', 'Clearance between them', CLEARANCE],
  ['frontOverhang', 'Front overhang', OVERHANG],
  ['frontClearance', 'Clearance at the front', CLEARANCE],
  ['rearOverhang', 'Rear overhang', OVERHANG],
  ['rearClearance', 'Clearance at the rear', CLEARANCE],
] as const;

/** `checked` is undefined while it is out of date. */
export function VehicleTab({
  saved: { id, options },
  checked,
}: {
  saved: SavedSurvey;
  checked?: Checked;
}): ReactNode {
  const { vehicle } = options;
  const set = (next?: Vehicle): void => changeSettings(id, 'options', { vehicle: next });
  const run = checked?.report.vehicle;
  const presets = (
    <div className="survey-ways">
      {Object.values(EXAMPLE_VEHICLES).map((example) => (
        <Button key={example.name} aria-pressed={example.name === vehicle?.name} onClick={() => set(example)}>
          {example.name}
        </Button>
      ))}
    </div>
  );
  if (!vehicle) {
    return (
      <section className="survey-card">
        <h2>Drive a vehicle over it</h2>
        <p>
          The chord has no overhangs, and overhangs strike in sags. Start from an example, then give the
          figures of the vehicle that uses the crossing.
        </p>
        {presets}
      </section>
    );
  }
  return (
    <div className="survey-columns">
      <section className="survey-card survey-run">
        {checked && run && <VehicleRun section={checked.sections[run.line]!} vehicle={vehicle} worst={run} />}
        <Findings
          findings={checked?.report.findings.filter(({ rule }) => rule === 'vehicle-clearance') ?? []}
        />
      </section>
      <section className="survey-card survey-side">
        <h2>{vehicle.name}</h2>
        {FIELDS.map(([key, label, range]) => (
          <NumberField
            key={key}
            label={label}
            {...range}
            value={vehicle[key]}
            onCommit={(value) => set({ ...vehicle, name: 'The vehicle', [key]: value })}
          />
        ))}
        <p className="muted">
          The examples’ figures are made up. The body is taken as rigid, with no suspension.
        </p>
        {presets}
        <Button onClick={() => set()}>Leave the vehicle out</Button>
      </section>
    </div>
  );
}
