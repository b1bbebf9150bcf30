import { Construction, RotateCcw } from 'lucide-react';
import { lazy } from 'react';
import { overridesOf, resetAllEquipment } from '../../src/site/layout/ids.ts';
import type { Feature } from '../app/feature.ts';
import { edit, useDocument } from '../state/document.ts';

export const feature: Feature = {
  actions: [
    {
      id: 'reset-equipment',
      label: 'Reset all equipment',
      menu: 'Edit',
      group: 'equipment',
      icon: RotateCcw,
      enabled: () => Object.keys(overridesOf(useDocument.getState().draft)).length > 0,
      run: () => edit('Reset all equipment', resetAllEquipment(useDocument.getState().draft)),
    },
  ],
  panels: [
    {
      id: 'equipment',
      label: 'Equipment',
      icon: Construction,
      Component: lazy(() => import('./EquipmentPanel.tsx')),
    },
  ],
  inspectors: { equipment: lazy(() => import('./EquipmentInspector.tsx')) },
};
