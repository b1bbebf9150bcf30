import type { ReactNode } from 'react';
import { useDocument } from '../state/document.ts';
import { showPanel, showScreen } from '../state/workspace.ts';
import { SaveStatus } from '../storage/SaveStatus.tsx';
import { Verdict } from '../panels/Verdict.tsx';
import { Button } from '../ui/Button.tsx';
import { ActionButton } from './ActionButton.tsx';
import { Logo } from './Logo.tsx';
import { Menus } from './Menus.tsx';

export function TopBar(): ReactNode {
  const name = useDocument(({ draft }) => draft.name);
  return (
    <header className="top-bar">
      <Button
        variant="quiet"
        className="icon"
        aria-label="Start screen"
        title="Start screen"
        onClick={() => showScreen('start')}
      >
        <Logo />
      </Button>
      <Menus />
      <ActionButton id="undo" />
      <ActionButton id="redo" />
      <div className="title">
        <h1>{name || 'Untitled crossing'}</h1>
        <SaveStatus />
      </div>
      <div className="segments" role="group" aria-label="Views">
        <ActionButton id="centre-plan" labelled />
        <ActionButton id="centre-split" labelled />
        <ActionButton id="centre-scene" labelled />
      </div>
      <ActionButton id="long-section" />
      <ActionButton id="save" />
      <ActionButton id="export" labelled />
      <ActionButton id="palette" />
      <ActionButton id="theme" />
      <Button className="verdict-button" title="Show the findings" onClick={() => showPanel('findings')}>
        <Verdict />
      </Button>
    </header>
  );
}
