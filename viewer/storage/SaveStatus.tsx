import type { ReactNode } from 'react';
import { runAction } from '../app/actions.ts';
import { Button } from '../ui/Button.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import { useAutosave } from './autosave.ts';

export function SaveStatus(): ReactNode {
  const status = useAutosave((state) => state.status);
  if (status !== 'failed')
    return (
      <span className="muted roomy save-status">
        {status === 'saved' ? 'Saved in this browser' : 'Saving…'}
      </span>
    );
  return (
    <Button onClick={() => runAction('save')}>
      <StatusBadge status="fail">Not saved: download</StatusBadge>
    </Button>
  );
}
