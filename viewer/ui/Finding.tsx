import { Fragment, type ReactNode } from 'react';
import type { Finding } from '../../src/findings/finding.ts';
import { limitText, measuredText } from '../../src/findings/figures.ts';
import { capitalised } from '../../src/findings/format.ts';
import { StatusBadge } from './Status.tsx';
import { Unbroken } from './Unbroken.tsx';

/** Status, message, cure and clause. Made of spans, so that it can sit in a button. */
export function FindingText({ finding, title }: { finding: Finding; title?: string }): ReactNode {
  return (
    <span className="finding-text">
      <span>
        <StatusBadge status={finding.status} /> · <Unbroken>{finding.message}</Unbroken>
      </span>
      {finding.cure && (
        <span className="cure">
          <Unbroken>{finding.cure}</Unbroken>
        </span>
      )}
      <span className="clause">
        {finding.clause}
        {title && !finding.clause.toLowerCase().includes(title.toLowerCase()) && ` · ${title}`}
      </span>
    </span>
  );
}

/** Inputs, formula, limit and assumptions. */
export function FindingWorking({ finding }: { finding: Finding }): ReactNode {
  const { working, assumptions = [] } = finding;
  const rows = [
    ...(working?.inputs ?? []),
    ['Measured', measuredText(finding)],
    ['Limit', limitText(finding)],
    ...assumptions.map(({ label, value }) => [`Assumed: ${label}`, value]),
    ['Rule', finding.rule],
  ].filter(([, value]) => value);
  return (
    <dl className="working">
      {working && (
        <>
          <dt className="whole">Working</dt>
          <dd className="whole">{capitalised(working.formula)}</dd>
        </>
      )}
      {rows.map(([label, value], i) => (
        <Fragment key={i}>
          <dt>{label}</dt>
          <dd>
            <Unbroken>{value!}</Unbroken>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
