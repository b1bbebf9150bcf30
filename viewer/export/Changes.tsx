import { useState, type ReactNode } from 'react';
import type { Point } from '../../geometry/vector.ts';
import type { ChangedFinding, Comparison } from '../../src/drawing/revision/comparison.ts';
import { valueText } from '../../src/drawing/revision/differences.ts';
import { movePoint, moveText } from '../../src/drawing/revision/overlay.ts';
import { comparisonSummary } from '../../src/drawing/revision/report.ts';
import { capitalised } from '../../src/findings/format.ts';
import { StatusBadge } from '../ui/Status.tsx';
import { Overlay } from './Overlay.tsx';

/** A longer list is cut short here. The saved comparison has it all. */
const MOST_ROWS = 300;

function Listed({ title, rows }: { title: string; rows: ReactNode[] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <>
      <h3>
        {title}{' '}
        <span className="muted">
          {rows.length > MOST_ROWS ? `${MOST_ROWS} of ${rows.length}` : rows.length}
        </span>
      </h3>
      <ul>
        {rows.slice(0, MOST_ROWS).map((row, i) => (
          <li key={i}>{row}</li>
        ))}
      </ul>
    </>
  );
}

const findingRow = ({ change, before, after }: ChangedFinding): ReactNode => (
  <>
    <strong>{capitalised(change)}</strong>
    {after && (
      <p>
        Now <StatusBadge status={after.status} /> · {after.message}
      </p>
    )}
    {before && (
      <p className="muted">
        Was <StatusBadge status={before.status} /> · {before.message}
      </p>
    )}
  </>
);

export function Changes({ comparison }: { comparison: Comparison }): ReactNode {
  const [framed, setFramed] = useState<{ at?: Point; count: number }>({ count: 0 });
  const moves = comparison.moves.map((move, i) => (
    <button key={i} type="button" onClick={() => setFramed({ at: movePoint(move), count: framed.count + 1 })}>
      {move.name} <span className="muted">{moveText(move)}</span>
    </button>
  ));
  const keys = comparison.keys.map(
    ({ key, before, after }) => `${key}: ${valueText(before)} → ${valueText(after)}`,
  );
  return (
    <div className="revision">
      <Overlay key={framed.count} comparison={comparison} at={framed.at} />
      <section className="revision-lists" aria-label="Changes" tabIndex={0}>
        <p>{comparisonSummary(comparison)}</p>
        <Listed title="Findings" rows={comparison.findings.map(findingRow)} />
        <Listed title="On the plan" rows={moves} />
        <Listed title="In the project" rows={keys} />
      </section>
    </div>
  );
}
