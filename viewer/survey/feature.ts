import { ChartSpline } from 'lucide-react';
import { SURVEY_EXTENSIONS } from '../../src/formats/survey/options.ts';
import type { Feature } from '../app/feature.ts';
import { keepOffline } from '../offline/register.ts';
import { showScreen } from '../state/workspace.ts';

export const feature: Feature = {
  actions: [
    {
      id: 'survey',
      label: 'Check a level survey',
      menu: 'Check',
      icon: ChartSpline,
      anywhere: true,
      run: () => showScreen('survey'),
    },
  ],
  fileHandlers: [
    {
      extensions: SURVEY_EXTENSIONS,
      async open(files) {
        await (await import('./store.ts')).openSurveys(files);
        showScreen('survey');
      },
    },
  ],
  start: keepOffline,
};
