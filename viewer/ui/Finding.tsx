import { Fragment, type ReactNode } from 'react';
import type { Finding } from '../../src/findings/finding.ts';
import { limitText, measuredText } from '../../src/findings/figures.ts';
import { StatusBadge } from './Status.tsx';

/** Status, message, cure and clause. Made of spans, so that it can sit in a button. */
export function FindingText({ finding }: { finding: Finding }): ReactNode {
  return (
    <span className="finding-text">
      <span>
        <StatusBadge status={finding.status} /> · {finding.message}
      </span>
      {finding.cure && <span>{finding.cure}</span>}
      <span className="clause">{finding.clause}</span>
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
          <dd className="whole">{working.formula}</dd>
        </>
      )}
      {rows.map(([label, value], i) => (
        <Fragment key={i}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
