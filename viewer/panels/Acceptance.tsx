import { useState, type ReactNode } from 'react';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import { accept } from '../../src/rules/acceptance.ts';
import { edit, useDocument } from '../state/document.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import type { Acceptance } from '../../src/project/schema/review.ts';

/** Replaces the finding's acceptance, or withdraws it. */
export function setAcceptance(finding: Finding, acceptance?: Acceptance): boolean {
  const others = (useDocument.getState().draft.accepted ?? []).filter(
    (other) => other.finding !== findingKey(finding),
  );
  const all = acceptance ? [...others, acceptance] : others;
  return edit(acceptance ? 'Accept a finding' : 'Withdraw an acceptance', [
    { path: ['accepted'], value: all.length > 0 ? all : undefined },
  ]);
}

export function AcceptDialog({ finding, onClose }: { finding: Finding; onClose: () => void }): ReactNode {
  const [reason, setReason] = useState(finding.accepted?.reason ?? '');
  const [by, setBy] = useState(() => useDocument.getState().draft.accepted?.at(-1)?.by ?? '');
  const signed = { reason: reason.trim(), by: by.trim() };
  const sign = (): void => {
    if (setAcceptance(finding, accept(finding, { ...signed, date: new Date().toISOString().slice(0, 10) })))
      onClose();
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!signed.reason || !signed.by} onClick={sign}>
        Accept
      </Button>
    </>
  );
  return (
    <Dialog title="Accept this finding" onClose={onClose} footer={footer}>
      <p>{finding.message}</p>
      <p className="muted">
        It keeps its status and stays in every report. The acceptance lapses if its value changes.
      </p>
      <label className="field wide">
        Reason
        <span className="control">
          <textarea rows={3} autoFocus value={reason} onChange={(event) => setReason(event.target.value)} />
        </span>
      </label>
      <label className="field wide">
        Your name
        <span className="control">
          <input value={by} onChange={(event) => setBy(event.target.value)} />
        </span>
      </label>
    </Dialog>
  );
}
