import { ChartSpline, FileText, GitCompareArrows, Table2, Truck, Wrench } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Guard } from '../app/Guard.tsx';
import { CompareTab } from './CompareTab.tsx';
import { useJob, type Work } from './job.ts';
import { JobStatus } from './JobStatus.tsx';
import { LevelsTab } from './LevelsTab.tsx';
import { RecordTab } from './RecordTab.tsx';
import { ReprofileTab } from './ReprofileTab.tsx';
import { ResultTab } from './ResultTab.tsx';
import type { SavedSurvey } from './saved.ts';
import type { Checked, Reading } from './survey.worker.ts';
import { VehicleTab } from './VehicleTab.tsx';
import { NotRead, Verdict } from './Verdict.tsx';

const TABS = [
  ['result', 'Result', ChartSpline],
  ['levels', 'Levels', Table2],
  ['vehicle', 'Vehicle', Truck],
  ['reprofile', 'Re-profile', Wrench],
  ['compare', 'Compare', GitCompareArrows],
  ['record', 'Record', FileText],
] as const;
type Tab = (typeof TABS)[number][0];

/** One survey: read in one job and checked in another, so that a change of category does not read it again. */
export function SurveyView({ saved }: { saved: SavedSurvey }): ReactNode {
  const { name, bytes, rows, read, options } = saved;
  const reader = useJob(
    useMemo(
      (): Work<Reading> => (worker) => worker.read({ name, bytes, rows, read }),
      [name, bytes, rows, read],
    ),
  );
  const survey = reader.result?.survey;
  const checker = useJob(
    useMemo(
      (): Work<Checked> | undefined =>
        survey && ((worker, progress) => worker.check(survey, options, progress)),
      [survey, options],
    ),
  );
  const checked = checker.result;
  const reading = reader.result ?? reader.previous;

  const [tab, setTab] = useState<Tab>('result');
  const [reprofiling, setReprofiling] = useState(false);
  // A survey that cannot be read opens where it can be put right, and stays there once it can.
  if (reading?.problem && tab !== 'levels') setTab('levels');
  const main = useRef<HTMLElement>(null);
  useEffect(() => void (tab && main.current?.scrollTo(0, 0)), [tab]);

  const latest = checked ?? checker.previous;
  const reprofile = (): void => {
    setReprofiling(true);
    setTab('reprofile');
  };
  const panels: Record<Tab, ReactNode> = {
    result: latest && <ResultTab saved={saved} checked={latest} onReprofile={reprofile} />,
    levels: reading && <LevelsTab saved={saved} reading={reading} />,
    vehicle: <VehicleTab saved={saved} checked={checked} />,
    reprofile: <ReprofileTab saved={saved} survey={survey} started={reprofiling} onStart={reprofile} />,
    compare: <CompareTab saved={saved} survey={survey} />,
    record: <RecordTab saved={saved} checked={checked} />,
  };
  return (
    <Tabs.Root className="survey-view" value={tab} onValueChange={(next) => setTab(next as Tab)}>
      <Tabs.List className="survey-tabs" aria-label="Survey">
        {TABS.map(([id, label, Icon]) => (
          <Tabs.Trigger key={id} value={id} disabled={id !== 'levels' && reading?.problem !== undefined}>
            <Icon aria-hidden />
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <main ref={main} className="survey-main">
        <div className="survey-answer">
          {/* An old answer is hidden but keeps its place, so that the page does not jump under a finger. */}
          <div style={{ visibility: checked || reader.result?.problem ? undefined : 'hidden' }}>
            {reading?.problem ? (
              <NotRead problem={reading.problem} />
            ) : (
              latest && <Verdict report={latest.report} brief={tab !== 'result' && tab !== 'levels'} />
            )}
          </div>
          <JobStatus job={reader} label="Reading" />
          <JobStatus job={checker} label="Checking" />
        </div>
        {TABS.map(([id, label]) => (
          // These two hold work of their own, which a look at another tab must not throw away.
          <Tabs.Content
            key={id}
            value={id}
            forceMount={id === 'reprofile' || id === 'compare' || undefined}
            hidden={id !== tab}
            aria-busy={id === 'result' && !checked}
          >
            <Guard name={`${label} tab`}>{panels[id]}</Guard>
          </Tabs.Content>
        ))}
      </main>
    </Tabs.Root>
  );
}
