import './plan.css';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode, type RefObject } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { InputError } from '../../src/project/input-error.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { CROSSING_TYPES, STANDARDS, type CrossingType, type Standard } from '../../src/project/terms.ts';
import { parseSpeed } from '../../src/project/units.ts';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { STANDARD_NAMES } from '../../src/standards/editions.ts';
import { openDocument } from '../state/open.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { NumberField, SelectField, TextField } from '../ui/fields.tsx';
import { evaluateQuantity, QUANTITIES } from '../ui/quantity.ts';
import { showPlanPane } from './actions.ts';
import { blankSheet, quickStart, usualFacts, type QuickStart } from './editing/quick-start.ts';

const MOST_TRACKS = 8;

/** The road over the rails as the answers have it. */
function Preview({ skew, tracks }: QuickStart): ReactNode {
  const middles = Array.from(
    { length: tracks },
    (_, i) => (i - (tracks - 1) / 2) * Math.min(20, 84 / tracks),
  );
  return (
    <svg
      className="plan-preview"
      viewBox="-220 -55 440 110"
      role="img"
      aria-label={`The road crosses at ${formatNumber(skew, 1)} degrees`}
    >
      <g transform={`rotate(${skew})`}>
        <rect x={-300} y={-17} width={600} height={34} />
        <path className="centre" d="M-300 0H300" />
      </g>
      <path d={middles.map((y) => `M-220 ${y - 3.5}H220M-220 ${y + 3.5}H220`).join('')} />
    </svg>
  );
}

const answersFor = (type: CrossingType, standard: Standard): QuickStart => ({
  type,
  standard,
  skew: 90,
  tracks: 2,
  ...usualFacts(type, standard),
});

function open(draft: Draft): void {
  openDocument(draft);
  showPlanPane();
}

/**
 * A ref for some number fields, and a way to act once they hold what was typed. A sum waits for the calculator
 * to load, and neither it nor a refused value may be passed over for the value before.
 */
function useSettledFields(act: () => void): [RefObject<HTMLDivElement | null>, () => void] {
  const fields = useRef<HTMLDivElement>(null);
  const [asked, setAsked] = useState(0);
  const settled = useEffectEvent(() => {
    const refused = fields.current!.querySelector<HTMLElement>('[aria-invalid=true]');
    if (refused) refused.focus();
    else act();
  });
  useEffect(() => {
    if (asked > 0) settled();
  }, [asked]);
  const ask = async (): Promise<void> => {
    const typed = [...fields.current!.querySelectorAll('input')].filter(({ value }) => value !== '');
    await Promise.allSettled(typed.map(({ value }) => evaluateQuantity(value, 'number')));
    setAsked((count) => count + 1);
  };
  return [fields, () => void ask()];
}

export default function QuickStartDialog(): ReactNode {
  // What the user gave stays; the rest follows the type.
  const [given, setGiven] = useState<Partial<QuickStart>>({});
  const { standard = 'gb' } = given;
  const types = CROSSING_TYPES.filter((other) => TYPE_TRAITS[other].standards.includes(standard));
  const type = given.type && types.includes(given.type) ? given.type : 'ahb';
  const answers = { ...answersFor(type, standard), ...given, type };
  const give = (more: Partial<QuickStart>): void => setGiven((before) => ({ ...before, ...more }));
  const unit = standard === 'ie' ? 'km/h' : 'mph';
  const giveTracks = (tracks: number): void => {
    if (!Number.isInteger(tracks))
      throw new InputError({ problem: 'That is not a whole number', cure: 'Count the tracks.' });
    give({ tracks });
  };
  const [numbers, whenSettled] = useSettledFields(() => open(quickStart(answers)));
  const footer = (
    <>
      <Button
        onClick={() => open({ ...blankSheet(answers), road: given.width ? { width: given.width } : {} })}
      >
        Start from a blank sheet
      </Button>
      <Button variant="primary" onClick={whenSettled}>
        Create the crossing
      </Button>
    </>
  );
  return (
    <Dialog title="Design a crossing" footer={footer}>
      <Preview {...answers} />
      <TextField
        label="Name"
        value={answers.name}
        placeholder="Untitled crossing"
        autoFocus
        onCommit={(name) => give({ name: name.trim() })}
      />
      <SelectField
        label="Standard"
        value={standard}
        options={STANDARDS.map((id) => [id, STANDARD_NAMES[id]])}
        onChange={(id) => give({ standard: id })}
      />
      <SelectField
        label="Type"
        value={type}
        options={types.map((id) => [id, `${TYPE_TRAITS[id].short}: ${TYPE_TRAITS[id].name}`])}
        onChange={(id) => give({ type: id })}
      />
      <div className="stack" ref={numbers}>
        <NumberField
          label="Skew (90° is square)"
          quantity="angle"
          value={answers.skew}
          min={10}
          max={170}
          onCommit={(skew) => give({ skew })}
        />
        <NumberField
          label={TYPE_TRAITS[type].way === 'path' ? 'Path width' : 'Carriageway width'}
          value={answers.width}
          min={0.5}
          max={50}
          onCommit={(width) => give({ width })}
        />
        <NumberField
          label="Tracks"
          quantity="number"
          value={answers.tracks}
          min={1}
          max={MOST_TRACKS}
          onCommit={giveTracks}
        />
        <NumberField
          label="Train speed"
          quantity={unit}
          value={parseSpeed(answers.speed)}
          digits={1}
          min={0.447}
          max={100}
          onCommit={(speed) => give({ speed: `${formatNumber(speed / QUANTITIES[unit].scale, 6)} ${unit}` })}
        />
        <NumberField
          label="Track radius"
          value={answers.radius}
          placeholder="straight"
          min={50}
          max={1e5}
          onCommit={(radius) => give({ radius })}
          onClear={() => give({ radius: undefined })}
        />
        <NumberField
          label="Flat, at a level of"
          value={answers.level}
          placeholder="levels to follow"
          min={-500}
          max={9000}
          onCommit={(level) => give({ level })}
          onClear={() => give({ level: undefined })}
        />
      </div>
    </Dialog>
  );
}
