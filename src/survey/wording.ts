import type { Stretch } from '../../geometry/chord/levels.ts';
import { formatNumber, millimetres } from '../findings/format.ts';
import { HOG_LIMITS, type HogLimit } from '../standards/hog.ts';

export const chainageText = (chainage: number): string => formatNumber(chainage, 2);

export const stretchText = ({ from, to }: Stretch): string => `${chainageText(from)} to ${chainageText(to)}`;

/** A hog, with enough digits to tell it from its limit. */
export const hogText = (hog: number, limit: HogLimit): string =>
  millimetres(hog, { max: HOG_LIMITS[limit].hog });

/** `at most 150 mm`, `less than 115 mm`. */
export function limitText(limit: HogLimit): string {
  const { hog, strict } = HOG_LIMITS[limit];
  return `${strict ? 'less than' : 'at most'} ${millimetres(hog)}`;
}

/** Names a line in a sentence, unless it is the only one. */
export const onLine = (name: string, lineCount: number): string => (lineCount > 1 ? ` (${name})` : '');

/** The first few, and how many more there are. */
export const someOf = (items: readonly string[], most = 6): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

/** A cure without the command's flags, which it gives in brackets. */
export const withoutFlags = (cure: string): string => cure.replace(/ \((?:such as )?--[^)]*\)/g, '');
