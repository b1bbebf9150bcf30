import './panels.css';
import { ChevronRight, Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  findingKey,
  needsAttention,
  STATUS_WORDS,
  STATUSES,
  verdictOf,
  worstFirst,
  type Finding,
  type Status,
} from '../../src/findings/finding.ts';
import { capitalised } from '../../src/findings/format.ts';
import type { Report } from '../../src/rules/check.ts';
import { ruleById } from '../../src/rules/index.ts';
import { RULE_GROUPS, type RuleGroup } from '../../src/rules/rule.ts';
import { analyse, cancelCheck } from '../state/analyser.ts';
import { useAnalysis } from '../state/analysis.ts';
import { showPanel, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Section } from '../ui/Section.tsx';
import { Notice, ProgressBar, StatusBadge } from '../ui/Status.tsx';
import { FindingRow } from './FindingRow.tsx';
import { Measurements } from './Measurements.tsx';
import { WantedFacts } from './WantedFacts.tsx';

function Rows({ findings, stale }: { findings: readonly Finding[]; stale: boolean }): ReactNode {
  return (
    <ul className="findings">
      {findings.map((finding) => (
        <FindingRow key={findingKey(finding)} finding={finding} stale={stale} />
      ))}
    </ul>
  );
}

/** Problems always show. What passes is folded away, unless it is in focus or is being looked for. */
function Group({
  name,
  findings,
  unfolded,
  stale,
}: {
  name: RuleGroup;
  findings: Finding[];
  unfolded: boolean;
  stale: boolean;
}): ReactNode {
  const [opened, setOpened] = useState(false);
  const focus = useWorkspace((state) => state.focus?.finding);
  const shown = findings.filter(
    (finding) => opened || unfolded || needsAttention(finding) || findingKey(finding) === focus,
  );
  const quiet = findings.filter((finding) => !needsAttention(finding)).length;
  const status = findings.every((finding) => finding.status === 'info') ? 'info' : verdictOf(findings);
  return (
    <section className="finding-group">
      <h3>
        <button
          type="button"
          aria-expanded={opened || unfolded}
          disabled={unfolded || quiet === 0}
          onClick={() => setOpened(!opened)}
        >
          <ChevronRight aria-hidden />
          <span className="name">{name}</span>
          {shown.length < findings.length && (
            <span className="muted">
              {findings.length - shown.length} {shown.length > 0 ? 'more' : ''}
            </span>
          )}
          <StatusBadge status={status}>
            {shown.length > 0 ? <span className="visually-hidden">{STATUS_WORDS[status]}</span> : undefined}
          </StatusBadge>
        </button>
      </h3>
      <Rows findings={shown} stale={stale} />
    </section>
  );
}

function Basis({ report }: { report: Report }): ReactNode {
  return (
    <Section title="What this rests on">
      <p>
        <strong>Not checked:</strong> {report.checklist.filter(({ answer }) => !answer).length} of the{' '}
        {report.checklist.length} requirements that geometry cannot settle.{' '}
        <button type="button" className="link" onClick={() => showPanel('checklist')}>
          See the checklist
        </button>
        .
      </p>
      <details>
        <summary>Assumptions and editions</summary>
        <ul className="basis">
          {report.assumptions.map(({ label, value }) => (
            <li key={label + value}>
              {label}: {value}
            </li>
          ))}
          {report.editions.map((edition) => (
            <li key={edition}>{edition}</li>
          ))}
        </ul>
      </details>
      <p className="muted">{report.disclaimer}</p>
    </Section>
  );
}

function Unchecked(): ReactNode {
  const { problem, fault } = useAnalysis();
  const drawing = problem?.path.length === 1;
  return (
    <Section title="Nothing is checked yet">
      {problem && (
        <Notice tone={drawing ? 'info' : 'warning'}>
          {capitalised(problem.detail.problem)}. {problem.detail.cure}
        </Notice>
      )}
      {fault && <Notice tone="error">{fault}</Notice>}
      {fault && <Button onClick={analyse}>Check again</Button>}
      {!problem && !fault && <ProgressBar label="Checking" onCancel={cancelCheck} />}
    </Section>
  );
}

function mentions(finding: Finding, search: string): boolean {
  const words = [finding.message, finding.clause, finding.rule, ruleById(finding.rule)?.title]
    .join(' ')
    .toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => words.includes(word));
}

export default function FindingsPanel(): ReactNode {
  const { report, findings, stale } = useAnalysis();
  const [only, setOnly] = useState<Status>();
  const [search, setSearch] = useState('');
  if (!report) return <Unchecked />;

  const matching = findings
    .filter((finding) => (!only || finding.status === only) && mentions(finding, search))
    .sort(worstFirst);
  const groups = RULE_GROUPS.map((name) => ({
    name,
    findings: matching.filter(({ rule }) => ruleById(rule)?.group === name),
  }))
    .filter((group) => group.findings.length > 0)
    .sort((a, b) => worstFirst({ status: verdictOf(a.findings) }, { status: verdictOf(b.findings) }));
  return (
    <div className="findings-panel" aria-busy={stale}>
      <Measurements findings={findings} />
      <div className="findings-filter">
        <div className="counts" role="group" aria-label="Show only">
          {STATUSES.map((status) => {
            const count = findings.filter((finding) => finding.status === status).length;
            return (
              <button
                key={status}
                type="button"
                data-status={count > 0 ? status : 'info'}
                aria-pressed={only === status}
                onClick={() => setOnly(only === status ? undefined : status)}
              >
                <strong>{count}</strong> {STATUS_WORDS[status]}
              </button>
            );
          })}
        </div>
        <label className="control">
          <Search aria-hidden />
          <input
            type="search"
            aria-label="Search the findings"
            placeholder="Search by word, rule or clause"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </label>
        {stale && <ProgressBar label="Out of date: checking" onCancel={cancelCheck} />}
      </div>
      <WantedFacts findings={matching} summary="Facts still to give" />
      {groups.map((group) => (
        <Group
          key={group.name}
          {...group}
          stale={stale}
          unfolded={only !== undefined || search.trim() !== ''}
        />
      ))}
      {groups.length === 0 && <p className="section muted">No finding matches.</p>}
      <Basis report={report} />
    </div>
  );
}
