import type { NamedFile } from '../../formats/file.ts';
import type { Imported, ReadOptions } from '../../formats/import/imported.ts';
import { readImport } from '../../formats/import/read.ts';
import { quoted } from '../../formats/import/wording.ts';
import { InputError } from '../../project/input-error.ts';
import { withProgress } from '../progress.ts';

function fits(name: string, pattern: string): boolean {
  const [text, [first = '', ...rest]] = [name.toLowerCase(), pattern.toLowerCase().split('*')];
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : Infinity;
  for (const part of rest) at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
  return text.endsWith(last) && at <= text.length - last.length;
}

/** The items that a flag's values name. A value that names nothing is an error. */
export function named<Item extends { name: string }>(
  items: readonly Item[],
  flag: string,
  patterns: readonly string[],
): Item[] {
  const missed = patterns.find((pattern) => !items.some(({ name }) => fits(name, pattern)));
  if (missed === undefined)
    return items.filter(({ name }) => patterns.some((pattern) => fits(name, pattern)));
  throw new InputError({
    place: flag,
    problem: `nothing that could be used is called "${missed}"`,
    cure:
      items.length > 0
        ? `Choose from ${quoted(
            items.map(({ name }) => name),
            40,
          )}.`
        : 'The file has nothing to choose from: leave the option out.',
  });
}

/** As `readImport`, but a `--profile` that the file lacks is an error. */
export async function readWithFlags(file: NamedFile, { units, profile }: ReadOptions): Promise<Imported> {
  const imported = await withProgress('Reading', (progress) =>
    readImport(file, { units, profile, progress }),
  );
  const { profiles = [] } = imported;
  if (profile === undefined || profiles.includes(profile)) return imported;
  const cure =
    profiles.length > 0
      ? `Choose from ${quoted(profiles, 40)}.`
      : 'There is no choice to make: leave the option out.';
  throw new InputError({
    place: '--profile',
    problem: `"${profile}" is not among the profiles to choose from`,
    cure,
  });
}

export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
