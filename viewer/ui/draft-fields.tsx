// Fields bound to a key of the open project. Each commit is one undo step, and emptying a field removes its key.
import type { ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { valueAt, type Path } from '../../src/project/edit.ts';
import { parseSpeed } from '../../src/project/units.ts';
import { editOrThrow, useDocument } from '../state/document.ts';
import {
  CheckField,
  NumberField,
  SelectField,
  TextField,
  type NumberFieldProps,
  type SelectFieldProps,
  type TextFieldProps,
} from './fields.tsx';
import { QUANTITIES } from './quantity.ts';

type Bound<Props> = Omit<Props, 'value' | 'onCommit' | 'onClear' | 'onChange'> & { path: Path };

function useKey<T>(path: Path, label: string): [T | undefined, (value?: T) => void] {
  const current = useDocument(({ draft }) => valueAt(draft, path) as T | undefined);
  return [current, (value) => editOrThrow(`Change ${label.toLowerCase()}`, [{ path, value }])];
}

export function DraftNumber({ path, ...props }: Bound<NumberFieldProps>): ReactNode {
  const [value, set] = useKey<number>(path, props.label);
  return <NumberField {...props} value={value} onCommit={set} onClear={() => set()} />;
}

export function DraftText({ path, ...props }: Bound<TextFieldProps>): ReactNode {
  const [value, set] = useKey<string>(path, props.label);
  return <TextField {...props} value={value} onCommit={(text) => set(text.trim() || undefined)} />;
}

/** A speed kept as text with its unit: mph in Great Britain, km/h in Ireland. */
export function DraftSpeed({ path, ...props }: Bound<Omit<NumberFieldProps, 'quantity'>>): ReactNode {
  const [value, set] = useKey<string>(path, props.label);
  const quantity = useDocument(({ draft }) => (draft.standard === 'ie' ? 'km/h' : 'mph'));
  const commit = (speed: number): void =>
    set(`${formatNumber(speed / QUANTITIES[quantity].scale, 6)} ${quantity}`);
  return (
    <NumberField
      digits={1}
      min={0.1}
      max={150}
      {...props}
      quantity={quantity}
      value={parseSpeed(value)}
      onCommit={commit}
      onClear={() => set()}
    />
  );
}

/** Shows `fallback` while the key is absent. The option `''` removes the key. */
export function DraftSelect<T extends string>({
  path,
  fallback,
  ...props
}: Bound<SelectFieldProps<T>> & { fallback: T }): ReactNode {
  const [value = fallback, set] = useKey<T>(path, props.label);
  return <SelectField {...props} value={value} onChange={(next) => set(next || undefined)} />;
}

export function DraftCheck({
  path,
  label,
  fallback = false,
}: {
  path: Path;
  label: string;
  fallback?: boolean;
}): ReactNode {
  const [checked = fallback, set] = useKey<boolean>(path, label);
  return (
    <CheckField
      label={label}
      checked={checked}
      onChange={(next) => set(next === fallback ? undefined : next)}
    />
  );
}
