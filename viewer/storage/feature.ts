import { Download, FilePlus, FolderOpen, House } from 'lucide-react';
import { attachmentNames } from '../../src/project/attachments.ts';
import { attempt } from '../app/actions.ts';
import type { Feature } from '../app/feature.ts';
import { addressIsDesign } from '../app/navigation.ts';
import { chooseFiles } from '../app/open-files.ts';
import { useDocument } from '../state/document.ts';
import { openDialog, showScreen } from '../state/workspace.ts';
import { openProjects, saveProject } from './project-files.ts';
import { reopenInTab, startAutosave } from './autosave.ts';

const file = { menu: 'File', group: 'project' } as const;

// Saving loads with the first screen: it must work when nothing more can be fetched.
export const feature: Feature = {
  actions: [
    {
      ...file,
      id: 'new',
      label: 'New crossing…',
      icon: FilePlus,
      anywhere: true,
      run: () => openDialog('quick-start'),
    },
    {
      ...file,
      id: 'open',
      label: 'Open…',
      icon: FolderOpen,
      shortcuts: ['Mod+O'],
      anywhere: true,
      run: chooseFiles,
    },
    {
      ...file,
      id: 'recent',
      label: 'Recent projects and examples',
      icon: House,
      anywhere: true,
      run: () => showScreen('start'),
    },
    {
      ...file,
      id: 'save',
      label: 'Save to a file',
      icon: Download,
      shortcuts: ['Mod+S'],
      run: () => saveProject(),
    },
    {
      ...file,
      id: 'save-alone',
      label: 'Save without terrain or pictures',
      enabled: () => attachmentNames(useDocument.getState().draft).length > 0,
      run: () => saveProject(true),
    },
  ],
  fileHandlers: [{ extensions: ['json', 'zip'], open: async (files) => openProjects(files) }],
  start() {
    startAutosave();
    if (addressIsDesign()) void attempt(reopenInTab);
  },
};
