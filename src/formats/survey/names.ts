// The words that surveyors use.
import type { ColumnRole, LengthUnit } from './options.ts';

/** Lower case, with one space between words, however they were joined. */
const wordsOf = (text: string): string =>
  text
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/\b(\p{L})[./](?=\p{L}\b)/gu, '$1')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const UNIT_WORDS: [LengthUnit, RegExp][] = [
  ['m', /^(?:m|metres?|meters?|mtrs?|m? ?a?od[nm]?|m ?asl)$/],
  ['mm', /^(?:mm|millimetres?|millimeters?|mm ?aod)$/],
  ['cm', /^(?:cm|centimetres?|centimeters?)$/],
  ['km', /^(?:km|kilometres?|kilometers?)$/],
  ['ft', /^(?:ft|feet|foot|usft|ft ?aod)$/],
  ['in', /^(?:in|ins|inch|inches)$/],
  ['yd', /^(?:yds?|yards?)$/],
  ['chains', /^chains$/],
  ['miles', /^miles$/],
];

export function unitNamed(word: string): LengthUnit | undefined {
  if (/^['′]$/.test(word)) return 'ft';
  if (/^["″]$/.test(word)) return 'in';
  const words = wordsOf(word);
  return UNIT_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The unit in a heading such as `Level (mm)`, `level_ft` or `Height in feet above OD`. */
export function unitIn(heading: string): LengthUnit | undefined {
  const bracketed = unitNamed(
    /[([]([^()[\]]{1,20})[)\]]\s*$|_(in)$/.exec(heading.slice(-30))?.slice(1).join('') ?? '',
  );
  // Outside brackets these are ordinary words, and a unit after a number is that number's: `Left 1.8 m`.
  const isUnit = (word: string, i: number, words: string[]): boolean =>
    !/^(?:in|foot|yard|a?od\w?)$/.test(word) && !/^\d+$/.test(words[i - 1] ?? '');
  return bracketed ?? wordsOf(heading).split(' ').filter(isUnit).map(unitNamed).findLast(Boolean);
}

/** A unit stated in a title: `Levels in mm`, `Units: feet`. */
export function unitStated(title: string, subject: 'level' | 'chainage'): LengthUnit | undefined {
  const nouns =
    subject === 'level' ? 'levels?|heights?|elevations?|readings?' : 'chainages?|distances?|stations?';
  const words = wordsOf(title);
  const own = new RegExp(`\\b(?:${nouns})(?: and \\w+)?(?: are| given)* in (\\w+)`).exec(words)?.[1];
  // Drawings say "all dimensions in millimetres" over levels in metres, so only feet are taken from a general note.
  return (
    unitNamed(own ?? '') ??
    (/\b(?:units?|(?:dimensions|measurements|all)(?: are)? in) (?:feet|ft)\b/.test(words) ? 'ft' : undefined)
  );
}

/** `distance` and `station` are chainages unless there is a better column. */
export type Heading = ColumnRole | 'distance' | 'station' | 'x' | 'y';

/** The first that matches counts. */
const HEADINGS: [Heading, RegExp][] = [
  ['backsight', /^(?:bs|back ?sights?|back)\b/],
  ['foresight', /^(?:fs|fore ?sights?|fore)\b/],
  [
    'ignore',
    /\b(?:collimation|instrument|hpc|hoc|hi|hoi|target|prism|pole|antenna|rise|fall|cut|fill|diff|difference|change|gradient|grade|slope|hog|accuracy|error|rms|sd|dev|date|time|level crossing)\b/,
  ],
  ['intermediate', /^(?:is|int|inter|intermediate|inter ?sights?)\b|\b(?:staff|readings?)\b/],
  [
    'code',
    /\b(?:code|codes|desc|description|remarks?|notes?|comments?|feature|label|type|detail)\b|^rails?$/,
  ],
  ['chainage', /\b(?:chainages?|chainge|chnge?|chg|chn|ch|chain|metreage|meterage|stationing)\b/],
  ['level', /\b(?:levels?|lvl|lev|rl|elev|elevations?|heights?|ht|hgt|z|altitude|alt|m?aod|reduced)\b/],
  ['offset', /^\D*\b(?:offset|off|os)\b\D*$/],
  ['distance', /\b(?:distances?|dist|position|pos|length|tape)\b/],
  ['station', /^(?:station|stn|sta)\b/],
  ['easting', /\beastings?\b|^(?:e|east)(?: m| ft| coord\w*)?$/],
  ['northing', /\bnorthings?\b|^(?:n|north)(?: m| ft| coord\w*)?$/],
  ['x', /^x(?: m| ft| coord\w*)?$/],
  ['y', /^y(?: m| ft| coord\w*)?$/],
  ['line', /^(?:line|string|run|path|profile|section|side|lane)(?: name| id| no| ref)?$/],
  [
    'level',
    /\b(?:left|right|centre|center|centreline|centerline|cl|lhs|rhs|nearside|offside|crown|channel)\b/,
  ],
  ['ignore', /^(?:point|pt|p|no|nr|number|id|ref|index|row|name|shot)(?: no| id| number| name| ref)?$/],
];

export function headingOf(cell: string): Heading | undefined {
  const words = wordsOf(cell);
  return HEADINGS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Says "level" somewhere, whatever else it says. */
export const mentionsLevel = (cell: string): boolean =>
  HEADINGS.some(([heading, pattern]) => heading === 'level' && pattern.test(wordsOf(cell)));

/** `Depth`, `Dip`, `Height below string`; but `Down` is a side of the railway. */
export const measuresDown = (cell: string): boolean =>
  /\b(?:depths?|dips?|drops?|below)\b/.test(wordsOf(cell));

/** `Distance from rail`, `North approach`. */
export const runsFromRailway = (cell: string): boolean =>
  /\bfrom (?:\w+ ){0,2}(?:rails?|track|crossing)\b|\bapproach\b/.test(wordsOf(cell));

/** `North` and `South side`, or `Up` and `Down`, and no others. */
export function areOppositeSides(names: readonly string[]): boolean {
  const sides = new Set(
    names.map((name) => /\b(?:north|south|east|west|up|down)\b/.exec(wordsOf(name))?.[0]),
  );
  return /^(?:north,south|east,west|down,up)$/.test([...sides].sort().join());
}

/** A heading without its unit, as the name of a line. */
export const lineName = (heading: string): string =>
  heading
    .slice(0, 80)
    .replace(/\s*[([]([^()[\]]*)[)\]]$/, (whole, inside: string) => (unitNamed(inside) ? '' : whole))
    .trim();

const RAIL = /\b(?:rails?|tor|running edge)\b|^(?:re|rh|rl|r) ?\d*$(?<!^(?:r|rh|rl))/;
const NOT_RAIL =
  /\b(?:guard|conductor|third|hand|fence|post|check|between|from|to|before|after|past|beyond|by|beside|adjacent|next|no|not|panel|cill|beam|bridge|sign|signal|barrier|gate)\b/;

/** `Rail`, `Up rail 2`, `TOR`; but not `guard rail` or `2 m from rail`. */
export function isRailCode(code: string): boolean {
  const words = wordsOf(code);
  return RAIL.test(words) && !NOT_RAIL.test(words);
}

/** A row that sums up the others, or gives a benchmark. */
export const isSummary = (cell: string): boolean =>
  /^[Σ∑]/.test(cell) ||
  /^(?:(?:grand |sub ?)?totals?|sums?|min|minimum|max|maximum|mean|average|avg|count|check|page)\b/.test(
    wordsOf(cell),
  );

export const isBenchmark = (cell: string): boolean => /\b(?:[to]?bm|bench ?mark|datum)\b/.test(wordsOf(cell));
