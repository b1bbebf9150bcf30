import { metres } from '../../findings/format.ts';
import { extensionOf } from '../../formats/file.ts';
import { checkedAlignment, unlessFaulty } from '../../formats/import/check-line.ts';
import type { ReadOptions } from '../../formats/import/imported.ts';
import { readBundle } from '../../formats/project/bundle.ts';
import { InputError } from '../../project/input-error.ts';
import { trackName } from '../../site/crossing.ts';
import { routeGeometry } from '../../site/routes.ts';
import { setOut, type SetOut, type SetOutRoute } from '../../site/setout.ts';
import { readInput } from '../files.ts';
import { loadProject } from '../load-project.ts';
import { eachFile, print, printJson, warn } from '../outcome.ts';
import { named, readWithFlags, section } from './names.ts';

interface Options extends ReadOptions {
  step: number;
  name?: string[];
  json?: boolean;
}

async function projectRoutes(path: string, options: Options): Promise<SetOutRoute[]> {
  const { draft } = readBundle(readInput(path));
  const terrain = draft.terrain && (await loadProject(path)).site.terrain;
  const { road, tracks } = draft;
  const specs = [
    ...(road.alignment
      ? [{ ...road, alignment: road.alignment, name: road.name?.trim() || 'Road', at: ['road'] }]
      : []),
    ...tracks.map((track, i) => ({ ...track, name: trackName(track, i), at: ['tracks', i] })),
  ];
  return (options.name ? named(specs, '--name', options.name) : specs).map((spec) => ({
    ...spec,
    levelAt: routeGeometry(spec, spec.at, terrain).levelAt,
  }));
}

async function drawingRoutes(path: string, options: Options): Promise<SetOutRoute[]> {
  const { layers, crossings, assumed, leftOut } = await readWithFlags(readInput(path), options);
  if (crossings.length > 0)
    throw new InputError({ problem: 'this is a map', cure: 'Import it, and set out a project.' });
  const all = layers.filter(({ centreLines }) => centreLines.length > 0);
  const chosen = options.name
    ? named(all, '--name', options.name)
    : all.filter(({ role }) => role !== 'none');
  const hidden = options.name
    ? []
    : all
        .filter(({ role }) => role === 'none')
        .map(({ name }) => `Layer "${name}", which is hidden in the drawing.`);
  const lines = chosen
    .flatMap(({ centreLines }) => centreLines)
    .filter((line) => unlessFaulty(`"${line.name}"`, leftOut, () => checkedAlignment(line.alignment)));
  // A drawing has no order of its own, and its longest lines are the likeliest to be wanted.
  if (!chosen.some(({ isAlignment }) => isAlignment)) lines.sort((a, b) => b.length - a.length);
  const notes = [
    ...section('Left out', [...leftOut, ...hidden]),
    ...section('Assumed', [...assumed, ...lines.flatMap((line) => line.assumed)]),
  ];
  if (notes.length > 0) warn([path, ...notes].join('\n'));
  return lines.map((line) => ({ ...line, levelAt: routeGeometry(line, []).levelAt }));
}

function tableOf({ name, length, points }: SetOut): string {
  const row = (cells: string[]): string =>
    cells
      .map((cell) => cell.padStart(14))
      .join('')
      .trimEnd();
  const figure = (value: number | undefined): string => value?.toFixed(3).replace(/^-(?=[0.]+$)/, '') ?? '';
  const rows = points.map(({ chainage, x, y, z }) => row([chainage, x, y, z].map(figure)));
  return [`${name}, ${metres(length)} long`, row(['Chainage', 'Easting', 'Northing', 'Level']), ...rows].join(
    '\n',
  );
}

export async function run(paths: string[], options: Options): Promise<void> {
  await eachFile(paths, options.json, async (file) => {
    const isProject = ['json', 'zip'].includes(extensionOf(file));
    const routes = await (isProject ? projectRoutes : drawingRoutes)(file, options);
    if (routes.length === 0)
      throw new InputError({
        problem: 'it holds no alignment that can be set out',
        cure: 'Export the centre lines, with their geometry.',
      });
    const alignments = setOut(routes, options.step);
    if (options.json) printJson({ file, alignments });
    else print(`${alignments.map(tableOf).join('\n\n')}\n`);
  });
}
