import {
  addDependencies,
  create,
  createUnitDependencies,
  divideDependencies,
  multiplyDependencies,
  parseDependencies,
  powDependencies,
  subtractDependencies,
  unaryMinusDependencies,
  unaryPlusDependencies,
  unitDependencies,
  type FactoryFunctionMap,
  type MathNode,
  type Unit,
} from 'mathjs';
import { QUANTITIES, type Quantity } from './quantity.ts';

const math = create({
  ...addDependencies,
  ...createUnitDependencies,
  ...divideDependencies,
  ...multiplyDependencies,
  ...parseDependencies,
  ...powDependencies,
  ...subtractDependencies,
  ...unaryMinusDependencies,
  ...unaryPlusDependencies,
  ...unitDependencies,
} as FactoryFunctionMap);
math.createUnit({
  mph: '1 mi/h',
  kph: '1 km/h',
  metre: { definition: '1 m', aliases: ['metres'] },
});

type Value = number | Unit;

const OPERATORS = new Set(['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'unaryPlus']);

/** Walks the parsed text itself, so that nothing but numbers, units and arithmetic can run. */
function valueOf(node: MathNode, bareUnit: string): Value {
  if (math.isConstantNode(node) && typeof node.value === 'number') return node.value;
  if (math.isParenthesisNode(node)) return valueOf(node.content, bareUnit);
  if (math.isSymbolNode(node)) return math.unit(node.name);
  if (!math.isOperatorNode(node) || !OPERATORS.has(node.fn)) throw new Error('Not arithmetic');
  // "1 200" and "2 (3)" are slips more often than products.
  if (node.implicit && !math.isSymbolNode(node.args[1]) && !math.isOperatorNode(node.args[1]))
    throw new Error('No operator');
  let values = node.args.map((argument: MathNode) => valueOf(argument, bareUnit));
  if ((node.fn === 'add' || node.fn === 'subtract') && values.some(math.isUnit)) {
    values = values.map((value) => (typeof value === 'number' ? math.unit(value, bareUnit) : value));
  }
  return (math[node.fn as 'add'] as (...operands: Value[]) => Value)(...values);
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const FEET_INCHES = new RegExp(String.raw`${NUMBER}\s*(?:ft|')\s*${NUMBER}\s*(?:in\b|")`, 'g');
const MILES_AND = new RegExp(
  String.raw`${NUMBER}\s*(?:miles?|mi|m)\s*${NUMBER}\s*(ch|chains?|yd|yards?)\b`,
  'g',
);
const SEXAGESIMAL = new RegExp(String.raw`${NUMBER}\s*°(?:\s*${NUMBER}\s*')?(?:\s*${NUMBER}\s*")?`, 'g');

/** Rewrites what engineers type into what mathjs reads. */
function normalise(text: string, quantity: Quantity): string {
  const plain = text.toLowerCase().replaceAll('−', '-').replaceAll('×', '*').replaceAll('÷', '/');
  if (quantity === 'gradient')
    return plain.replace(/^(.+?)(?:\bin\b|:)(.+)$/, '100 * ($1) / ($2)').replaceAll('%', '');
  return plain
    .replace(
      SEXAGESIMAL,
      (_, whole, minutes = 0, seconds = 0) => `((${whole} + ${minutes} / 60 + ${seconds} / 3600) deg)`,
    )
    .replace(FEET_INCHES, '($1 ft + $2 inch)')
    .replace(MILES_AND, '($1 mi + $2 $3)')
    .replace(/\bgon\b/g, 'grad')
    .replace(/(?<![a-z])in\b|"/g, ' inch')
    .replaceAll("'", ' ft');
}

/** The value in stored units, or undefined if the text is not arithmetic of the right dimension. */
export function calculate(text: string, quantity: Quantity): number | undefined {
  const { unit, stored, scale } = QUANTITIES[quantity];
  // mathjs would take all after "#" as a comment.
  if (text.length > 200 || text.includes('#')) return undefined;
  try {
    const value = valueOf(math.parse(normalise(text, quantity)), unit === '°' ? 'deg' : unit);
    if (typeof value === 'number') return value * scale;
    return stored && value.value !== null ? value.toNumber(stored) : undefined;
  } catch {
    return undefined;
  }
}
