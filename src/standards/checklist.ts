import { CROSSING_TYPES, type CrossingType, type Standard } from '../project/terms.ts';
import { TYPE_TRAITS, type TypeTraits } from './crossing-types.ts';

/** Something that geometry cannot settle. Projects store answers by `id`, so an id never changes. */
export interface Requirement {
  id: string;
  topic: string;
  types: readonly CrossingType[];
  text: string;
  clauses: Partial<Record<Standard, string>>;
}

const typesWhere = (test: (traits: TypeTraits) => boolean): CrossingType[] =>
  CROSSING_TYPES.filter((type) => test(TYPE_TRAITS[type]));

const PUBLIC_ROAD = typesWhere(({ way }) => way === 'road');
const SIGNALLED = typesWhere(({ roadSignals }) => roadSignals);
const BARRIERS = typesWhere(({ closure }) => closure.endsWith('barriers'));
const LOCALLY_MONITORED = typesWhere(({ locallyMonitored }) => locallyMonitored);
const USER_DECIDES = typesWhere(({ userDecides }) => userDecides);
const AUTOMATIC = ['ahb', 'aoc', ...LOCALLY_MONITORED] as const;
const STAFFED = ['mcb', 'mcb-cctv', 'tmo'] as const;

export const REQUIREMENTS: readonly Requirement[] = [
  {
    id: 'risk-assessment',
    topic: 'Site',
    types: CROSSING_TYPES,
    text: 'The choice of protection rests on a current risk assessment.',
    clauses: { gb: 'NR/L2/XNG/001', ie: 'RSC-G-006-B 5.3.2.1, 5.3.2.2' },
  },
  {
    id: 'standing-trains',
    topic: 'Site',
    types: CROSSING_TYPES,
    text: 'In normal working no train stands on the crossing.',
    clauses: { gb: 'ORR 2011 2.22' },
  },
  {
    id: 'future-sighting',
    topic: 'Site',
    types: ['open', ...USER_DECIDES],
    text: 'Planned changes to nearby land and to line speed will leave the views intact.',
    clauses: { gb: 'ORR 2011 2.25' },
  },
  {
    id: 'real-use',
    topic: 'Site',
    types: ['uwc'],
    text: 'The users have said which vehicles and machines really cross.',
    clauses: { gb: 'ORR 2011 2.141, 2.204', ie: 'RSC-G-006-B 5.14.2.5' },
  },
  {
    id: 'lay-bys',
    topic: 'Site',
    types: ['ahb', 'aoc'],
    text: 'Drivers who must telephone first have somewhere to wait off the carriageway, if they need it.',
    clauses: { gb: 'ORR 2011 2.222', ie: 'RSC-G-006-B 5.14.5.1' },
  },
  {
    id: 'road-surface',
    topic: 'Site',
    types: [...PUBLIC_ROAD, 'uwc'],
    text: 'The surface is sound and grips well, its panels are fixed down, and its flangeways are clear.',
    clauses: { gb: 'ORR 2011 2.206, 2.208', ie: 'RSC-G-006-B 5.14.3.1, 5.14.3.3' },
  },
  {
    id: 'verges',
    topic: 'Site',
    types: [...PUBLIC_ROAD, 'uwc'],
    text: 'Where there is no footway, or gates fence the railway off, the ground is level with the carriageway for 1 m beyond each edge.',
    clauses: { gb: 'ORR 2011 2.207', ie: 'RSC-G-006-B 5.14.3.2' },
  },
  {
    id: 'flangeways',
    topic: 'Site',
    types: PUBLIC_ROAD,
    text: 'Flangeways are at least 60 mm wide and 55 mm deep, and the panels suit the cant.',
    clauses: { gb: 'NR/L2/TRK/4040 8' },
  },
  {
    id: 'wire-clearance',
    topic: 'Site',
    types: [...PUBLIC_ROAD, 'uwc'],
    text: 'Any overhead wires are as high as they can be, their signed safe height allows for the road profile, and a road signal that could fall on them is earthed.',
    clauses: { gb: 'ORR 2011 2.284, 2.306–2.310' },
  },
  {
    id: 'path-surface',
    topic: 'Site',
    types: ['footpath', 'bridleway'],
    text: 'The way between the decision points is firm, unobstructed and not slippery.',
    clauses: { gb: 'ORR 2011 2.209–2.214', ie: 'RSC-G-006-B 5.14.3.4' },
  },
  {
    id: 'barrow-path',
    topic: 'Site',
    types: ['barrow'],
    text: 'The surface is even and level with the rails, and staff escort any member of the public.',
    clauses: { ie: 'RSC-G-006-B 5.10.1.2, 5.10.2.1' },
  },
  {
    id: 'fencing',
    topic: 'Site',
    types: [...PUBLIC_ROAD, 'uwc', 'footpath', 'bridleway'],
    text: 'Fences join up with the boundary, so that people and animals cannot stray on to the line.',
    clauses: { gb: 'ORR 2011 2.193–2.195', ie: 'RSC-G-006-B 5.13.3' },
  },
  {
    id: 'wickets',
    topic: 'Site',
    types: ['footpath', 'bridleway'],
    text: 'Wickets close by themselves and open easily from both sides.',
    clauses: { gb: 'ORR 2011 2.232', ie: 'RSC-G-006-B 5.15.2.2' },
  },
  {
    id: 'lighting',
    topic: 'Lighting and visibility',
    types: PUBLIC_ROAD,
    text: 'The crossing is lit at least as well as its roads, and dazzles no one.',
    clauses: { gb: 'ORR 2011 2.28' },
  },
  {
    id: 'driver-lighting',
    topic: 'Lighting and visibility',
    types: LOCALLY_MONITORED,
    text: 'After dark a train driver can see that the crossing is clear in time to stop.',
    clauses: { gb: 'ORR 2011 2.29' },
  },
  {
    id: 'equipment-sighting',
    topic: 'Lighting and visibility',
    types: CROSSING_TYPES,
    text: 'No sign, cabinet, fence or other equipment hides a train, a signal or the crossing from someone who must see it.',
    clauses: { gb: 'ORR 2011 2.26' },
  },
  {
    id: 'boom-faces',
    topic: 'Lighting and visibility',
    types: BARRIERS,
    text: 'Booms have red and white reflective bands, and their mechanisms are guarded.',
    clauses: { gb: 'ORR 2011 2.236, 2.237', ie: 'RSC-G-006-B 5.15.3.4, 5.15.3.5' },
  },
  {
    id: 'gates',
    topic: 'Lighting and visibility',
    types: ['mcg'],
    text: 'Gates can be locked in either position, and stand out to train drivers.',
    clauses: { gb: 'ORR 2011 2.230', ie: 'RSC-G-006-B 5.15.1.4' },
  },
  {
    id: 'audible-warning',
    topic: 'Alarms',
    types: SIGNALLED,
    text: 'Pedestrians hear a warning from the first amber light.',
    clauses: { gb: 'ORR 2011 2.174, 2.175', ie: 'RSC-G-006-B 5.12.3.1, 5.12.3.2' },
  },
  {
    id: 'second-train',
    topic: 'Alarms',
    types: ['ahb', 'abcl', 'aocl', 'aoc'],
    text: 'Where a second train can keep the road closed, users are warned of it.',
    clauses: { gb: 'ORR 2011 2.176', ie: 'RSC-G-006-B 5.6.2.4, 5.7.2.4' },
  },
  {
    id: 'stop-lights',
    topic: 'Alarms',
    types: ['uwc', 'footpath', 'bridleway'],
    text: 'Any miniature stop lights are worked by trains in both directions, and stay red for a second train.',
    clauses: { gb: 'ORR 2011 2.271–2.274', ie: 'RSC-G-006-B 5.17.5' },
  },
  {
    id: 'station-warning',
    topic: 'Alarms',
    types: ['station'],
    text: 'Passengers who cross unescorted have stop lights and a sounder.',
    clauses: { gb: 'ORR 2011 2.168' },
  },
  {
    id: 'staff-warning',
    topic: 'Alarms',
    types: ['barrow'],
    text: 'Any warning light can be seen from a safe place at every way on to the crossing.',
    clauses: { gb: 'RIS-0792-CCS 2.4.2' },
  },
  {
    id: 'failures-show',
    topic: 'Monitoring',
    types: [...SIGNALLED, 'mcg'],
    text: 'An unsafe fault soon becomes plain to the operator, the train driver or the user.',
    clauses: { gb: 'ORR 2011 2.30' },
  },
  {
    id: 'operator-view',
    topic: 'Monitoring',
    types: [...STAFFED, 'mcg'],
    text: 'The operator sees the whole crossing, directly or by camera.',
    clauses: { gb: 'ORR 2011 2.35, 2.47', ie: 'RSC-G-006-B 5.4.2.2, 5.5.1.5' },
  },
  {
    id: 'status',
    topic: 'Monitoring',
    types: ['mcb', 'mcb-cctv', 'mcb-od', 'ahb', 'aoc'],
    text: 'The control point is shown that the equipment has power and is working.',
    clauses: { gb: 'ORR 2011 2.58, 2.71, 2.87', ie: 'RSC-G-006-B 5.5.3.5, 5.6.3.5, 5.7.3.5' },
  },
  {
    id: 'obstacle-detection',
    topic: 'Monitoring',
    types: ['mcb-od'],
    text: 'Signals clear only once the crossing is proved empty, and it can be worked by hand without the detector.',
    clauses: { gb: 'ORR 2011 2.62, 2.68, 2.69' },
  },
  {
    id: 'driver-indication',
    topic: 'Monitoring',
    types: LOCALLY_MONITORED,
    text: "The driver's indicator shows only while every road signal has a red light and mains power is on.",
    clauses: { gb: 'ORR 2011 2.102, 2.123' },
  },
  {
    id: 'interlocking',
    topic: 'Signalling',
    types: ['mcg', 'mcb', 'mcb-cctv', 'mcb-od'],
    text: 'Protecting signals cannot clear until the road is fully closed.',
    clauses: { gb: 'ORR 2011 2.39, 2.54, 2.67', ie: 'RSC-G-006-B 5.4.3.1, 5.5.3.1' },
  },
  {
    id: 'overrun',
    topic: 'Signalling',
    types: ['mcb', 'mcb-cctv', 'mcb-od', 'ahb', 'aoc'],
    text: 'A train that passes a signal at stop lights the road reds at once, with no amber.',
    clauses: { gb: 'ORR 2011 2.56, 2.70, 2.84', ie: 'RSC-G-006-B 5.5.3.3, 5.6.3.2, 5.7.3.2' },
  },
  {
    id: 'emergency-stop',
    topic: 'Signalling',
    types: ['ahb', 'aoc'],
    text: 'The supervising point can stop an approaching train.',
    clauses: { gb: 'ORR 2011 2.75, 2.83', ie: 'RSC-G-006-B 5.6.3.1, 5.7.3.1' },
  },
  {
    id: 'arrival-times',
    topic: 'Signalling',
    types: ['ahb', 'abcl', 'aocl'],
    text: 'Half of all trains arrive within 50 s of the first amber, and 95% within 75 s.',
    clauses: { gb: 'ORR 2011 2.77, 2.94, 2.117' },
  },
  {
    id: 'early-arrival',
    topic: 'Signalling',
    types: ['ahb'],
    text: 'No train, even one that accelerates towards a predictor, arrives within 22 s of the first amber.',
    clauses: { gb: 'ORR 2011 2.78' },
  },
  {
    id: 'local-control',
    topic: 'Signalling',
    types: AUTOMATIC,
    text: 'Staff can work the crossing on site, and no one else can.',
    clauses: { gb: 'ORR 2011 2.86, 2.110, 2.131', ie: 'RSC-G-006-B 5.6.3.4, 5.7.3.4' },
  },
  {
    id: 'standby-power',
    topic: 'Power and telephones',
    types: [...AUTOMATIC, 'mcb-od', 'uwc', 'footpath', 'bridleway', 'station'],
    text: 'Automatic equipment, stop lights included, runs on a second supply when the mains fails.',
    clauses: { gb: 'ORR 2011 2.27' },
  },
  {
    id: 'power-loss',
    topic: 'Power and telephones',
    types: ['ahb'],
    text: 'With no power at all the barriers fall and stay down.',
    clauses: { gb: 'ORR 2011 2.82', ie: 'RSC-G-006-B 5.6.2.6' },
  },
  {
    id: 'telephones',
    topic: 'Power and telephones',
    types: ['mcb-od', 'ahb', 'abcl', 'aoc', 'uwc', 'footpath', 'bridleway'],
    text: "Any public telephone reaches a staffed point without dialling, and works when the crossing's power fails.",
    clauses: { gb: 'ORR 2011 2.249–2.261', ie: 'RSC-G-006-B 5.16' },
  },
  {
    id: 'contact-details',
    topic: 'Power and telephones',
    types: ['tmo', 'open', ...LOCALLY_MONITORED],
    text: "Users can find the crossing's name and a number that is answered whenever the line is open.",
    clauses: { gb: 'ORR 2011 2.91, 2.114, 2.133, 2.248' },
  },
];
