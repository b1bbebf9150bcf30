import { addTerrain } from '../state/terrain.ts';
import { pickFiles } from '../ui/files.ts';

/** Point lists and LandXML come this way too, since dropped they could be a survey or alignments. */
export async function chooseTerrain(): Promise<void> {
  const files = await pickFiles({ accept: '.asc,.tif,.tiff,.xyz,.csv,.tsv,.txt,.xlsx,.xml', multiple: true });
  if (files.length > 0) await addTerrain(files);
}
