import { InputError } from '../../src/project/input-error.ts';

/**
 * What a field holds, and the unit that it shows and that a bare number is taken in.
 * `scale` is that unit in stored units: metres, seconds, degrees, m/s, and rise over run.
 */
export const QUANTITIES = {
  number: { unit: '', stored: '', scale: 1, example: '2*600' },
  length: { unit: 'm', stored: 'm', scale: 1, example: '2*3.05 or 28 ft' },
  millimetres: { unit: 'mm', stored: 'm', scale: 0.001, example: '150 or 6 in' },
  angle: { unit: '°', stored: 'deg', scale: 1, example: `60 or 59°30'` },
  time: { unit: 's', stored: 's', scale: 1, example: '27 or 2 min' },
  gradient: { unit: '%', stored: '', scale: 0.01, example: '2.5 or 1 in 40' },
  mph: { unit: 'mph', stored: 'm/s', scale: 0.44704, example: '60 or 100 km/h' },
  'km/h': { unit: 'km/h', stored: 'm/s', scale: 1 / 3.6, example: '100 or 60 mph' },
  'm/s': { unit: 'm/s', stored: 'm/s', scale: 1, example: '1.2 or 3 mph' },
} as const;

export type Quantity = keyof typeof QUANTITIES;

let calculator: typeof import('./calculator.ts') | undefined;

/** Call it when typing starts, so that the value is ready by the time that it is committed. */
export async function loadCalculator(): Promise<void> {
  calculator ??= await import('./calculator.ts');
}

/** The value in stored units, or undefined if it needs the calculator and that is still to load. */
export function quantityNow(text: string, quantity: Quantity): number | undefined {
  const plain = /^\s*[-+]?(\d{1,15}\.?\d*|\.\d+)\s*$/.test(text);
  if (!plain && !calculator) return undefined;
  const value = plain ? Number(text) * QUANTITIES[quantity].scale : calculator!.calculate(text, quantity);
  if (value !== undefined && Number.isFinite(value)) return Number(value.toPrecision(15));
  const cure = `Type a number, a sum or a value with its unit, such as ${QUANTITIES[quantity].example}.`;
  throw new InputError({ problem: `"${text.slice(0, 40)}" cannot be used here`, cure });
}

/** Evaluates units and sums, to stored units. Rejects with an `InputError`. */
export async function evaluateQuantity(text: string, quantity: Quantity): Promise<number> {
  return quantityNow(text, quantity) ?? loadCalculator().then(() => quantityNow(text, quantity)!);
}
