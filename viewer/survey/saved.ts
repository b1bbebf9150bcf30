import type { RecordDetails } from '../../src/drawing/survey-record.ts';
import { safeFileName } from '../../src/formats/file.ts';
import type { ReadOptions } from '../../src/formats/survey/options.ts';
import type { SurveyOptions } from '../../src/survey/check-survey.ts';
import type { WorksOptions } from '../../src/survey/reprofile/survey.ts';

/** Where a survey's levels come from. */
export interface Source {
  name: string;
  /** The file as it was loaded. */
  bytes?: Uint8Array;
  /** Typed rows, or the file's rows once they have been edited. They replace `bytes`. */
  rows?: string[][];
  read: ReadOptions;
}

/** A survey as it is kept in the browser. Later versions must go on reading this. */
export interface SavedSurvey extends Source {
  id: string;
  /** Milliseconds since 1970. */
  added: number;
  options: SurveyOptions;
  works: WorksOptions;
  details: RecordDetails;
}

/** What to call it in a list. */
export const titleOf = ({ name, details }: SavedSurvey): string => details.site || name;

export const fileNameFor = (saved: SavedSurvey, ending: string): string =>
  `${safeFileName(titleOf(saved).replace(/\.\w{3,4}$/, ''), 'survey')}-${ending}`;
