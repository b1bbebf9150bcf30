import type { Element } from '../../../geometry/alignment/element.ts';
import { turnBetween } from '../../../geometry/angle.ts';
import { specOfElement } from '../../project/alignments.ts';
import type { ProfileSpec } from '../../project/schema/alignment.ts';
import type { CentreLine, Layer } from './imported.ts';
import {
  elementBetween,
  isClosed,
  joinPaths,
  polylineOf,
  toPair,
  withoutRepeats,
  type Path,
} from './paths.ts';
import { roleFromName } from './roles.ts';

/** Metres. Anything shorter is a symbol. */
const SHORTEST = 1;
export const MOST_LINES = 2000;
/** A steeper grade comes from vertices that were never given a level. */
const STEEPEST = 0.5;

/** The levels of the vertices, unless they are all alike (a drawing's elevation) or jump about. */
function levelsAlong(path: Path, elements: Element[]): { profile?: ProfileSpec; doubt?: string } {
  if (path.every(({ z }) => z === 0)) return {};
  if (path.every(({ z }) => z === path[0]!.z))
    return {
      doubt: `lies flat at ${path[0]!.z}, which was taken as the drawing's elevation and not as its level`,
    };
  const sound = elements.every(
    ({ length }, i) => Math.abs(path[i + 1]!.z - path[i]!.z) <= STEEPEST * length + 0.005,
  );
  if (!sound || path.some(({ z }) => Math.abs(z) > 1e4))
    return { doubt: 'has levels that jump about, so none was used' };
  let chainage = 0;
  const profile = path.map(({ z }, i) => ({
    chainage: (chainage += elements[i - 1]?.length ?? 0),
    level: z,
  }));
  return { profile, doubt: 'has its levels taken from its vertices, with straight grades between them' };
}

const elementsOf = (path: Path): Element[] =>
  path.slice(1).map((vertex, i) => elementBetween(path[i]!, vertex));

function centreLineOf(path: Path, length: number, name: string): CentreLine {
  const elements = elementsOf(path);
  const straight = elements.every(({ kind }) => kind === 'line');
  const alignment = straight
    ? { points: path.map(({ x, y }) => ({ x, y })) }
    : { elements: elements.map(specOfElement) };
  const { profile, doubt } = levelsAlong(path, elements);
  const chorded =
    straight && elements.some(({ heading }) => Math.abs(turnBetween(heading, elements[0]!.heading)) > 1e-3);
  return {
    name,
    length,
    alignment,
    ...(profile && { profile }),
    assumed: doubt ? [`"${name}" ${doubt}.`] : [],
    assumedOfTrack: chorded
      ? [`"${name}" is drawn in straight pieces, so its radius and cant are not known.`]
      : [],
  };
}

/** A layer of paths, joined end to end. Its centre lines come longest first. */
export function layerOfPaths(name: string, holds: string, paths: readonly Path[]): Layer {
  const clean = paths.map(withoutRepeats).filter((path) => path.length > 0);
  const joined = joinPaths(clean.filter((path) => path.length > 1));
  const long = joined
    .map((path) => ({ path, length: elementsOf(path).reduce((sum, { length }) => sum + length, 0) }))
    .filter(({ length }) => length >= SHORTEST)
    .sort((a, b) => b.length - a.length);
  const tooMany = long.length > MOST_LINES;
  const centreLines = (tooMany ? [] : long).map(({ path, length }, i) =>
    centreLineOf(path, length, long.length > 1 ? `${name} ${i + 1}` : name),
  );
  const points = clean.filter((path) => path.length === 1).map((path) => path.map(toPair));
  const guess = roleFromName(name);
  // A closed line on a layer called "carriageway" is its outline.
  const lacksLine =
    (tooMany || long.every(({ path }) => isClosed(path))) &&
    (guess.role === 'road' || guess.role === 'track');
  return {
    name,
    holds: tooMany ? `${holds}; too many separate lines for a road or track` : holds,
    ...(lacksLine ? { role: 'backdrop' } : guess),
    centreLines,
    lines: [...joined.map(polylineOf), ...points],
    levels: [],
  };
}
