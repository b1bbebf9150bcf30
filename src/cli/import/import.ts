import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../../findings/format.ts';
import { safeFileName, type NamedFile } from '../../formats/file.ts';
import type { Imported, ReadOptions, Role } from '../../formats/import/imported.ts';
import { importProjects, type ImportChoices } from '../../formats/import/projects.ts';
import { rolesOpenTo } from '../../formats/import/roles.ts';
import { quoted } from '../../formats/import/wording.ts';
import { projectText } from '../../formats/project/file.ts';
import { InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import { readInput, writeOutput } from '../files.ts';
import { eachFile, print, printJson, warn } from '../outcome.ts';
import { named, readWithFlags, section } from './names.ts';

const FLAGS = { road: 'road', track: 'track', obstacles: 'obstacle', terrain: 'terrain' } as const;

interface Options
  extends
    ReadOptions,
    Pick<ImportChoices, 'type' | 'standard'>,
    Partial<Record<keyof typeof FLAGS, string[]>> {
  out: string;
  force?: boolean;
  json?: boolean;
}

/** Naming a role also takes it from the layers that were only guessed to have it. */
function rolesFrom({ layers }: Imported, options: Options): Record<string, Role> {
  const flags = Object.entries(FLAGS).flatMap(([flag, role]) => {
    const patterns = options[flag as keyof typeof FLAGS];
    const able = layers.filter((layer) => rolesOpenTo(layer).includes(role));
    return patterns ? [{ role, chosen: named(able, `--${flag}`, patterns) }] : [];
  });
  return Object.fromEntries(
    layers.flatMap((layer): [string, Role][] => {
      const [first, second] = flags.filter(({ chosen }) => chosen.includes(layer));
      if (second)
        throw new InputError({
          problem: `"${layer.name}" is named as both ${first!.role} and ${second.role}`,
          cure: 'Name it once.',
        });
      if (first) return [[layer.name, first.role]];
      return flags.some(({ role }) => role === layer.role)
        ? [[layer.name, layer.surface ? 'none' : 'backdrop']]
        : [];
    }),
  );
}

function noCrossing({ layers }: Imported, partial: Draft | undefined): InputError {
  const names = layers.filter(({ centreLines }) => centreLines.length > 0).map(({ name }) => name);
  const [road, tracks] = [partial?.road.name, partial?.tracks.map(({ name = '' }) => name) ?? []];
  const inApp = 'drop the file in the app and draw what is missing';
  let problem =
    names.length > 0
      ? 'nothing says which lines are road and which are track'
      : 'it holds no line that could be a road or a track';
  if (road && tracks.length > 0) problem = `the road "${road}" does not cross ${quoted(tracks)} on the level`;
  else if (road) problem = `it has the road "${road}" but no track`;
  else if (tracks.length > 0) problem = `it has the track ${quoted(tracks)} but no road`;
  const cure =
    names.length > 1
      ? `Name them with --road and --track, from ${quoted(names, 40)}; or ${inApp}.`
      : `Export the road and the railway together, or ${inApp}.`;
  return new InputError({ problem: `no crossing was found, so nothing was written: ${problem}`, cure });
}

/** A project in the folder may have been worked on since it was imported, so nothing is written over one unasked. */
function writeAll(files: NamedFile[], inputs: string[], force?: boolean): void {
  const isSame = ({ name, bytes }: NamedFile): boolean =>
    existsSync(name) && statSync(name).isFile() && readFileSync(name).equals(bytes);
  const changed = files.filter((file) => !isSame(file));
  const taken = changed.find(({ name }) => existsSync(name));
  if (taken && !force)
    throw new InputError({
      file: taken.name,
      problem: 'this file is already there, so nothing was written',
      cure: 'Choose another folder, or add --force.',
    });
  for (const { name, bytes } of changed) writeOutput(name, bytes, inputs);
}

export async function run(paths: string[], options: Options): Promise<void> {
  const stems = new Set<string>();
  const pathFor = ({ name }: Draft): string => {
    let stem = safeFileName(name);
    for (let count = 2; stems.has(stem); count++) stem = `${safeFileName(name)}-${count}`;
    stems.add(stem);
    return join(options.out, `${stem}.lx.json`);
  };
  await eachFile(paths, options.json, async (file) => {
    const imported = await readWithFlags(readInput(file), options);
    const { type, standard } = options;
    const { projects, partial, files, leftOut } = importProjects(imported, {
      type,
      standard,
      roles: rolesFrom(imported, options),
    });
    const account = [...section('Read', imported.read), ...section('Left out', leftOut)];
    if (projects.length === 0) {
      warn(account.join('\n'));
      throw noCrossing(imported, partial);
    }
    const written = projects.map((draft) => ({ draft, path: pathFor(draft) }));
    const outputs = written.map(({ draft, path }) => ({
      name: path,
      bytes: new TextEncoder().encode(projectText(draft)),
    }));
    writeAll(
      [...files.map(({ name, bytes }) => ({ name: join(options.out, name), bytes })), ...outputs],
      paths,
      options.force,
    );

    const listed = written.map(({ draft, path }) => ({
      file: path,
      name: draft.name,
      assumed: draft.source?.assumed ?? [],
    }));
    if (options.json) return printJson({ file, read: imported.read, leftOut, projects: listed });
    const each = written.flatMap(({ draft, path }) => [
      '',
      `Wrote ${path}: "${draft.name}", ${counted(draft.tracks.length, 'track')}`,
      ...section('Assumed', draft.source?.assumed ?? []).map((line) => `  ${line}`),
    ]);
    const { approximate, credit } = imported.facts.source ?? {};
    const caveat = [approximate && 'The geometry is approximate.', credit].filter(Boolean).join(' ');
    print([`${file} (${imported.format})`, ...account, ...each, ...(caveat ? ['', caveat] : [])].join('\n'));
  });
}
