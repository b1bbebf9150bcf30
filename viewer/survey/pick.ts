import type { NamedFile } from '../../src/formats/file.ts';
import { pickFiles } from '../ui/files.ts';

/** Any file may be picked: phones grey out a CSV whose type they do not know, and the content decides how it is read. */
export const pickSurveys = (multiple: boolean): Promise<NamedFile[]> => pickFiles({ multiple });
