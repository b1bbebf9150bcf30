import { widenLine } from '../../../geometry/polygon/overlay.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Point, Point3 } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import { safeFileName, type NamedFile } from '../file.ts';
import type { Layer, Pair } from './imported.ts';
import { toPair } from './paths.ts';

/** Metres each side of a line or a point, which a drawing gives no thickness. */
const HALF_THICKNESS = 0.1;
const MOST_CORNERS = 2000;

function outlinesOf(line: Pair[]): Pair[][] {
  const [[x, y], last] = [line[0]!, line.at(-1)!];
  const closes = Math.hypot(last[0] - x, last[1] - y) <= 0.005;
  if (closes && line.length > 3) return [line.slice(0, -1)];
  if (closes && line.length < 3)
    return [
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([i, j]) => toPair({ x: x + i! * HALF_THICKNESS, y: y + j! * HALF_THICKNESS })),
    ];
  if (line.length > MOST_CORNERS)
    return [line.slice(0, line.length / 2 + 1), line.slice(line.length / 2)].flatMap(outlinesOf);
  return widenLine(ringOf(line), HALF_THICKNESS).map(({ outline }) => outline.map(toPair));
}

/** Without a height an obstacle hides everything behind it. */
export const obstaclesOf = ({ name, lines }: Layer, height?: number): Obstacle[] =>
  lines
    .flatMap(outlinesOf)
    .map((outline, i) => ({ name: `${name} ${i + 1}`, outline, ...(height && { height }) }));

const MOST_BACKDROP = 100_000;

/** A very large backdrop would slow the plan, so then only the lines nearest to `centre` are kept. */
export function backdropOf(
  layers: readonly Layer[],
  centre: Point | undefined,
  leftOut: string[],
): Draft['backdrop'] {
  const all = layers.flatMap(({ lines }) => lines);
  let room = MOST_BACKDROP;
  if (all.length === 0) return undefined;
  if (all.reduce((sum, line) => sum + line.length, 0) <= room)
    return layers.map(({ name, lines }) => ({ name, lines }));
  const [x, y] = centre ? toPair(centre) : all[all.length >> 1]![0]!;
  const ranked = all
    .map((line) => ({
      line,
      away: line.reduce((least, point) => Math.min(least, Math.hypot(point[0] - x, point[1] - y)), Infinity),
    }))
    .sort((a, b) => a.away - b.away)
    .filter(({ line }) => (room -= line.length) >= 0);
  const kept = new Set(ranked.map(({ line }) => line));
  const reach = Math.round(ranked.at(-1)?.away ?? 0);
  leftOut.push(
    `Backdrop more than ${reach} m from ${Math.round(x)} E ${Math.round(y)} N, as a project takes ${MOST_BACKDROP} vertices.`,
  );
  return layers.map(({ name, lines }) => ({ name, lines: lines.filter((line) => kept.has(line)) }));
}

export const baseName = ({ name }: NamedFile): string => name.replace(/^.*[/\\]/s, '');
export const stemOf = (file: NamedFile): string => baseName(file).replace(/\.[^.]*$/, '');

/** Spot levels as a point list, which both the terrain and the survey readers take. */
export function levelsFile(source: NamedFile, levels: readonly Point3[]): NamedFile {
  const rows = levels.map(({ x, y, z }) => [x, y, z].map((value) => formatNumber(value, 4)).join());
  return {
    name: `${safeFileName(stemOf(source))}-levels.csv`,
    bytes: new TextEncoder().encode(`Easting,Northing,Level\n${rows.join('\n')}\n`),
  };
}

/** The terrain that some layers make, and the files that it is read from. */
export function terrainOf(
  source: NamedFile,
  layers: readonly Layer[],
): { terrain?: Draft['terrain']; files: NamedFile[] } {
  const [surface, another] = layers.flatMap((layer) => layer.surface ?? []);
  if (another !== undefined)
    throw new InputError({ problem: 'two surfaces are chosen as terrain', cure: 'Choose one of them.' });
  const levels = layers.flatMap((layer) => layer.levels);
  const files = [
    ...(surface === undefined ? [] : [{ name: `${safeFileName(stemOf(source))}.xml`, bytes: source.bytes }]),
    ...(levels.length > 0 ? [levelsFile(source, levels)] : []),
  ];
  const names = files.map(({ name }) => name);
  return files.length === 0
    ? { files }
    : { files, terrain: { file: names.length > 1 ? names : names[0]!, ...(surface && { surface }) } };
}
