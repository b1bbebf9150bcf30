import { Download, Wrench } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { needsAttention } from '../../src/findings/finding.ts';
import { formatNumber, metres, millimetres } from '../../src/findings/format.ts';
import { CATEGORIES, HOG_LIMITS } from '../../src/standards/hog.ts';
import { reportedHog } from '../../src/survey/batch.ts';
import type { Survey } from '../../src/survey/check-survey.ts';
import type { Impossible } from '../../src/survey/reprofile/reprofile.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/files.ts';
import { Notice, StatusBadge } from '../ui/Status.tsx';
import { Choice } from './Choice.tsx';
import { Findings } from './Findings.tsx';
import { useJob, type Work } from './job.ts';
import { JobStatus } from './JobStatus.tsx';
import { fileNameFor, type SavedSurvey } from './saved.ts';
import { SectionFigure } from './SectionFigure.tsx';
import { SettingOut } from './SettingOut.tsx';
import { changeSettings } from './store.ts';
import type { Works } from './survey.worker.ts';
import { WorksForm } from './WorksForm.tsx';

function NewRoad({
  saved,
  works,
  index,
  onLine,
}: {
  saved: SavedSurvey;
  works: Works;
  index: number;
  onLine: (index: number) => void;
}): ReactNode {
  const { lines, report, cutVolume, fillVolume, width } = works;
  const deepest = (key: 'deepestCut' | 'deepestFill'): string =>
    millimetres(Math.max(...lines.map((line) => line[key])), { min: 0 });
  const other = report.findings.find(
    ({ rule, measured = 0 }) => rule === 'other-wheelbase' && measured > HOG_LIMITS.design.hog + 1e-9,
  );
  const { designWheelbase = 0 } = CATEGORIES[report.category];
  const figures = [
    ['Fill', `${formatNumber(fillVolume, 1)} m³`, `up to ${deepest('deepestFill')}`],
    ['Cut', `${formatNumber(cutVolume, 1)} m³`, `up to ${deepest('deepestCut')}`],
    ['New hog', reportedHog(report), `over ${metres(report.wheelbase)}`],
  ];
  return (
    <>
      <header>
        <h2>{cutVolume + fillVolume > 0 ? 'New levels' : 'No work is needed'}</h2>
        <StatusBadge status={report.verdict} />
      </header>
      <dl className="survey-figures">
        {figures.map(([name, value, detail]) => (
          <div key={name}>
            <dt data-key={name}>{name}</dt>
            <dd>
              <strong>{value}</strong> {detail}
            </dd>
          </div>
        ))}
      </dl>
      <Choice
        label="Line"
        value={index}
        options={lines.map(({ line }, i) => [i, line.name])}
        onChange={onLine}
      />
      <SectionFigure title="The old and new profiles, with cut and fill" content={works.sections[index]!} />
      <p className="muted">
        The old road is dashed. Volumes are for a width of {metres(width)}.
        {lines.length > 1 && ' Each line is solved by itself, so check the crossfall between them.'}
      </p>
      <Findings findings={report.findings.filter(needsAttention)} />
      {other && report.wheelbase < designWheelbase && (
        <Notice tone="warning">
          <div className="stack">
            {other.message}
            <Button
              onClick={() =>
                changeSettings(saved.id, 'works', { wheelbase: designWheelbase, limit: 'design' })
              }
            >
              Re-profile for {metres(designWheelbase)}
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}

interface Props {
  saved: SavedSurvey;
  /** Undefined while it is being read again. */
  survey?: Survey;
  started: boolean;
  onStart: () => void;
}

export function ReprofileTab({ saved, survey, started, onStart }: Props): ReactNode {
  const { works: options } = saved;
  const { category, wheelbase } = saved.options;
  const work = useMemo((): Work<Works | Impossible> | undefined => {
    if (!started || !survey) return undefined;
    return (worker, progress) =>
      worker.findWorks(survey, { ...options, category, wheelbase: options.wheelbase ?? wheelbase }, progress);
  }, [started, survey, options, category, wheelbase]);
  const job = useJob(work);
  const works = job.result?.possible ? job.result : undefined;
  const [chosen, setChosen] = useState(0);
  const index = chosen < (works?.lines.length ?? 0) ? chosen : 0;
  return (
    <div className="survey-columns">
      <section
        className={`survey-card ${job.running && job.previous ? 'survey-run' : ''}`}
        aria-label="Re-profile"
      >
        {!started && (
          <>
            <h2>The least work that cures it</h2>
            <p>
              New road levels that meet the limit for this wheelbase and the shorter ones. The rails and the
              ends of the survey stay where they are.
            </p>
            <Button variant="primary" icon={Wrench} onClick={onStart}>
              Find new levels
            </Button>
          </>
        )}
        <JobStatus job={job} label="Re-profiling" />
        {job.result?.possible === false && <Notice tone="error">{job.result.message}</Notice>}
        {works && <NewRoad saved={saved} works={works} index={index} onLine={setChosen} />}
      </section>
      <WorksForm saved={saved} />
      {works && works.cutVolume + works.fillVolume > 0 && (
        <section className="survey-card">
          <header>
            <h2>Setting out{works.lines.length > 1 && `: ${works.lines[index]!.line.name}`}</h2>
            <Button
              icon={Download}
              onClick={() => download(fileNameFor(saved, 'new-levels.csv'), works.csv, 'text/csv')}
            >
              New levels as CSV
            </Button>
          </header>
          <SettingOut reprofiled={works.lines[index]!} />
        </section>
      )}
    </div>
  );
}
