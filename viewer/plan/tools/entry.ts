// What can be typed while drawing.
import type { Point } from '../../../geometry/vector.ts';
import { headingOfBearing } from '../../../src/project/alignments.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { evaluateQuantity } from '../../ui/quantity.ts';

export type Entry =
  | { kind: 'point'; at: Point }
  | { kind: 'step'; by: Point }
  /** A length alone runs towards the pointer; a heading alone holds the pointer to it. */
  | { kind: 'polar'; length?: number; heading?: number }
  | { kind: 'radius' | 'transition'; length: number };

/** Metres. */
const FURTHEST = 1e7;

async function lengthOf(text: string): Promise<number> {
  const length = await evaluateQuantity(text.trim(), 'length');
  if (Math.abs(length) <= FURTHEST) return length;
  throw new InputError({ problem: `${text.trim()} is off any grid`, cure: 'Give it in metres.' });
}

/** A whole-circle bearing, or a quadrant bearing such as `N 30 W`. */
async function headingOf(text: string): Promise<number> {
  const [, pole, angle, side] = /^([ns])(.+)([ew])$/.exec(text.trim()) ?? [];
  const degrees = await evaluateQuantity((angle ?? text).trim(), 'angle');
  if (!pole) return headingOfBearing(degrees);
  const eastward = pole === 'n' ? degrees : 180 - degrees;
  return headingOfBearing(side === 'e' ? eastward : -eastward);
}

async function pairOf(text: string): Promise<Point> {
  const parts = text.split(',');
  if (parts.length !== 2)
    throw new InputError({
      problem: 'a point has two numbers',
      cure: 'Type easting,northing with no other commas.',
    });
  return { x: await lengthOf(parts[0]!), y: await lengthOf(parts[1]!) };
}

/** Reads `120`, `120<45`, `<45`, `500,200`, `@10,-5`, `r 800` or `t 60`. Rejects with an `InputError`. */
export async function readEntry(typed: string): Promise<Entry> {
  const text = typed.trim().toLowerCase();
  const [, letter, rest = ''] = /^([rtb])\s*=?\s*([^a-z].*|[ns].+[ew])$/.exec(text) ?? [];
  if (letter === 'b') return { kind: 'polar', heading: await headingOf(rest) };
  if (letter) return { kind: letter === 'r' ? 'radius' : 'transition', length: await lengthOf(rest) };
  const split = text.indexOf('<');
  if (split >= 0) {
    const length = text.slice(0, split).replace(/^@/, '');
    const heading = await headingOf(text.slice(split + 1));
    return { kind: 'polar', length: length.trim() ? await lengthOf(length) : undefined, heading };
  }
  if (text.startsWith('@')) return { kind: 'step', by: await pairOf(text.slice(1)) };
  return text.includes(',')
    ? { kind: 'point', at: await pairOf(text) }
    : { kind: 'polar', length: await lengthOf(text) };
}
