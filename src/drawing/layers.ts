import type { Shape } from './shapes.ts';

/** What the user can hide, with its title. */
export const PLAN_LAYERS = {
  backdrop: 'Backdrop',
  track: 'Tracks',
  road: 'Road',
  markings: 'Markings',
  equipment: 'Equipment',
  signs: 'Signs',
  obstacles: 'Obstacles',
  'turning-paths': 'Turning paths',
  chainage: 'Chainage',
  sighting: 'Zones and sight lines',
  dimensions: 'Dimensions',
  names: 'Names',
  notes: 'Notes',
} as const;
export type PlanLayer = keyof typeof PLAN_LAYERS;

/** The finer layers that a plan's shapes are on, as in CAD, in painting order; and what hides each. */
export const CAD_LAYERS = {
  backdrop: 'backdrop',
  ballast: 'track',
  sleepers: 'track',
  footway: 'road',
  carriageway: 'road',
  kerbs: 'road',
  panels: 'road',
  'trespass-guards': 'equipment',
  'tactile-paving': 'markings',
  'road-centre': 'road',
  'track-centre': 'track',
  markings: 'markings',
  rails: 'track',
  obstacles: 'obstacles',
  zones: 'sighting',
  'turning-paths': 'turning-paths',
  fences: 'equipment',
  chainage: 'chainage',
  'sight-lines': 'sighting',
  barriers: 'equipment',
  signals: 'equipment',
  signs: 'signs',
  lineside: 'equipment',
  dimensions: 'dimensions',
  revision: 'dimensions',
  names: 'names',
  notes: 'notes',
} as const satisfies Record<string, PlanLayer>;
export type CadLayer = keyof typeof CAD_LAYERS;

const LAYER_ORDER = Object.keys(CAD_LAYERS);
const GROUND = new Set(LAYER_ORDER.slice(0, LAYER_ORDER.indexOf('road-centre')));

/** The shapes that lie under a heat map of the road, and those that lie over it. */
export function splitAtSurface(shapes: readonly Shape[]): [under: Shape[], over: Shape[]] {
  const first = shapes.findIndex(({ layer }) => !GROUND.has(layer));
  return first < 0 ? [[...shapes], []] : [shapes.slice(0, first), shapes.slice(first)];
}
