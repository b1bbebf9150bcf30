import { ClipboardList, ListChecks, SlidersHorizontal } from 'lucide-react';
import { lazy } from 'react';
import { findingKey, needsAttention, worstFirst } from '../../src/findings/finding.ts';
import type { Feature } from '../app/feature.ts';
import { useAnalysis } from '../state/analysis.ts';
import { focusFinding, showPanel, useWorkspace } from '../state/workspace.ts';

const problemKeys = (): string[] =>
  useAnalysis.getState().findings.filter(needsAttention).sort(worstFirst).map(findingKey);

function stepThroughProblems(step: 1 | -1): void {
  const keys = problemKeys();
  const now = keys.indexOf(useWorkspace.getState().focus?.finding ?? '');
  showPanel('findings');
  focusFinding(keys.at((now < 0 ? Math.min(0, step) : now + step) % keys.length));
}

const stepping = { menu: 'Check', group: 'findings', enabled: () => problemKeys().length > 0 } as const;

export const feature: Feature = {
  actions: [
    {
      ...stepping,
      id: 'next-problem',
      label: 'Next problem',
      shortcuts: [']'],
      run: () => stepThroughProblems(1),
    },
    {
      ...stepping,
      id: 'previous-problem',
      label: 'Previous problem',
      shortcuts: ['['],
      run: () => stepThroughProblems(-1),
    },
    {
      id: 'site-facts',
      label: 'Type, widths and speeds',
      menu: 'Edit',
      group: 'site',
      icon: SlidersHorizontal,
      run: () => showPanel('site'),
    },
  ],
  panels: [
    {
      id: 'findings',
      label: 'Findings',
      icon: ListChecks,
      Component: lazy(() => import('./FindingsPanel.tsx')),
    },
    { id: 'site', label: 'Site', icon: SlidersHorizontal, Component: lazy(() => import('./SitePanel.tsx')) },
  ],
};

/** Apart, so that its panel comes last. */
export const reviewFeature: Feature = {
  actions: [
    {
      id: 'checklist',
      label: 'Checklist',
      menu: 'Check',
      group: 'findings',
      icon: ClipboardList,
      run: () => showPanel('checklist'),
    },
  ],
  panels: [
    {
      id: 'checklist',
      label: 'Checklist',
      icon: ClipboardList,
      Component: lazy(() => import('./ChecklistPanel.tsx')),
    },
  ],
};
