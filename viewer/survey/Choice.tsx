import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, label: ReactNode])[];
  onChange: (value: Value) => void;
}

/** A row of buttons, one of which is pressed. Nothing is shown if there is no choice. */
export function Choice<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: Props<Value>): ReactNode {
  if (options.length < 2) return null;
  return (
    <div className="survey-choice" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <Button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </Button>
      ))}
    </div>
  );
}
