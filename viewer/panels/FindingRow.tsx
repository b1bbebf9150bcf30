import { Spline, WandSparkles } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { findingKey, needsAttention, type Finding } from '../../src/findings/finding.ts';
import { ruleById } from '../../src/rules/index.ts';
import { edit } from '../state/document.ts';
import { focusFinding, openDialog, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { FindingText, FindingWorking } from '../ui/Finding.tsx';
import { AcceptDialog, setAcceptance } from './Acceptance.tsx';
import { WantedFacts } from './WantedFacts.tsx';

/** On the road's own surface. A finding with an item is about a survey or a turning path. */
const CURED_BY_FITTING = ['hog-design', 'surface-meets-rails'];

function Accepted({
  accepted: { lapsed, by, date, reason },
}: {
  accepted: NonNullable<Finding['accepted']>;
}): ReactNode {
  return (
    <p className="accepted">
      <strong>{lapsed ? 'Acceptance lapsed: the value has changed.' : 'Accepted.'}</strong> {reason} (
      {[by, date].filter(Boolean).join(', ')})
    </p>
  );
}

/** A click frames the finding's evidence and opens its working. */
export function FindingRow({ finding, stale }: { finding: Finding; stale: boolean }): ReactNode {
  const key = findingKey(finding);
  const open = useWorkspace(({ focus }) => focus?.finding === key);
  const [accepting, setAccepting] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (open) row.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  const { fix, accepted, status } = finding;
  return (
    <li
      ref={row}
      className="finding"
      data-status={status}
      data-rule={finding.rule}
      data-side={finding.side}
      data-open={open}
    >
      <button
        type="button"
        className="finding-head"
        aria-expanded={open}
        onClick={() => focusFinding(open ? undefined : key)}
      >
        <FindingText finding={finding} title={ruleById(finding.rule)?.title} />
      </button>
      {accepted && <Accepted accepted={accepted} />}
      {fix && needsAttention(finding) && (
        <Button
          className="fix"
          icon={WandSparkles}
          disabled={stale}
          onClick={() => edit(fix.label, fix.edits)}
        >
          {fix.label}
        </Button>
      )}
      {status === 'fail' && !finding.item && CURED_BY_FITTING.includes(finding.rule) && (
        <Button className="fix" icon={Spline} onClick={() => openDialog('fit-profile')}>
          Fit the road profile…
        </Button>
      )}
      {open && <WantedFacts findings={[finding]} />}
      {open && <FindingWorking finding={finding} />}
      {open && (
        <div className="row">
          {needsAttention(finding) && accepted?.lapsed !== false && (
            <Button disabled={stale} onClick={() => setAccepting(true)}>
              Accept with a reason…
            </Button>
          )}
          {accepted && <Button onClick={() => setAcceptance(finding)}>Withdraw the acceptance</Button>}
        </div>
      )}
      {accepting && <AcceptDialog finding={finding} onClose={() => setAccepting(false)} />}
    </li>
  );
}
