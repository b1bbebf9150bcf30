import { ChartSpline } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Finding } from '../../src/findings/finding.ts';
import { choose, showRoute } from '../profile/choices.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { DraftNumber, DraftSpeed } from '../ui/draft-fields.tsx';
import { wantedFacts, type Fact } from './wanted.ts';

function showLevels({ path: [route, index] }: Fact): void {
  useWorkspace.setState({ showSection: true, focus: undefined });
  showRoute(route === 'tracks' ? Number(index) : undefined);
  choose({ form: 'points' });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.profile-start button')?.focus());
}

function FactField({ fact: { kind, label, path } }: { fact: Fact }): ReactNode {
  const field = { label, path, placeholder: 'not given' };
  return kind === 'speed' ? (
    <DraftSpeed {...field} />
  ) : (
    <DraftNumber {...field} quantity={kind === 'number' ? kind : undefined} />
  );
}

function FactFields({ facts }: { facts: readonly Fact[] }): ReactNode {
  const keyOf = ({ path }: Fact): string => path.join();
  // A field stays once it is filled, so that the next does not move from under the pointer.
  const typed = facts.filter(({ kind }) => kind !== 'levels');
  const [fields, setFields] = useState(typed);
  const more = typed.filter((fact) => !fields.some((field) => keyOf(field) === keyOf(fact)));
  if (more.length > 0) setFields([...fields, ...more]);
  return (
    <div className="stack">
      {fields.map((fact) => (
        <FactField key={keyOf(fact)} fact={fact} />
      ))}
      <div className="row">
        {facts
          .filter(({ kind }) => kind === 'levels')
          .map((fact) => (
            <Button key={keyOf(fact)} icon={ChartSpline} onClick={() => showLevels(fact)}>
              Levels of {fact.label}
            </Button>
          ))}
      </div>
    </div>
  );
}

/** The fields that these findings wait for. With `summary` they can be folded away. */
export function WantedFacts({
  findings,
  summary,
}: {
  findings: readonly Finding[];
  summary?: string;
}): ReactNode {
  const site = useAnalysis((analysis) => analysis.site);
  // Failures come first, so the form starts folded where there is one.
  const [open] = useState(() => findings.every(({ status }) => status !== 'fail'));
  const facts = site ? wantedFacts(site, findings) : [];
  if (!site || facts.length === 0) return null;
  const form = <FactFields key={[site.type, ...site.tracks.map(({ name }) => name)].join()} facts={facts} />;
  return summary ? (
    <details className="wanted" open={open}>
      <summary>
        {summary} <span className="muted">{facts.length}</span>
      </summary>
      {form}
    </details>
  ) : (
    form
  );
}
