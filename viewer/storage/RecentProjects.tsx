import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { attempt } from '../app/actions.ts';
import { useDocument } from '../state/document.ts';
import { showScreen } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { openStored, useAutosave } from './autosave.ts';
import { listProjects, removeStored, type Summary } from './shelf.ts';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function ConfirmRemoval({ project, onDone }: { project: Summary; onDone: () => void }): ReactNode {
  const remove = async (): Promise<void> => {
    await removeStored(project.id);
    useAutosave.setState(({ saves }) => ({ saves: saves + 1 }));
    onDone();
  };
  const footer = (
    <>
      <Button onClick={onDone}>Keep</Button>
      <Button variant="primary" onClick={() => void attempt(remove)}>
        Remove
      </Button>
    </>
  );
  return (
    <Dialog title="Remove this project?" onClose={onDone} footer={footer}>
      <p>“{project.name}” will be removed from this browser. Files that you saved are not touched.</p>
    </Dialog>
  );
}

export function RecentProjects(): ReactNode {
  const [projects, setProjects] = useState<Summary[] | 'refused'>([]);
  const [doomed, setDoomed] = useState<Summary>();
  const { saves, status } = useAutosave();
  const isOpen = useDocument(({ id }) => id !== '');
  useEffect(() => {
    listProjects().then(setProjects, () => setProjects('refused'));
  }, [saves]);
  return (
    <section>
      <h2>Recent projects</h2>
      {isOpen && status === 'failed' && (
        <p>
          <Button onClick={() => showScreen('design')}>Back to the project that is not saved</Button>
        </p>
      )}
      {projects === 'refused' && (
        <p className="muted">This browser refuses to store projects. Save your work to a file.</p>
      )}
      {projects.length === 0 && (
        <p className="muted">Projects are saved in this browser as you work, and listed here.</p>
      )}
      {projects !== 'refused' && (
        <ul>
          {projects.map((project) => (
            <li key={project.id}>
              <button
                type="button"
                className="entry"
                onClick={() => void attempt(() => openStored(project.id))}
              >
                <strong>{project.name}</strong>{' '}
                <span className="muted">
                  {TYPE_TRAITS[project.type].name} · {when.format(project.saved)}
                </span>
              </button>
              <IconButton icon={Trash2} label={`Remove ${project.name}`} onClick={() => setDoomed(project)} />
            </li>
          ))}
        </ul>
      )}
      {doomed && <ConfirmRemoval project={doomed} onDone={() => setDoomed(undefined)} />}
    </section>
  );
}
