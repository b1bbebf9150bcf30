import type { Point } from '../../../geometry/vector.ts';
import { InputError } from '../../project/input-error.ts';
import { childNamed, type XmlElement } from '../xml/parse.ts';

/** A level is kept only where the file gives one. */
export type Position = Point & { z?: number };

export function fault(
  { name, line }: XmlElement,
  problem: string,
  cure = 'Correct it, or export the file again.',
): InputError {
  return new InputError({ place: `line ${line}`, problem: `${name} ${problem}`, cure });
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(element: XmlElement, word: string): number {
  if (DECIMAL.test(word) && Math.abs(Number(word)) <= 1e12) return Number(word);
  const cure = word.includes(',') ? 'LandXML needs a decimal point, and spaces between numbers.' : undefined;
  throw fault(element, `has "${word.slice(0, 40)}" where a number should be`, cure);
}

export const wordsIn = ({ text }: XmlElement): string[] => text.match(/\S+/g) ?? [];
export const numbersIn = (element: XmlElement): number[] =>
  wordsIn(element).map((word) => toNumber(element, word));

/** Undefined if it is absent, empty, `NaN` or `INF`. */
export function numberAt(element: XmlElement, attribute: string): number | undefined {
  const word = element.attributes[attribute]?.trim() ?? '';
  const endless = /^[+-]?(nan|inf|infinity)?$/i.test(word) || Math.abs(Number(word)) > 1e12;
  return endless ? undefined : toNumber(element, word);
}

/** Metres in one unit of the file. */
export interface Units {
  name: string;
  plan: number;
  level: number;
  imperial: boolean;
}

const METRES_IN = new Map([
  ['millimeter', 0.001],
  ['centimeter', 0.01],
  ['meter', 1],
  ['metre', 1],
  ['kilometer', 1000],
  ['inch', 0.0254],
  ['foot', 0.3048],
  ['feet', 0.3048],
  ['internationalfoot', 0.3048],
  ['ussurveyfoot', 1200 / 3937],
  ['mile', 1609.344],
  ['miles', 1609.344],
]);

export function unitsOf(root: XmlElement): Units {
  if (root.name !== 'LandXML') throw fault(root, 'is not the start of a LandXML file', 'Export as LandXML.');
  const units = childNamed(root, 'Units');
  const system = childNamed(units, 'Metric') ?? childNamed(units, 'Imperial');
  const name = system?.attributes.linearUnit?.trim();
  if (!system || !name) {
    const cure = 'Add <Units><Metric linearUnit="meter"/></Units>, or the unit that it is in.';
    throw fault(units ?? root, 'does not give the unit of length', cure);
  }
  const metresIn = (unit: string): number => {
    const metres = METRES_IN.get(unit.trim().toLowerCase());
    if (metres === undefined) throw fault(system, `has the unknown unit "${unit.slice(0, 40)}"`);
    return metres;
  };
  const plan = metresIn(name);
  const level = metresIn(system.attributes.elevationUnit ?? name);
  // The schema has only one foot for levels, which then means the file's own foot.
  const sameFoot = Math.abs(level / plan - 1) < 1e-5;
  return { name, plan, level: sameFoot ? plan : level, imperial: system.name === 'Imperial' };
}

/** The points of a list of `size` numbers each. LandXML puts the northing first. */
export function positionsIn(element: XmlElement, size: number, units: Units): Position[] {
  const numbers = numbersIn(element);
  if (size < 2 || size > 3 || numbers.length % size !== 0)
    throw fault(element, `has ${numbers.length} numbers, which do not make whole points`);
  return Array.from({ length: numbers.length / size }, (_, i) => {
    const [northing, easting, level] = numbers.slice(i * size, (i + 1) * size);
    const point = { x: easting! * units.plan, y: northing! * units.plan };
    return level === undefined ? point : { ...point, z: level * units.level };
  });
}
