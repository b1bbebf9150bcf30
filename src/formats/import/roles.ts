import type { Layer, Role } from './imported.ts';

// Words that engineers put in the names of layers and alignments. The first that fits wins.
const WORDS: [Role, RegExp][] = [
  [
    'backdrop',
    /\b(te?xt|labels?|anno\w*|dims?|edges?|kerbs?|curbs?|markings?|signs?|signals?|rails|sleepers?|cant|offsets?)\b/,
  ],
  ['obstacle', /\b(buildings?|bldg|obstacles?|hedges?)\b/],
  ['road', /\b(roads?|rd|lane|street|avenue|highway|carriageway|footpath|path|bridleway|strada|strasse)\b/],
  [
    'track',
    /\b(rail|railways?|railroad|tracks?|pway|sidings?|ferrovia|gleis|voie|(up|down|dn) (main|line|fast|slow|goods|relief|loop))\b|^(up|down)$/,
  ],
];

/** The role that a name suggests. Line work that it says nothing of is backdrop. */
export function roleFromName(name: string): Pick<Layer, 'role' | 'guessedFrom'> {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^\p{L}]+/gu, ' ')
    .toLowerCase()
    .trim();
  const role = WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  return role ? { role, guessedFrom: 'its name' } : { role: 'backdrop' };
}

/** The roles that a layer holds enough for. */
export function rolesOpenTo({ centreLines, lines, levels, surface, isAlignment, unread }: Layer): Role[] {
  return [
    ...(centreLines.length > 0 ? (['road', 'track'] as const) : []),
    ...((lines.length > 0 || unread) && !isAlignment && !surface ? (['obstacle'] as const) : []),
    ...(lines.length > 0 ? (['backdrop'] as const) : []),
    ...(surface || levels.length >= 3 ? (['terrain'] as const) : []),
    'none',
  ];
}
