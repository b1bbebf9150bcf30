export { worstChord, type Chord } from '../../geometry/chord/worst-chord.ts';
export type { ReadOptions } from '../formats/survey/options.ts';
export { readSurvey } from '../formats/survey/read.ts';
export { checkSurvey, type Survey, type SurveyOptions, type SurveyReport } from '../survey/check-survey.ts';
export type { SurveyLine } from '../survey/line.ts';
export { reprofileSurvey, type WorksOptions } from '../survey/reprofile/survey.ts';
