import type { Ink } from '../inks.ts';
import { placed } from '../paths.ts';
import type { Shape } from '../shapes.ts';
import { block, diamond, disc, EDGED, lettering, plate, solid, stroke, triangle } from './parts.ts';

type Face = (legend?: string) => Shape[];

const GATE = [
  ...[-16, -8, 0, 8, 16].map((x) => stroke([x, -30, x, -6], 3.5)),
  ...[-24, -13].map((y) => stroke([-21, y, 21, y], 3)),
];

const LOCOMOTIVE = [
  solid([-19, -24, -19, -13, -15, -13, -16, -5, -10, -5, -11, -13, 5, -13, 5, -4, 17, -4, 17, -24]),
  ...[-13, -1, 11].map((x) => disc(x, -26, 5)),
  disc(-7, 1, 3.5),
  disc(0, 5, 4),
];

const LOW_LOADER = [
  solid([-28, -32, 0, -22, 28, -32]),
  stroke([-22, -20, 22, -20], 3),
  block(-19, -19, -9, -6),
  block(-6, -19, 17, -12),
  ...[-18, 18].map((x) => disc(x, -24, 3.5)),
];

const FLASH = [solid([5, 12, -9, -12, -1, -12, -6, -31, 10, -6, 2, -6])];

const wigWag = (y: number): Shape[] => [
  block(-26, y - 20, 26, y + 20),
  ...[-14, 14].map((x) => disc(x, y + 8, 8, 'red')),
  disc(0, y - 9, 8, 'yellow'),
];

const saltire = (width: number, ink: Ink, x: number, y: number, rise = 0): Shape[] =>
  [1, -1].map((side) => stroke([-x, rise - side * y, x, rise + side * y], width, ink));

const handset = (y: number): Shape[] => [
  solid([
    -26,
    y - 8,
    -26,
    y + 4,
    -16,
    y + 11,
    16,
    y + 11,
    26,
    y + 4,
    26,
    y - 8,
    12,
    y - 8,
    12,
    y + 2,
    -12,
    y + 2,
    -12,
    y - 8,
  ]),
];

const worded =
  (words: string, ground?: Ink, ink?: Ink): Face =>
  (legend) =>
    plate(legend ?? words, ground, ink);

const notice =
  (words: string): Face =>
  (legend) => [
    block(-48, -42, 48, 42, 'red'),
    block(-42, -36, 42, 36, 'white'),
    ...lettering(legend ?? words, 0, 80, 68),
  ];

const giveWay = (words: string): Shape[] => [
  solid([-50, 42, 50, 42, 0, -45], 'red'),
  solid([-36, 34, 36, 34, 0, -29], 'white'),
  ...lettering(words, 16, 44, 32),
];

const roadSignal: Face = () => [
  block(-48, -39, 48, 39, 'red'),
  ...placed(wigWag(0), { to: { x: 0, y: 0 }, scale: 1.65 }),
];

const redAndGreen: Face = () => [block(-26, -48, 26, 48), disc(0, 23, 17, 'red'), disc(0, -23, 17, 'green')];

const electricity: Face = () => [
  solid([-48, -40, 48, -40, 0, 44], 'yellow', { stroke: 'black', weight: 5 }),
  ...FLASH,
];

/** By diagram number (British numbers as ORR 2011 gives them; Irish by their figure in RSC-G-006-B), or by the kind of a board or lineside item. */
export const FACES: Record<string, Face> = {
  '602': () => giveWay('GIVE WAY'),
  '770': () => triangle(...GATE),
  '771': () => triangle(...LOCOMOTIVE),
  '773': () => [
    block(-44, -48, 44, 48, 'white', EDGED),
    ...wigWag(22),
    ...lettering('STOP when lights show', -23, 82, 42),
  ],
  '774': () => [...saltire(20, 'red', 44, 28), ...saltire(9, 'white', 40, 25.5)],
  '775': worded('KEEP CROSSING CLEAR', 'blue', 'white'),
  '776': worded('ANOTHER TRAIN COMING', 'black', 'red'),
  '777': worded('ANOTHER TRAIN COMING if lights continue to show', 'blue', 'white'),
  '778': () => [
    block(-48, -30, 48, 30, 'white', EDGED),
    ...placed(LOCOMOTIVE, { from: { x: 0, y: -12 }, to: { x: 0, y: 0 }, scale: 1.3 }),
  ],
  '779': () => triangle(...FLASH),
  '782': () => triangle(...LOW_LOADER),
  '783': worded('Drivers of LONG LOW VEHICLES phone before crossing', 'blue', 'white'),
  '784.1': worded('Drivers of LARGE or SLOW VEHICLES must phone', 'blue', 'white'),
  '785.1': worded('In emergency phone', 'blue', 'white'),
  '786': worded('PARK HERE AND USE PHONE AT CROSSING', 'blue', 'white'),
  '787': () => [block(-40, -34, 40, 34, 'white', EDGED), ...handset(0)],
  'stop-look-listen': notice('Stop Look Listen'),
  '3014': roadSignal,
  '4006': () => [
    block(-34, -46, 34, 46),
    disc(0, 28, 8, 'red'),
    solid(
      [-14, 17, 14, 17, 14, -10, 9, -10, 9, -38, 2, -38, 0, -12, -2, -38, -9, -38, -9, -10, -14, -10],
      'red',
    ),
  ],
  '107': redAndGreen,
  'white-light': () => [block(-30, -30, 30, 30), disc(0, 0, 20, 'white')],
  'live-wires': electricity,
  'live-rail': electricity,
  'Fig 8': roadSignal,
  'Fig 16': () => diamond(...GATE),
  'Fig 17': () =>
    diamond(
      ...placed(wigWag(0), { to: { x: 0, y: -10 }, scale: 0.55 }),
      stroke([-20, -28, 20, -28], 4, 'red'),
    ),
  'Fig 20': () => diamond(...LOCOMOTIVE),
  'Fig 30': redAndGreen,
  'TSM 6.36': () => diamond(...FLASH),
  'TSM 6.46': () =>
    diamond(
      solid([-26, -24, -26, -18, -19, -18, -12, -8, -4, -18, 4, -18, 12, -8, 19, -18, 26, -18, 26, -24]),
    ),
  'strike-in': () => [solid([-36, -40, 44, 0, -36, 40], 'blue')],
  'driver-indicator': () => [block(-26, -48, 26, 48), disc(0, 23, 17, 'white'), disc(0, -23, 17, 'red')],
  'protecting-signal': () => [disc(0, 0, 44), disc(0, 0, 28, 'red')],
  whistle: () => [disc(0, 0, 46, 'white', EDGED), ...lettering('W', 0, 70, 60)],
  stop: (legend) => [
    block(-36, -48, 36, 48, 'white', EDGED),
    disc(0, 21, 20, 'red'),
    ...lettering(legend ?? 'Stop', -24, 66, 40),
  ],
  warning: () => [
    block(-44, -44, 44, 44, 'white', EDGED),
    stroke([-44, 0, 44, 0], 18),
    stroke([0, -44, 0, 44], 18),
  ],
  speed: (legend = '') => [
    block(-34, -48, 34, 48, 'white', EDGED),
    ...saltire(9, 'black', 24, 17, 22),
    ...lettering(legend, -24, 62, 42),
  ],
};
