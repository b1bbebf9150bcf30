import type { Point } from '../../../geometry/vector.ts';
import type { PlanLayer } from '../../../src/drawing/layers.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Path } from '../../../src/project/edit.ts';
import type { Draft, RoadSpec, TrackSpec } from '../../../src/project/schema/project.ts';
import { trackName } from '../../../src/site/crossing.ts';
import { obstacleName } from '../../../src/site/sight/solids.ts';
import type { Site } from '../../../src/site/site.ts';
import { selectedKey, type Selected } from '../../state/workspace.ts';
import { tidy } from './alignment-edits.ts';

/** A draft, and its site if it makes one. */
export interface Sheet {
  draft: Draft;
  site?: Site;
}

/** What the user drew, as against equipment, which is placed for them. */
export type Drawn = Exclude<Selected, { kind: 'equipment' }>;

export const ROAD: Drawn = { kind: 'road' };

export const LISTS = {
  track: 'tracks',
  obstacle: 'obstacles',
  'turning-path': 'turningPaths',
  note: 'notes',
} as const;

export const LAYER_OF: Record<Drawn['kind'], PlanLayer> = {
  road: 'road',
  track: 'track',
  obstacle: 'obstacles',
  'turning-path': 'turning-paths',
  note: 'notes',
};

export const isDrawn = (thing: Selected): thing is Drawn => thing.kind !== 'equipment';
export const isRoute = ({ kind }: Selected): boolean => kind === 'road' || kind === 'track';

export const isAmong = (things: readonly Selected[], thing: Selected): boolean =>
  things.some((other) => selectedKey(other) === selectedKey(thing));

export const pathOf = (thing: Drawn): Path =>
  thing.kind === 'road' ? ['road'] : [LISTS[thing.kind], thing.index];

const tracksOf = (draft: Draft): Drawn[] => draft.tracks.map((_, index) => ({ kind: 'track', index }));
export const routesOf = (draft: Draft): Drawn[] => [
  ...(draft.road.alignment ? [ROAD] : []),
  ...tracksOf(draft),
];

export function drawnThings(draft: Draft): Drawn[] {
  const kinds = ['obstacle', 'turning-path', 'note'] as const;
  return [
    ...routesOf(draft),
    ...kinds.flatMap((kind) => (draft[LISTS[kind]] ?? []).map((_, index): Drawn => ({ kind, index }))),
  ];
}

/** False for what an undo or a deletion has taken away. */
export const exists = (draft: Draft, thing: Drawn): boolean =>
  thing.kind === 'road' ? !!draft.road.alignment : !!draft[LISTS[thing.kind]]?.[thing.index];

export function routeOf(draft: Draft, thing: Selected): RoadSpec | TrackSpec | undefined {
  if (thing.kind === 'road') return draft.road.alignment && (draft.road as RoadSpec);
  return thing.kind === 'track' ? draft.tracks[thing.index] : undefined;
}

export function nameOf(draft: Draft, thing: Drawn): string {
  if (thing.kind === 'road') return draft.road.name || 'Road';
  const { kind, index } = thing;
  if (kind === 'track') return trackName(draft.tracks[index]!, index);
  if (kind === 'note') return `Note ${index + 1}`;
  if (kind === 'turning-path') return draft.turningPaths![index]!.name || `Turning path ${index + 1}`;
  return obstacleName(draft.obstacles![index]!, index);
}

/** The points that the user placed. An alignment that lists its elements has none. */
export function cornersOf(draft: Draft, thing: Drawn): readonly Point[] {
  if (thing.kind === 'obstacle') return ringOf(draft.obstacles![thing.index]!.outline);
  if (thing.kind === 'turning-path') return ringOf(draft.turningPaths![thing.index]!.points);
  if (thing.kind === 'note') return [draft.notes![thing.index]!];
  return routeOf(draft, thing)?.alignment.points ?? [];
}

export const pairsOf = (points: readonly Point[]): [number, number][] =>
  points.map(({ x, y }) => [tidy(x), tidy(y)]);

/** The road or track that the chainage cursor is on. */
export const cursorRoute = ({ track }: { track?: number }): Drawn =>
  track === undefined ? ROAD : { kind: 'track', index: track };
