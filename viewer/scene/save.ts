import { safeFileName } from '../../src/formats/file.ts';
import { fingerprintOf } from '../../src/project/fingerprint.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';
import { download } from '../ui/files.ts';
import { useScene } from './state.ts';

const fileName = (extension: string): string =>
  `${safeFileName(useDocument.getState().draft.name)}.${extension}`;

export async function savePicture(): Promise<void> {
  const picture = await useScene.getState().picture?.();
  if (picture) download(fileName('png'), picture, 'image/png');
}

export async function saveModel(): Promise<void> {
  const { writeGlb } = await import('../../src/formats/glb/write.ts');
  const [{ site }, { draft, files }] = [useAnalysis.getState(), useDocument.getState()];
  if (site) download(fileName('glb'), await writeGlb(site, fingerprintOf(draft, files)), 'model/gltf-binary');
}
