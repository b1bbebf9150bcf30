import { Camera, Package } from 'lucide-react';
import type { Feature } from '../app/feature.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';
import { AT_REST, useScene } from './state.ts';

export const feature: Feature = {
  actions: [
    {
      id: 'scene-picture',
      label: 'Save 3D view as PNG',
      menu: 'File',
      group: 'scene',
      icon: Camera,
      enabled: () => useScene.getState().picture !== undefined,
      run: async () => (await import('./save.ts')).savePicture(),
    },
    {
      id: 'scene-model',
      label: 'Save 3D model as .glb',
      menu: 'File',
      group: 'scene',
      icon: Package,
      enabled: () => useAnalysis.getState().site !== undefined,
      run: async () => (await import('./save.ts')).saveModel(),
    },
  ],
  start() {
    useDocument.subscribe((now, before) => {
      if (now.id !== before.id) useScene.setState({ ...AT_REST, shot: { kind: 'overview' } });
    });
  },
};
