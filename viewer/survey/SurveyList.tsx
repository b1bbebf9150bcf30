import { Download, Trash2 } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { writeBatch } from '../../src/formats/survey/write.ts';
import { CATEGORIES, type HogCategory } from '../../src/standards/hog.ts';
import { reportedHog, worstEntryFirst, type BatchEntry } from '../../src/survey/batch.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { download } from '../ui/files.ts';
import { StatusBadge } from '../ui/Status.tsx';
import { CATEGORY_OPTIONS } from './Criteria.tsx';
import { useJob, type Work } from './job.ts';
import { JobStatus } from './JobStatus.tsx';
import { NewSurvey } from './NewSurvey.tsx';
import { PAGE, Pager, pageWithin } from './Pager.tsx';
import { titleOf, type SavedSurvey } from './saved.ts';
import { changeCategories, removeSurveys, showSurvey } from './store.ts';

function SurveyRow({ saved, entry }: { saved: SavedSurvey; entry?: BatchEntry }): ReactNode {
  const { report, error } = entry ?? {};
  const added = new Date(saved.added).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  return (
    <tr>
      <th scope="row">
        <button type="button" className="survey-link" onClick={() => showSurvey(saved.id)}>
          {titleOf(saved)}
          <small>
            {error ??
              `${CATEGORIES[saved.options.category ?? 'cat1'].name} · ${saved.details.date || `added ${added}`}`}
          </small>
        </button>
      </th>
      <td>
        {entry &&
          (report ? (
            <StatusBadge status={report.verdict} />
          ) : (
            <StatusBadge status="incomplete">Not read</StatusBadge>
          ))}
      </td>
      <td className="number">{report && reportedHog(report)}</td>
      <td className="number">
        <IconButton icon={Trash2} label={`Remove ${titleOf(saved)}`} onClick={() => removeSurveys([saved])} />
      </td>
    </tr>
  );
}

function Batch({ surveys }: { surveys: SavedSurvey[] }): ReactNode {
  const job = useJob(
    useCallback<Work<(BatchEntry & { id: string })[]>>(
      (worker, progress) => worker.checkAll(surveys, progress),
      [surveys],
    ),
  );
  const entries = useMemo(() => job.result?.toSorted(worstEntryFirst), [job.result]);
  const [asked, setPage] = useState(0);
  const page = pageWithin(asked, surveys.length);
  const byId = new Map(surveys.map((saved) => [saved.id, saved]));
  const rows =
    entries?.map((entry) => ({ saved: byId.get(entry.id)!, entry })) ?? surveys.map((saved) => ({ saved }));
  const categories = new Set(surveys.map(({ options }) => options.category ?? 'cat1'));
  return (
    <section className="survey-card">
      <header>
        <h2>On this device, worst first</h2>
        <Button
          icon={Download}
          disabled={!entries}
          onClick={() => download('surveys.csv', writeBatch(entries!), 'text/csv')}
        >
          CSV
        </Button>
      </header>
      <table className="table survey-list">
        <thead>
          <tr>
            <th>Survey</th>
            <th>Verdict</th>
            <th className="number">Hog</th>
            <th>
              <span className="visually-hidden">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(page * PAGE, (page + 1) * PAGE).map((row) => (
            <SurveyRow key={row.saved.id} {...row} />
          ))}
        </tbody>
      </table>
      <Pager count={rows.length} page={page} onPage={setPage} />
      <JobStatus job={job} label="Checking" />
      {surveys.length > 1 && (
        <div className="survey-fields">
          <SelectField<HogCategory | ''>
            label="Category of all"
            layout="wide"
            value={categories.size === 1 ? [...categories][0]! : ''}
            options={
              categories.size === 1 ? CATEGORY_OPTIONS : [['', 'Each has its own'], ...CATEGORY_OPTIONS]
            }
            onChange={(category) => category && changeCategories(category)}
          />
          <Button icon={Trash2} onClick={() => removeSurveys(surveys)}>
            Remove all
          </Button>
        </div>
      )}
    </section>
  );
}

export function SurveyList({ surveys }: { surveys: SavedSurvey[] }): ReactNode {
  return (
    <main className="survey-main">
      <div className="survey-column">
        <NewSurvey />
        {surveys.length > 0 && <Batch surveys={surveys} />}
      </div>
    </main>
  );
}
