import { counted } from '../../findings/format.ts';
import { alignmentOf } from '../../project/alignments.ts';
import { InputError } from '../../project/input-error.ts';
import type { Draft, TrackSpec } from '../../project/schema/project.ts';
import type { NamedFile } from '../file.ts';
import { checkedAlignment, unlessFaulty } from './check-line.ts';
import type { CentreLine, FoundCrossing, Imported, Layer, Role } from './imported.ts';
import { MOST_LINES } from './line-work.ts';
import { crossingsOf, isAtSite, meetingsOf, type Pairing } from './pairing.ts';
import { backdropOf, obstaclesOf, stemOf, terrainOf } from './scenery.ts';
import { quoted } from './wording.ts';

export interface LayerChoices {
  /** By the name of the layer. The others keep the role that the file suggests. */
  roles?: Readonly<Record<string, Role>>;
  /** Of every obstacle, above the ground. */
  obstacleHeight?: number;
  /** The project that this will be added to, whose road and tracks tell which lines are wanted. */
  open?: Draft;
}

export interface Assembly {
  crossings: FoundCrossing[];
  /** With no crossing: what there is, for the user to finish. */
  partial?: FoundCrossing;
  files: NamedFile[];
  leftOut: string[];
}

type Picked = Partial<Pairing> & Pick<Pairing, 'tracks'>;

const MOST_CROSSINGS = 200;
const MOST_TRACKS = 20;

/** An alignment that nothing is known of, and that crosses the railway, is most likely the road. */
export function suggestRoles({ layers }: Imported, roles: LayerChoices['roles'] = {}): Layer[] {
  const chosen = layers.map((layer) =>
    Object.hasOwn(roles, layer.name) ? { ...layer, role: roles[layer.name]!, guessedFrom: undefined } : layer,
  );
  if (chosen.some(({ role }) => role === 'road')) return chosen;
  const tracks = chosen
    .filter(({ role, isAlignment }) => isAlignment && role === 'track')
    .flatMap(({ centreLines }) => centreLines);
  const crosses = ({ centreLines: [line] }: Layer): boolean =>
    tracks.some((track) => meetingsOf(line!, track).length > 0);
  return chosen.map((layer) =>
    layer.isAlignment && layer.role === 'backdrop' && !Object.hasOwn(roles, layer.name) && crosses(layer)
      ? { ...layer, role: 'road', guessedFrom: 'its crossing the railway' }
      : layer,
  );
}

function usableLines(layers: Layer[], role: Role, leftOut: string[]): CentreLine[] {
  const lines = layers.filter((layer) => layer.role === role).flatMap(({ centreLines }) => centreLines);
  if (lines.length > MOST_LINES)
    throw new InputError({
      problem: `the ${role} layers hold more than ${MOST_LINES} separate lines`,
      cure: 'Choose layers that hold only centre lines.',
    });
  return lines.filter((line) =>
    unlessFaulty(`"${line.name}"`, leftOut, () => checkedAlignment(line.alignment)),
  );
}

const trackSpec = ({ name, alignment, profile, cant, speed }: CentreLine): TrackSpec => ({
  name,
  alignment,
  profile,
  cant,
  speed,
});

const roadSpec = ({
  name,
  alignment,
  profile,
  width,
  footways,
  speed,
  assumedOfTrack,
}: CentreLine): Draft['road'] => ({
  name,
  alignment,
  profile,
  width,
  footways,
  // A speed taken from a cant table is a train's.
  speed85: assumedOfTrack ? undefined : speed,
});

/** A track that was not picked would shorten the crossing, so the user is asked about each line that might be one. */
function unpickedAcross({ road, at }: Pairing, layers: Layer[]): string[] {
  const names = layers
    .filter(({ isAlignment, role }) => isAlignment && role !== 'road' && role !== 'track')
    .filter(({ centreLines: [line] }) => meetingsOf(road, line!).some((other) => isAtSite(other, at)))
    .map(({ name }) => name);
  return names.length > 0
    ? [`The road also crosses ${quoted(names)} here, which was taken not to be a track.`]
    : [];
}

/** Metres. Centre lines are never this close, but a track's two rails are. */
const LEAST_SPACING = 2.5;

function crowded({ tracks, at }: Pairing): string[] {
  const offsets = tracks.map(({ alignment }) => alignmentOf(alignment).project(at).distance);
  const close = tracks.filter((_, i) =>
    [i - 1, i + 1].some((other) => Math.abs(offsets[i]! - offsets[other]!) < LEAST_SPACING),
  );
  const names = quoted(close.map(({ name }) => name));
  return close.length > 0
    ? [`${names} were taken as centre lines, but are under ${LEAST_SPACING} m apart and may be rails.`]
    : [];
}

