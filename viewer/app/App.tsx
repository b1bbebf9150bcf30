import { lazy, type ReactNode } from 'react';
import { TerrainProgress } from '../sighting/TerrainProgress.tsx';
import { useWorkspace } from '../state/workspace.ts';
import { DropTarget } from './DropTarget.tsx';
import { Guard } from './Guard.tsx';
import { Messages } from './Messages.tsx';
import { registry } from './registry.ts';
import { StartScreen } from './StartScreen.tsx';

const SCREENS = {
  start: StartScreen,
  design: lazy(() => import('./DesignScreen.tsx')),
  survey: lazy(() => import('../survey/SurveyScreen.tsx')),
};

export function App(): ReactNode {
  const screen = useWorkspace((state) => state.screen);
  const dialog = useWorkspace((state) => state.dialog);
  const Screen = SCREENS[screen];
  const OpenDialog = dialog === undefined ? undefined : registry.dialogs[dialog];
  return (
    <>
      <Guard key={screen} name={`${screen} screen`}>
        <Screen />
      </Guard>
      {OpenDialog && (
        <div className="dialog-host">
          <Guard key={dialog} name="dialog" quiet>
            <OpenDialog />
          </Guard>
        </div>
      )}
      <TerrainProgress />
      <Messages />
      <DropTarget />
    </>
  );
}
