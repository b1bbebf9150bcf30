import { extensionOf, type NamedFile } from '../../src/formats/file.ts';
import { InputError } from '../../src/project/input-error.ts';
import { notifyError } from '../state/notices.ts';
import { pickFiles } from '../ui/files.ts';
import { attempt } from './actions.ts';
import { registry } from './registry.ts';

const knownExtensions = (): string[] =>
  [...new Set(registry.fileHandlers.flatMap(({ extensions }) => extensions))].map(
    (extension) => `.${extension}`,
  );

/** GeoJSON is often saved as `.json`, like a project. */
function namedForItsKind(file: NamedFile): NamedFile {
  if (extensionOf(file.name) !== 'json' || /\.lx\.json$/i.test(file.name)) return file;
  const start = new TextDecoder().decode(file.bytes.subarray(0, 4096));
  const isMap = /"type"\s*:\s*"Feature(Collection)?"/.test(start);
  return isMap ? { ...file, name: file.name.replace(/json$/i, 'geojson') } : file;
}

/** Hands each file to the first handler of its kind. Projects come first, so that terrain dropped with one joins it. */
export async function openFiles(files: NamedFile[]): Promise<void> {
  let rest = files.map(namedForItsKind);
  for (const { extensions, open } of registry.fileHandlers) {
    const mine = rest.filter(({ name }) => extensions.includes(extensionOf(name)));
    rest = rest.filter((file) => !mine.includes(file));
    if (mine.length > 0) await attempt(() => open(mine));
  }
  for (const { name } of rest) {
    notifyError(
      new InputError({
        file: name,
        problem: 'Levelcross does not read this kind of file',
        cure: /^(dwg|dgn)$/.test(extensionOf(name))
          ? 'Save it from CAD as DXF, or export its alignments as LandXML.'
          : `Use one of ${knownExtensions().join(', ')}.`,
      }),
    );
  }
}

export async function chooseFiles(): Promise<void> {
  await openFiles(await pickFiles({ accept: knownExtensions().join(','), multiple: true }));
}
