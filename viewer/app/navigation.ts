import { useDocument } from '../state/document.ts';
import { showScreen, useWorkspace, type Screen } from '../state/workspace.ts';

const HASHES: Record<Screen, string> = { start: '', design: '#design', survey: '#survey' };

function showAddress(): void {
  const designing = location.hash === HASHES.design && useDocument.getState().id !== '';
  showScreen(location.hash === HASHES.survey ? 'survey' : designing ? 'design' : 'start');
}

/** Each screen has an address, so that Back, reload and bookmarks work. */
export function followAddress(): void {
  if (location.hash === HASHES.survey) showScreen('survey');
  addEventListener('popstate', showAddress);
  useWorkspace.subscribe(({ screen }, before) => {
    if (screen === before.screen || location.hash === HASHES[screen]) return;
    history.pushState(null, '', HASHES[screen] || location.pathname + location.search);
  });
}

export const addressIsDesign = (): boolean => location.hash === HASHES.design;
