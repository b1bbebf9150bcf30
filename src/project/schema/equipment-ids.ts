/** The ids of one family of equipment, and the keys that its overrides may hold. */
export interface IdPattern {
  pattern: RegExp;
  keys: readonly string[];
}

const SIGN_ROLES = [
  'warning',
  'warning-plate',
  'cross',
  'give-way',
  'open',
  'keep-clear',
  'stop-on-red',
  'another-train',
  'phone-first',
  'park',
  'contact',
  'instructions',
  'lights',
  'shut-gates',
  'electric',
  'grounding',
  'grounding-plate',
] as const;
export type SignRole = (typeof SIGN_ROLES)[number];

const SIDE = String.raw`\.(start|end)`;
const HAND = String.raw`\.(left|right)`;
const NUMBER = String.raw`[1-9]\d?`;
const POST = ['setback', 'offset', 'height', 'width'];

const family = (source: string, keys: string[]): IdPattern => ({ pattern: new RegExp(`^${source}$`), keys });

export const ROAD_IDS = [
  family(`barrier${SIDE}${HAND}`, [
    'setback',
    'offset',
    'length',
    'width',
    'top',
    'underside',
    'lean',
    'lamps',
    'skirt',
  ]),
  family(`(gate|wicket)${SIDE}${HAND}`, ['setback', 'offset', 'length']),
  family(`(signal|pedestrian-signal|telephone)${SIDE}${HAND}(\\.${NUMBER})?`, POST),
  family(`light${SIDE}${HAND}`, [...POST, 'white']),
  family(`sign${SIDE}${HAND}\\.(${SIGN_ROLES.join('|')})`, [...POST, 'legend']),
  family(`sign${SIDE}${HAND}\\.${NUMBER}`, [...POST, 'diagram', 'legend']),
  family(`(stop-line|give-way-line|triangle)${SIDE}`, ['setback']),
  family(`(pedestrian-line|tactile)${SIDE}${HAND}`, ['setback']),
  family(`arrow${SIDE}\\.[123]`, ['setback']),
  family(`(centre-line|approach-line)${SIDE}`, ['length']),
  family(`(centre-line|(edge-line|footway-line)${HAND})`, ['offset']),
  family('studs', ['spacing']),
  family(`(yellow-box|guard${HAND})`, ['offset', 'length']),
  family(`fence${SIDE}${HAND}`, ['offset', 'length', 'height']),
];

export const TRACK_IDS = [
  family('panel', ['offset', 'width']),
  family(`strike-in${SIDE}`, ['distance']),
  family(`((speed|warning|stop|whistle)-board|indicator|protecting-signal)${SIDE}`, ['distance', 'offset']),
];
