import type { ReactNode } from 'react';
import { capitalised, metres, millimetres } from '../../src/findings/format.ts';
import type { InputProblem } from '../../src/project/input-error.ts';
import { CATEGORIES } from '../../src/standards/hog.ts';
import { reportedHog } from '../../src/survey/batch.ts';
import type { SurveyReport } from '../../src/survey/check-survey.ts';
import { withoutFlags } from '../../src/survey/wording.ts';
import { StatusBadge } from '../ui/Status.tsx';
import { Unbroken } from '../ui/Unbroken.tsx';

/** The answer, at the top of every tab. A `brief` one leaves out why the survey is incomplete. */
export function Verdict({ report, brief }: { report: SurveyReport; brief: boolean }): ReactNode {
  const { verdict, result, category, wheelbase, limit, findings } = report;
  const has = (name: string): boolean => findings.some(({ rule }) => rule === name);
  const clause = findings.find(({ status }) => status === 'fail')?.clause;
  const cautions = [
    // A failure speaks for itself, unless the levels are in doubt.
    ...findings
      .filter(
        ({ status, rule }) =>
          (status === 'incomplete' && !(brief && verdict === 'incomplete')) ||
          (status === 'review' && (verdict === 'review' || rule === 'survey-blunder')),
      )
      .slice(0, 1)
      .map(({ message }) => message),
    has('survey-accuracy') && 'The margin is less than the survey’s accuracy.',
    has('survey-rails') && 'Mark the rails under Levels, so that distances are taken from them.',
  ].filter(Boolean);
  return (
    <div className="survey-verdict" data-status={verdict} role="status" aria-label="Verdict">
      <div className="headline">
        <StatusBadge status={verdict} />
        {report.hog !== null && <strong>{reportedHog(report)}</strong>}
      </div>
      <p>
        <b>{result}.</b> <Unbroken>{cautions.join(' ')}</Unbroken>
      </p>
      <p className="muted">
        {CATEGORIES[category].name} · {metres(wheelbase)} wheelbase · limit {millimetres(limit)}
        {clause && (
          <>
            {' '}
            · <span className="unbroken">{clause}</span>
          </>
        )}
      </p>
    </div>
  );
}

export function NotRead({ problem: { place, problem, cure } }: { problem: InputProblem }): ReactNode {
  return (
    <div className="survey-verdict" data-status="incomplete" role="status" aria-label="Verdict">
      <div className="headline">
        <StatusBadge status="incomplete">No verdict yet</StatusBadge>
      </div>
      <p>{capitalised(place ? `${place}: ${problem}` : problem)}.</p>
      <p className="muted">{withoutFlags(cure)}</p>
    </div>
  );
}
