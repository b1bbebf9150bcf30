import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { particularsOf, provenanceOf, type Particular } from '../../src/drawing/pack/particulars.ts';
import { useAnalysis } from '../state/analysis.ts';
import { editOrThrow } from '../state/document.ts';
import { openDialog } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { Notice, ProgressBar } from '../ui/Status.tsx';
import './export.css';

function Row({ particular }: { particular: Particular }): ReactNode {
  const { id, label, place, designed, entered } = particular;
  const shown = designed?.replaceAll('\n', '; ');
  const set = (text = ''): void => {
    const value = text.trim() === shown ? undefined : text.trim() || undefined;
    editOrThrow(`Change ${label.toLowerCase()}`, [{ path: ['submission', 'particulars', id], value }]);
  };
  return (
    <tr>
      <th scope="row">
        {label} <span className="muted">{place}</span>
      </th>
      <td title={entered ?? designed}>
        <TextField label={label} layout="bare" value={entered ?? shown} onCommit={set} />
      </td>
      <td className="muted">{provenanceOf(particular)}</td>
      <td>
        {entered !== undefined && (
          <IconButton icon={RotateCcw} label={`Reset ${label.toLowerCase()}`} onClick={() => set()} />
        )}
      </td>
    </tr>
  );
}

export default function ParticularsDialog(): ReactNode {
  const { site, report, stale } = useAnalysis();
  const footer = (
    <Button variant="primary" onClick={() => openDialog('export')}>
      Export…
    </Button>
  );
  return (
    <Dialog title="Particulars for a Level Crossing Order" wide footer={footer}>
      <p className="muted">
        Values from the design change with it. A value that you type stays as typed, and is saved with the
        project.
      </p>
      {stale && <ProgressBar label="Checking the design" />}
      {site && report ? (
        <table className="table particulars">
          <thead>
            <tr>
              <th>Particular, and its place in the template</th>
              <th>Value</th>
              <th colSpan={2}>Source</th>
            </tr>
          </thead>
          <tbody>
            {particularsOf({ site, report }).map((particular) => (
              <Row key={particular.id} particular={particular} />
            ))}
          </tbody>
        </table>
      ) : (
        !stale && <Notice tone="warning">Draw a road across a railway first.</Notice>
      )}
    </Dialog>
  );
}
