import type { Counted } from '../../site/traffic/census.ts';

/** `vulnerable-class` is a kind of pedestrian, such as children; `vulnerable` is a part of those already counted. */
export type Role = Counted | 'vulnerable-class' | 'day' | 'start' | 'end' | 'direction' | 'total' | 'note';

/** The first that matches a heading gives its role. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  ['note', /\b(notes?|comments?|remarks?|weather|site|location|enumerator|id|ref)\b/],
  ['trains', /\btrains?\b/],
  ['vulnerable', /\bvulnerable\b/],
  [
    'vulnerable-class',
    /\b(child|children|elderly|disabled|impaired|wheelchairs?|prams?|pushchairs?|encumbered)\b/,
  ],
  ['pedestrians', /\b(peds?|pedestrians?|adults?|walkers?|people|foot)\b/],
  [
    'vehicles',
    /\b(vehs?|vehicles?|cars?|vans?|taxis?|[lhom]gvs?\d?|psvs?|bus|buses|coach|coaches|lorry|lorries|trucks?|tractors?|\w*cycles?|cyclists?|\w*bikes?)\b/,
  ],
  ['direction', /\b(direction|dir|lane)\b/],
  ['end', /\b(end|ending|to|finish|until)\b/],
  ['start', /\b(time|start|starting|beginning|from|period|hour|interval|timestamp|datetime)\b/],
  ['day', /\b(date|day|weekday)\b/],
  ['total', /^(total|all|sum)\b/],
];

const wordsOf = (heading: string): string =>
  heading
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();

export const roleOf = (heading: string): Role | undefined =>
  ROLES.find(([, pattern]) => pattern.test(wordsOf(heading)))?.[0];

export const saysTotal = (text: string): boolean =>
  /\b(sub ?totals?|totals?|all|sum|average|mean)\b/.test(wordsOf(text));

/** What a column adds to. */
export function countedBy(role?: Role): Counted[] {
  if (role === 'vulnerable-class') return ['pedestrians', 'vulnerable'];
  return role === 'vehicles' || role === 'trains' || role === 'pedestrians' || role === 'vulnerable'
    ? [role]
    : [];
}
