import { parseDraft } from '../../project/parse.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { CrossingType, Standard } from '../../project/terms.ts';
import { TYPE_TRAITS } from '../../standards/crossing-types.ts';
import { isIrishGrid } from '../crs/crs.ts';
import type { NamedFile } from '../file.ts';
import { assemble, type LayerChoices } from './assemble.ts';
import { unlessFaulty } from './check-line.ts';
import type { FoundCrossing, Imported } from './imported.ts';
import { baseName } from './scenery.ts';

export interface ImportChoices extends LayerChoices {
  type?: CrossingType;
  standard?: Standard;
}

export interface ImportedProjects {
  /** One for each crossing. */
  projects: Draft[];
  /** Where there is no crossing: the road, tracks or scenery that there are. */
  partial?: Draft;
  /** The terrain files that they name. */
  files: NamedFile[];
  /** All that the file holds and they do not. */
  leftOut: string[];
}

/** Drops the keys that have no value, as saving would. */
const defined = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== undefined)) as Value;

function finish(
  imported: Imported,
  choices: ImportChoices,
  { draft, assumed: own, typeFrom }: FoundCrossing,
  isOnly: boolean,
): Draft {
  const { name, source, ...facts } = imported.facts;
  const stated = choices.type ?? choices.open?.type ?? facts.type;
  const type = stated ?? draft.type;
  const known = choices.standard ?? (choices.open ? (choices.open.standard ?? 'gb') : facts.standard);
  const standard = known ?? (isIrishGrid(facts.crs) ? 'ie' : undefined);
  const assumed = [...imported.assumed, ...(source?.assumed ?? []), ...own];
  if (!stated)
    assumed.unshift(
      `The type, ${TYPE_TRAITS[type].short}, is a guess${typeFrom ? ` from ${typeFrom}` : ': the file does not say'}.`,
    );
  if (standard !== known)
    assumed.push('The Irish standard was chosen from the grid. Northern Ireland has its own rules.');
  const whole = {
    ...draft,
    ...defined({ ...facts, name: isOnly ? name : undefined, type, standard }),
    road: defined(draft.road),
    tracks: draft.tracks.map(defined),
    source: defined({
      ...source,
      file: baseName(imported.file),
      assumed: assumed.length > 0 ? [...new Set(assumed)] : undefined,
    }),
  };
  return parseDraft(defined(whole));
}

/** A project for each crossing in a file that `readImport` has read. What each assumes is in its `source`. */
export function importProjects(imported: Imported, choices: ImportChoices = {}): ImportedProjects {
  const { crossings, partial, files, leftOut } =
    imported.crossings.length > 0
      ? { crossings: imported.crossings, partial: undefined, files: [], leftOut: [] }
      : assemble(imported, choices);
  const projects = crossings.flatMap(
    (crossing) =>
      unlessFaulty(`The crossing "${crossing.draft.name}"`, leftOut, () =>
        finish(imported, choices, crossing, crossings.length === 1),
      ) ?? [],
  );
  return {
    projects,
    partial: partial && finish(imported, choices, partial, true),
    files,
    leftOut: [...imported.leftOut, ...leftOut],
  };
}
