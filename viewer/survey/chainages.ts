import { parseNumber } from '../../src/formats/table/numbers.ts';
import { InputError } from '../../src/project/input-error.ts';

/** A typed list such as `50, 51.435`. Undefined if it is empty. */
export function chainagesIn(text: string, fewest = 1): number[] | undefined {
  if (text.trim() === '') return undefined;
  const values = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => parseNumber(word));
  if (values.length >= fewest && values.every((value) => value !== undefined)) return values;
  throw new InputError({
    problem: 'This is not a list of chainages',
    cure: 'Give them in metres, such as 50, 51.435.',
  });
}
