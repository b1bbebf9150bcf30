import { Wrench } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { wheelbaseChart } from '../../src/drawing/section/hog-chart.ts';
import { SURVEY_BASIS } from '../../src/standards/hog.ts';
import { reportedHog, worstLine } from '../../src/survey/batch.ts';
import type { SurveyReport } from '../../src/survey/check-survey.ts';
import { Button } from '../ui/Button.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import type { Size } from '../ui/use-size.ts';
import { Choice } from './Choice.tsx';
import { Criteria, SeenOnSite } from './Criteria.tsx';
import { Figure } from './Figure.tsx';
import { Findings } from './Findings.tsx';
import type { SavedSurvey } from './saved.ts';
import { SectionFigure } from './SectionFigure.tsx';
import type { Checked } from './survey.worker.ts';

const lineOptions = ({ lines, limit }: SurveyReport): [number, ReactNode][] =>
  lines.map((line, i) => [
    i,
    <span key={i} className="survey-line">
      {line.name}
      <StatusBadge status={line.status}>{reportedHog({ ...line, limit })}</StatusBadge>
    </span>,
  ]);

export function ResultTab({
  saved,
  checked,
  onReprofile,
}: {
  saved: SavedSurvey;
  checked: Checked;
  onReprofile: () => void;
}): ReactNode {
  const { report, sections, byWheelbase } = checked;
  const [chosen, setChosen] = useState(Infinity);
  const index = chosen < sections.length ? chosen : Math.max(0, report.lines.indexOf(worstLine(report)!));
  const { limit = 'maintenance' } = sections[0]!;
  const drawWheelbases = useCallback(
    (size: Size) => wheelbaseChart(byWheelbase, report.wheelbase, limit, size),
    [byWheelbase, report, limit],
  );
  return (
    <div className="survey-columns">
      <section className="survey-card">
        <Choice label="Line" value={index} options={lineOptions(report)} onChange={setChosen} />
        <SectionFigure
          title={`Long section of ${report.lines[index]!.name}, with its worst chord`}
          content={sections[index]!}
        />
        {report.lines.some(({ status }) => status === 'fail') && (
          <Button variant="primary" icon={Wrench} onClick={onReprofile}>
            Find the least work that cures it
          </Button>
        )}
      </section>
      <div className="survey-side">
        <Criteria saved={saved} />
        <SeenOnSite saved={saved} />
      </div>
      <section className="survey-card">
        <h2>Findings</h2>
        <Findings findings={report.findings} />
        <p className="muted">{SURVEY_BASIS}</p>
      </section>
      {report.hog !== null && (
        <section className="survey-card">
          <h2>Hog against wheelbase</h2>
          <Figure title="The worst hog for each wheelbase" height={220} draw={drawWheelbases} />
          <p>{report.findings.find(({ rule }) => rule === 'safe-wheelbase')?.message}</p>
        </section>
      )}
    </div>
  );
}
