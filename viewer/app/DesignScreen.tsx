import './design.css';
import { lazy, useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { startAnalyser } from '../state/analyser.ts';
import { useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Guard } from './Guard.tsx';
import { Sidebar } from './Sidebar.tsx';
import { TopBar } from './TopBar.tsx';

const Toolbar = lazy(() => import('../plan/Toolbar.tsx'));
const PlanPane = lazy(() => import('../plan/PlanPane.tsx'));
const ProfilePane = lazy(() => import('../profile/ProfilePane.tsx'));
const ScenePane = lazy(() => import('../scene/ScenePane.tsx'));

// The rules load with this screen, and keep running from then on.
startAnalyser();

/** On a phone the side panel goes under the drawings. */
const PHONE = matchMedia('(width < 700px)');
if (PHONE.matches) useWorkspace.setState({ showSection: false });

function watchWidth(changed: () => void): () => void {
  PHONE.addEventListener('change', changed);
  return () => PHONE.removeEventListener('change', changed);
}

function Pane({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="pane">
      <Guard name={name}>{children}</Guard>
    </div>
  );
}

function Views(): ReactNode {
  const centre = useWorkspace((state) => state.centre);
  return (
    <Group orientation="horizontal">
      {centre !== 'scene' && (
        <Panel id="plan" minSize={160}>
          <Pane name="plan">
            <PlanPane />
          </Pane>
        </Panel>
      )}
      {centre === 'split' && <Separator className="splitter" aria-label="Resize the plan and 3D view" />}
      {centre !== 'plan' && (
        <Panel id="scene" minSize={160}>
          <Pane name="3D view">
            <ScenePane />
          </Pane>
        </Panel>
      )}
    </Group>
  );
}

export default function DesignScreen(): ReactNode {
  const showSection = useWorkspace((state) => state.showSection);
  const id = useDocument((state) => state.id);
  const stacked = useSyncExternalStore(watchWidth, () => PHONE.matches);
  return (
    <div className="design">
      <TopBar />
      <main key={id}>
        <div className="tool-rail">
          <Guard name="toolbar" quiet>
            <Toolbar />
          </Guard>
        </div>
        <Group key={String(stacked)} orientation={stacked ? 'vertical' : 'horizontal'}>
          <Panel id="drawings" minSize={240}>
            <Group orientation="vertical">
              <Panel id="views" minSize={160}>
                <Views />
              </Panel>
              {showSection && <Separator className="splitter" aria-label="Resize the long section" />}
              {showSection && (
                <Panel
                  id="section"
                  defaultSize={Math.max(Math.min(270, 0.38 * innerHeight), 0.305 * innerHeight)}
                  minSize={120}
                >
                  <Pane name="long section">
                    <ProfilePane />
                  </Pane>
                </Panel>
              )}
            </Group>
          </Panel>
          <Separator className="splitter" aria-label="Resize the side panel" />
          <Panel
            id="sidebar"
            defaultSize={stacked ? '50' : innerWidth < 1200 ? 372 : 430}
            minSize={stacked ? 120 : 320}
            groupResizeBehavior="preserve-pixel-size"
          >
            <Sidebar />
          </Panel>
        </Group>
      </main>
    </div>
  );
}