function guesses(layers: Layer[], used: CentreLine[]): string[] {
  const words: Partial<Record<Role, string>> = {
    road: 'the road',
    track: 'track',
    terrain: 'the ground',
    obstacle: 'obstacles',
  };
  const isUsed = ({ role, centreLines }: Layer): boolean =>
    role === 'terrain' || centreLines.some((line) => used.includes(line));
  return layers
    .filter((layer) => layer.guessedFrom && layer.role in words && isUsed(layer))
    .map(({ name, role, guessedFrom }) => `"${name}" was taken as ${words[role]}, from ${guessedFrom}.`);
}

/** What may block a view and is not an obstacle: line work that nobody gave a role, and what could not be read. */
function viewDoubts(layers: Layer[], roles: LayerChoices['roles'] = {}): string[] {
  const names = (test: (layer: Layer) => unknown): string[] => layers.filter(test).map(({ name }) => name);
  const unsorted = names(
    ({ name, role, isAlignment }) => role === 'backdrop' && !isAlignment && !Object.hasOwn(roles, name),
  );
  const partly = names(({ role, unread }) => role === 'obstacle' && unread);
  return [
    ...(unsorted.length > 0
      ? [`Nothing on ${quoted(unsorted)} was taken to block a view: it is only backdrop.`]
      : []),
    ...(partly.length > 0
      ? [`The hatches, solids or meshes on ${quoted(partly)} were not read, so obstacles may be missing.`]
      : []),
  ];
}

/** With no crossing in the file: the lines that cross the open project's, or else the longest. */
function bestLines(roads: CentreLine[], tracks: CentreLine[], open?: Draft): Picked {
  const crossing = (lines: CentreLine[], others: Pick<Draft['road'], 'alignment'>[] = []): CentreLine[] => {
    const found = lines.filter((line) =>
      others.some(({ alignment }) => alignment && meetingsOf(line, { alignment }).length > 0),
    );
    return (found.length > 0 ? found : lines).toSorted((a, b) => b.length - a.length);
  };
  const long = crossing(tracks, open && [open.road]).filter(
    ({ length }, _, [longest]) => length > Math.min(50, longest!.length / 2),
  );
  return { road: crossing(roads, open?.tracks)[0], tracks: long.slice(0, MOST_TRACKS) };
}

/** Makes a project of each crossing that the roles of the layers give. */
export function assemble(imported: Imported, { roles, obstacleHeight, open }: LayerChoices): Assembly {
  const layers = suggestRoles(imported, roles);
  const having = (role: Role): Layer[] => layers.filter((layer) => layer.role === role);
  const leftOut: string[] = [];
  const [roads, tracks] = [usableLines(layers, 'road', leftOut), usableLines(layers, 'track', leftOut)];
  const { terrain, files } = terrainOf(imported.file, having('terrain'));
  const obstacles = having('obstacle').flatMap((layer) => obstaclesOf(layer, obstacleHeight));

  const found = ({ road, tracks: own, at }: Picked, name: string, more: string[] = []): FoundCrossing => ({
    draft: {
      format: 'levelcross',
      version: 1,
      name,
      type: 'ahb',
      road: road ? roadSpec(road) : {},
      tracks: own.map(trackSpec),
      terrain,
      obstacles: obstacles.length > 0 ? obstacles : undefined,
      backdrop: backdropOf(having('backdrop'), at, leftOut),
    },
    assumed: [
      ...guesses(layers, road ? [road, ...own] : own),
      ...(road?.assumed ?? []),
      ...own.flatMap(({ assumed, assumedOfTrack = [] }) => [...assumed, ...assumedOfTrack]),
      ...more,
      ...viewDoubts(layers, roles),
    ],
  });
  const pairings = roads.flatMap((road) => crossingsOf(road, tracks, leftOut));
  if (pairings.length > MOST_CROSSINGS)
    throw new InputError({
      problem: `its roads and tracks cross more than ${MOST_CROSSINGS} times`,
      cure: 'Choose layers that hold only centre lines.',
    });
  const best = pairings.length > 0 ? undefined : bestLines(roads, tracks, open);
  const used = new Set((best ? [best] : pairings).flatMap((pairing) => [pairing.road, ...pairing.tracks]));
  const spare = [...roads, ...tracks].filter((line) => !used.has(line)).map(({ name }) => name);
  if (spare.length > 0)
    leftOut.push(
      `${counted(spare.length, 'line')} of road or track with no part in a crossing: ${quoted(spare)}.`,
    );

  const crossings = pairings.map((pairing) => {
    const { road, at, repeats } = pairing;
    const name =
      repeats || pairings.some((other) => other !== pairing && other.road === road)
        ? `${road.name} at ${Math.round(at.first)} m`
        : road.name;
    const crossing = found(pairing, name, [...unpickedAcross(pairing, layers), ...crowded(pairing)]);
    return repeats ? { ...crossing, draft: { ...crossing.draft, near: { x: at.x, y: at.y } } } : crossing;
  });
  return { crossings, partial: best && found(best, stemOf(imported.file)), files, leftOut };
}
