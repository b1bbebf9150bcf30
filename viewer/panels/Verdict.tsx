import type { ReactNode } from 'react';
import { useAnalysis } from '../state/analysis.ts';
import { StatusBadge } from '../ui/Status.tsx';

/** The open project's verdict. One that is out of date is never shown. */
export function Verdict(): ReactNode {
  const verdict = useAnalysis(({ report, stale }) => (stale ? 'checking' : report?.verdict));
  return (
    <span className="row" role="status" aria-label="Verdict">
      {verdict === 'checking' && <span className="muted">Checking…</span>}
      {verdict === undefined && <StatusBadge status="incomplete">Not checked</StatusBadge>}
      {verdict && verdict !== 'checking' && <StatusBadge status={verdict} />}
    </span>
  );
}
