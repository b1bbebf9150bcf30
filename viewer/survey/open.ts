import type { NamedFile } from '../../src/formats/file.ts';
import { showScreen } from '../state/workspace.ts';

export async function checkSurveys(files: NamedFile[]): Promise<void> {
  await (await import('./store.ts')).openSurveys(files);
  showScreen('survey');
}
