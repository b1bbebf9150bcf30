import { MPH } from '../project/units.ts';

/** What each sign is called, and its words. `Fig` numbers are those of RSC-G-006-B. */
export const SIGNS = {
  '770': { name: 'crossing with gate or barrier sign' },
  '771': { name: 'crossing without gate or barrier sign' },
  '773': { name: 'light signals ahead plate', legend: 'STOP when lights show' },
  '774': { name: "St Andrew's cross" },
  '602': { name: 'give way sign', legend: 'GIVE WAY' },
  '778': { name: 'open crossing plate' },
  '775': { name: 'keep crossing clear sign', legend: 'KEEP CROSSING CLEAR' },
  '776': { name: 'another train coming sign', legend: 'ANOTHER TRAIN COMING' },
  '777': { name: 'another train coming sign', legend: 'ANOTHER TRAIN COMING if lights continue to show' },
  '779': { name: 'overhead cable sign' },
  '782': { name: 'risk of grounding sign' },
  '783': { name: 'long low vehicles plate', legend: 'Drivers of LONG LOW VEHICLES phone before crossing' },
  '784.1': { name: 'large or slow vehicles sign', legend: 'Drivers of LARGE or SLOW VEHICLES must phone' },
  '785.1': { name: 'contact number sign', legend: 'TO CONTACT RAILWAY phone' },
  '786': { name: 'park and phone sign', legend: 'PARK HERE AND USE PHONE AT CROSSING' },
  '109': { name: 'instructions for the lights', legend: 'Cross only when green light shows' },
  '114': { name: 'instructions for the lights', legend: 'Cross only when green light shows' },
  'stop-look-listen': { name: 'instruction sign', legend: 'Stop Look Listen' },
  'cross-when-lit': { name: 'instructions for the light', legend: 'Caution – Cross only when light shows' },
  'live-wires': { name: 'live wires sign', legend: 'Danger, overhead live wires' },
  'live-rail': { name: 'live rail sign', legend: 'Do not touch the live rail' },
  'Fig 11': { name: 'risk of grounding plate', legend: 'Risk of grounding' },
  'Fig 12': { name: 'contact number sign', legend: 'TO CONTACT SIGNALLER phone' },
  'Fig 13': { name: 'crossing number sign', legend: 'Crossing number' },
  'Fig 14': { name: 'stop on red sign', legend: 'STOP when red lights show' },
  'Fig 16': { name: 'gates or barriers ahead sign' },
  'Fig 17': { name: 'lights and barriers ahead sign' },
  'Fig 18': { name: 'automatic crossing plate', legend: 'SLOW Automatic level crossing' },
  'Fig 20': { name: 'unguarded crossing ahead sign' },
  'Fig 21': { name: 'second train coming sign', legend: 'SECOND TRAIN COMING' },
  'Fig 22': { name: 'large or slow vehicles sign', legend: 'Drivers of LARGE or SLOW VEHICLES must phone' },
  'Fig 24': { name: 'pedestrian warning sign', legend: 'Stop Look Listen' },
  'Fig 25': { name: 'keep gates shut sign', legend: 'Keep gates shut' },
  'Fig 27': { name: 'vehicle drivers sign', legend: 'VEHICLE DRIVERS STOP behind the markers' },
  'Fig 32': { name: 'instructions for the lights', legend: 'Cross only when green light shows' },
  'Fig 36': { name: 'instructions for the lights', legend: 'Cross only when green light shows' },
  'TSM 6.36': { name: 'overhead cable sign' },
  'TSM 6.46': { name: 'bumps or hollows sign' },
} satisfies Record<string, { name: string; legend?: string }>;

export type Diagram = keyof typeof SIGNS;

/** Metres from the stop line to the advance warning: from the ranges given with the typical layouts of ORR section 19. */
export const WARNING_DISTANCES = [
  { upTo: 30 * MPH, distance: 45 },
  { upTo: 40 * MPH, distance: 110 },
  { upTo: 50 * MPH, distance: 180 },
  { upTo: Infinity, distance: 245 },
];
