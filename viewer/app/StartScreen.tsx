import { ChartSpline, DraftingCompass, FolderOpen, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { VERSION } from '../../src/project/version.ts';
import { openDialog, showScreen } from '../state/workspace.ts';
import { RecentProjects } from '../storage/RecentProjects.tsx';
import { ActionButton } from './ActionButton.tsx';
import { attempt } from './actions.ts';
import { EXAMPLES, openExample } from './examples.ts';
import { Logo } from './Logo.tsx';
import { chooseFiles } from './open-files.ts';
import { StartPicture } from './StartPicture.tsx';

function WayIn({
  icon: Icon,
  title,
  about,
  onClick,
}: {
  icon: LucideIcon;
  title: string;
  about: string;
  onClick: () => unknown;
}): ReactNode {
  return (
    <button type="button" className="way-in" onClick={() => void attempt(onClick)}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      <span className="muted">{about}</span>
    </button>
  );
}

export function StartScreen(): ReactNode {
  return (
    <main className="start">
      <header>
        <Logo />
        <h1>Levelcross</h1>
        <ActionButton id="theme" />
      </header>
      <div className="start-lead">
        <p>
          <strong>Level crossing geometry, measured and checked.</strong>
          <span className="muted">
            Skew, barriers, sighting and hog against British and Irish standards. It runs on this device, and
            nothing is uploaded.
          </span>
        </p>
        <StartPicture />
      </div>
      <div className="ways-in">
        <WayIn
          icon={DraftingCompass}
          title="Design a crossing"
          about="Draw a road and a railway, and pick a type. The equipment is laid out for you."
          onClick={() => openDialog('quick-start')}
        />
        <WayIn
          icon={ChartSpline}
          title="Check a level survey"
          about="Will a lorry ground? Load, paste or type the levels."
          onClick={() => showScreen('survey')}
        />
        <WayIn
          icon={FolderOpen}
          title="Open a file"
          about="A project, LandXML, DXF or OpenStreetMap. Or drop it anywhere."
          onClick={chooseFiles}
        />
      </div>
      <div className="start-lists">
        <section>
          <h2>Or try a made-up example</h2>
          <ul>
            {EXAMPLES.map((example) => (
              <li key={example.file}>
                <button
                  type="button"
                  className="entry"
                  onClick={() => void attempt(() => openExample(example))}
                >
                  <strong>{example.title}</strong> <span className="muted">{example.about}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
        <RecentProjects />
      </div>
      <footer className="muted">
        Version {VERSION}. Levelcross supports an engineer's judgement. It is not an approval.
      </footer>
    </main>
  );
}
