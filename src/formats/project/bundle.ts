import { strToU8, zipSync } from 'fflate';
import { attachmentNames } from '../../project/attachments.ts';
import { inFile, InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { Attachments, NamedFile } from '../file.ts';
import { isZip, unzip } from '../zip/unzip.ts';
import { projectText, readProject } from './file.ts';

export interface Bundle {
  draft: Draft;
  files: Attachments;
}

const PROJECT_ENTRY = 'project.lx.json';

/** A name that could lead out of the folder when unpacked is stored escaped. */
const entryName = (name: string): string =>
  /^[\\/]|[\\:]|(^|\/)\.\.(\/|$)/.test(name) || name === PROJECT_ENTRY
    ? `outside/${encodeURIComponent(name)}`
    : name;

/** Only the files that the project still refers to. */
export function usedFiles({ draft, files }: Bundle): Attachments {
  return Object.fromEntries(
    attachmentNames(draft).flatMap((name) => (Object.hasOwn(files, name) ? [[name, files[name]!]] : [])),
  );
}

/** A `*.lx.zip`: the project and its files, laid out so that the unpacked folder works too. */
export function writeBundle(bundle: Bundle): Uint8Array {
  const entries = Object.entries(usedFiles(bundle)).map(([name, bytes]) => [entryName(name), bytes] as const);
  return zipSync(
    { [PROJECT_ENTRY]: strToU8(projectText(bundle.draft)), ...Object.fromEntries(entries) },
    { level: 1 },
  );
}

function unpack(bytes: Uint8Array, name: string): Bundle {
  const entries = unzip(bytes, (entry) => !entry.startsWith('__MACOSX/'));
  const projects = entries.has(PROJECT_ENTRY)
    ? [PROJECT_ENTRY]
    : [...entries.keys()].filter((entry) => entry.endsWith('.lx.json'));
  if (projects.length !== 1) {
    throw new InputError({
      problem: `the archive holds ${projects.length} project files`,
      cure: 'A bundle holds one *.lx.json. Unpack it and open the file that you want.',
    });
  }
  const entry = projects[0]!;
  const draft = readProject({ name: `${name} (${entry})`, bytes: entries.get(entry)! });
  const folder = entry.slice(0, entry.lastIndexOf('/') + 1);
  const found = attachmentNames(draft).map((file) => [file, entries.get(folder + entryName(file))] as const);
  return { draft, files: Object.fromEntries(found.filter(([, content]) => content)) as Attachments };
}

/** Reads a bundle, or a plain project file as a bundle with nothing attached. */
export function readBundle(file: NamedFile): Bundle {
  try {
    return isZip(file.bytes) ? unpack(file.bytes, file.name) : { draft: readProject(file), files: {} };
  } catch (error) {
    throw inFile(file.name, error);
  }
}
