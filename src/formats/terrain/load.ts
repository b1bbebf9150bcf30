import type { Terrain } from '../../../geometry/terrain/terrain.ts';
import { InputError } from '../../project/input-error.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { Attachments, Progress } from '../file.ts';

export async function loadTerrain(
  draft: Draft,
  _files: Attachments,
  _progress?: Progress,
): Promise<Terrain | undefined> {
  if (!draft.terrain) return undefined;
  throw new InputError({ place: 'terrain', problem: 'terrain cannot be read yet', cure: 'Remove it.' });
}
