import { ChartSpline } from 'lucide-react';
import { lazy } from 'react';
import { SURVEY_EXTENSIONS } from '../../src/formats/survey/options.ts';
import type { Feature } from '../app/feature.ts';
import { keepOffline } from '../offline/register.ts';
import { offerTables } from '../state/dropped-tables.ts';
import { isDesigning, showScreen } from '../state/workspace.ts';
import { checkSurveys } from './open.ts';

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
  dialogs: { 'dropped-tables': lazy(() => import('./DroppedTablesDialog.tsx')) },
  fileHandlers: [
    {
      extensions: SURVEY_EXTENSIONS,
      open: async (files) => (isDesigning() ? offerTables(files) : checkSurveys(files)),
    },
  ],
  start: keepOffline,
};
