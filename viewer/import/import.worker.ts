import { expose } from 'comlink';
import type { NamedFile, Progress } from '../../src/formats/file.ts';
import { suggestRoles } from '../../src/formats/import/assemble.ts';
import type { Imported, Layer, ReadOptions, Role } from '../../src/formats/import/imported.ts';
import { importProjects, type ImportChoices } from '../../src/formats/import/projects.ts';
import { readImport } from '../../src/formats/import/read.ts';
import { rolesOpenTo } from '../../src/formats/import/roles.ts';
import { levelsFile } from '../../src/formats/import/scenery.ts';
import type { Draft } from '../../src/project/schema/project.ts';

export interface LayerView extends Pick<Layer, 'name' | 'holds' | 'role' | 'lines'> {
  options: Role[];
  hasLevels: boolean;
}

export interface Contents extends Pick<Imported, 'format' | 'read' | 'profiles'> {
  layers: LayerView[];
}

export interface Outcome {
  /** The names of all the crossings. */
  crossings: string[];
  /** The chosen one, or what there is of one. */
  draft?: Draft;
  files: NamedFile[];
  leftOut: string[];
}

let imported: Imported;

const importer = {
  read(file: NamedFile, options: ReadOptions, progress: Progress): Contents {
    imported = readImport(file, { ...options, progress });
    const layers = suggestRoles(imported).map((layer) => {
      const { name, holds, role, lines, levels } = layer;
      return { name, holds, role, lines, options: rolesOpenTo(layer), hasLevels: levels.length > 1 };
    });
    return { format: imported.format, read: imported.read, profiles: imported.profiles, layers };
  },

  choose(choices: ImportChoices, crossing: number): Outcome {
    const { projects, partial, files, leftOut } = importProjects(imported, choices);
    const draft = projects[crossing] ?? projects[0] ?? partial;
    return { crossings: projects.map(({ name = '' }) => name), draft, files, leftOut };
  },

  levels: (name: string): NamedFile =>
    levelsFile(imported.file, imported.layers.find((layer) => layer.name === name)!.levels),
};

export type Importer = typeof importer;
expose(importer);
