import { widenLine } from '../../../geometry/polygon/overlay.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Point3 } from '../../../geometry/vector.ts';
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
