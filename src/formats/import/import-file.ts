import type { NamedFile } from '../file.ts';
import type { ReadOptions } from './imported.ts';
import { importProjects, type ImportChoices, type ImportedProjects } from './projects.ts';
import { readImport } from './read.ts';

export type ImportOptions = Pick<ReadOptions, 'units' | 'profile'> &
  Pick<ImportChoices, 'roles' | 'type' | 'standard'>;

export interface ImportResult extends ImportedProjects {
  read: string[];
}

/** A project for each crossing in a LandXML, DXF, OpenStreetMap XML or GeoJSON file. Throws an `InputError`. */
export function importFile(file: NamedFile, options: ImportOptions = {}): ImportResult {
  const imported = readImport(file, options);
  return { read: imported.read, ...importProjects(imported, options) };
}
