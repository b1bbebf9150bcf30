import { expose } from 'comlink';
import { reprofile } from '../../src/survey/reprofile/reprofile.ts';

const work = { reprofile };

export type SurveyWork = typeof work;
expose(work);
