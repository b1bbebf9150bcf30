import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { InputError } from '../../src/project/input-error.ts';
import { errorText } from '../state/notices.ts';
import { evaluateQuantity, loadCalculator, QUANTITIES, quantityNow, type Quantity } from './quantity.ts';

export interface FieldProps {
  label: string;
  /** `bare` hides the label, for a table cell. `wide` puts it above. */
  layout?: 'bare' | 'wide';
  hint?: string;
  disabled?: boolean;
}

function Frame({
  id,
  label,
  layout,
  hint,
  error,
  children,
}: FieldProps & { id: string; error?: string; children: ReactNode }): ReactNode {
  return (
    <div className={`field ${layout ?? ''}`}>
      <label htmlFor={id} className={layout === 'bare' ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <div className="control">{children}</div>
      {(error ?? hint) && (
        <p id={`${id}-note`} className={error ? 'error' : 'hint'} role={error && 'alert'}>
          {error ?? hint}
        </p>
      )}
    </div>
  );
}

export interface TextFieldProps extends FieldProps {
  value: string | undefined;
  /** Called on Enter and on leaving the field. An `InputError` that it throws is shown under the field. */
  onCommit: (text: string) => unknown;
  placeholder?: string;
  unit?: string;
  onFocus?: (input: HTMLInputElement) => void;
  autoFocus?: boolean;
}

/** The field shows its own place, so the message leaves that out. */
const refusalText = (error: unknown): string =>
  error instanceof InputError ? `${error.detail.problem}. ${error.detail.cure}` : errorText(error);

export function TextField({
  value = '',
  onCommit,
  placeholder,
  unit,
  onFocus,
  autoFocus,
  ...frame
}: TextFieldProps): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<string>();
  const reset = (): void => {
    setTyped(undefined);
    setError(undefined);
  };
  const commit = async (): Promise<void> => {
    if (typed === undefined) return;
    try {
      await onCommit(typed);
      setTyped((now) => (now === typed ? undefined : now));
      setError(undefined);
    } catch (refusal) {
      setError(refusalText(refusal));
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') void commit();
    if (event.key === 'Escape') reset();
  };
  return (
    <Frame id={id} error={error} {...frame}>
      <input
        id={id}
        value={typed ?? value}
        placeholder={placeholder}
        disabled={frame.disabled}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={error !== undefined}
        aria-describedby={(error ?? frame.hint) && `${id}-note`}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => onFocus?.(event.target)}
        onBlur={() => void commit()}
        onKeyDown={onKeyDown}
      />
      {unit && <span className="unit">{unit}</span>}
    </Frame>
  );
}

export interface NumberFieldProps extends FieldProps {
  /** In stored units: see `QUANTITIES`. */
  value: number | undefined;
  quantity?: Quantity;
  onCommit: (value: number) => void;
  /** Lets the field be emptied. */
  onClear?: () => void;
  /** The default that applies while the field is empty, or words. */
  placeholder?: number | string;
  min?: number;
  max?: number;
  digits?: number;
  autoFocus?: boolean;
}

function startTyping(input: HTMLInputElement): void {
  input.select();
  // A failure is reported if the calculator turns out to be needed.
  loadCalculator().catch(() => undefined);
}

/** Takes units and sums: `28 ft`, `2*3.05`, `1 in 8`. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const {
    value,
    quantity = 'length',
    onCommit,
    onClear,
    placeholder,
    min = -Infinity,
    max = Infinity,
    digits = 3,
    ...rest
  } = props;
  const { unit, scale } = QUANTITIES[quantity];
  const show = (stored: number): string => formatNumber(stored / scale, digits);
  const take = (stored: number): void => {
    const bound = stored < min ? `at least ${show(min)}` : stored > max && `at most ${show(max)}`;
    if (bound)
      throw new InputError({
        problem: `${show(stored)} is out of range`,
        cure: `Give ${`${bound} ${unit}`.trim()}.`,
      });
    onCommit(stored);
  };
  // It is taken at once if it can be, so that a button clicked next sees it.
  const commit = (text: string): unknown => {
    if (text.trim() === '' && onClear) return onClear();
    const now = quantityNow(text, quantity);
    return now === undefined ? evaluateQuantity(text, quantity).then(take) : take(now);
  };
  const shown = typeof placeholder === 'number' ? show(placeholder) : placeholder;
  return (
    <TextField
      {...rest}
      value={value === undefined ? '' : show(value)}
      unit={unit}
      placeholder={shown}
      onCommit={commit}
      onFocus={startTyping}
    />
  );
}

export interface SelectFieldProps<T extends string> extends FieldProps {
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange: (value: T) => void;
}

export function SelectField<T extends string>({
  value,
  options,
  onChange,
  ...frame
}: SelectFieldProps<T>): ReactNode {
  const id = useId();
  return (
    <Frame id={id} {...frame}>
      <select
        id={id}
        value={value}
        disabled={frame.disabled}
        onChange={(event) => onChange(event.target.value as T)}
      >
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  );
}

export function CheckField({
  label,
  checked,
  disabled,
  onChange,
}: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
