import { FolderOpen } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { extentOf, type Levels } from '../../geometry/chord/levels.ts';
import { changeChart } from '../../src/drawing/section/change-chart.ts';
import type { Survey } from '../../src/survey/check-survey.ts';
import { changeText, type Comparison } from '../../src/survey/compare.ts';
import { attempt } from '../app/actions.ts';
import { Button } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Notice } from '../ui/Status.tsx';
import { Choice } from './Choice.tsx';
import { Figure } from './Figure.tsx';
import { useJob, type Work } from './job.ts';
import { JobStatus } from './JobStatus.tsx';
import { pickSurveys } from './pick.ts';
import { titleOf, type SavedSurvey } from './saved.ts';
import { SectionFigure } from './SectionFigure.tsx';
import { addSurveys, useSurveys } from './store.ts';

type Compared = Comparison & { changes: Levels[] };

function Changes({
  survey,
  compared: { lines, changes, unmatched },
}: {
  survey: Survey;
  compared: Compared;
}): ReactNode {
  const [index, setIndex] = useState(0);
  const change = lines[index]!;
  const line = survey.lines[change.index]!;
  const content = useMemo(() => ({ line, rails: line.rails, before: change.before }), [line, change]);
  return (
    <>
      {lines.map((each) => (
        <p key={each.name}>
          <b>{each.name}.</b> {changeText(each)}
        </p>
      ))}
      {unmatched.length > 0 && (
        <Notice tone="warning">In only one of the surveys: {unmatched.join(', ')}.</Notice>
      )}
      <Choice
        label="Line"
        value={index}
        options={lines.map(({ name }, i) => [i, name])}
        onChange={setIndex}
      />
      <Figure
        title={`Change of level along ${line.name}`}
        height={190}
        draw={(size) => changeChart(changes[index]!, extentOf(line), size)}
      />
      <SectionFigure title="Both profiles; the earlier is dashed" content={content} />
    </>
  );
}

export function CompareTab({ saved, survey }: { saved: SavedSurvey; survey?: Survey }): ReactNode {
  const surveys = useSurveys((state) => state.surveys);
  const [id, setId] = useState('');
  const earlier = useSurveys((state) => state.surveys.find((other) => other.id === id));
  const others = surveys.filter((other) => other.id !== saved.id);
  const { category, wheelbase } = saved.options;
  const work = useMemo(
    (): Work<Compared> | undefined =>
      earlier && survey && ((worker) => worker.compare(earlier, survey, { category, wheelbase })),
    [earlier, survey, category, wheelbase],
  );
  const job = useJob(work);
  const open = async (): Promise<void> => setId((await addSurveys(await pickSurveys(false)))[0] ?? id);
  return (
    <section className="survey-card">
      <h2>What has moved?</h2>
      <div className="survey-fields">
        <SelectField
          label="Earlier survey of this site"
          layout="wide"
          value={id}
          options={[
            ['', 'Choose one'],
            ...others.map(
              (other) => [other.id, [titleOf(other), other.details.date].filter(Boolean).join(', ')] as const,
            ),
          ]}
          onChange={setId}
        />
        <Button icon={FolderOpen} onClick={() => attempt(open)}>
          Open a file
        </Button>
      </div>
      <JobStatus job={job} label="Comparing" />
      {survey && job.result && <Changes survey={survey} compared={job.result} />}
    </section>
  );
}
