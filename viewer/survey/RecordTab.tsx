import { Download, Printer } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { recordSheet, type RecordDetails } from '../../src/drawing/survey-record.ts';
import { paintSvg } from '../../src/formats/svg/paint.ts';
import { attempt } from '../app/actions.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/fields.tsx';
import { download } from '../ui/files.ts';
import { fileNameFor, type SavedSurvey } from './saved.ts';
import { changeSettings } from './store.ts';
import type { Checked } from './survey.worker.ts';

const FIELDS: [keyof RecordDetails, string][] = [
  ['site', 'Site'],
  ['date', 'Date of the survey'],
  ['inspector', 'Inspector'],
  ['notes', 'Notes'],
];

const today = (): string => new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });

/** `checked` is undefined while it is out of date, so that no stale record can be printed. */
export function RecordTab({ saved, checked }: { saved: SavedSurvey; checked?: Checked }): ReactNode {
  const { id, name, details } = saved;
  const { limit = 'maintenance' } = saved.options;
  const sheet = useMemo(
    () => checked && recordSheet({ ...details, ...checked, file: name, limit }),
    [checked, details, name, limit],
  );
  // The painter escapes every text.
  const page = useMemo(() => ({ __html: sheet ? paintSvg(sheet, { title: sheet.title }) : '' }), [sheet]);
  const save = async (): Promise<void> => {
    const { writePdf } = await import('../../src/formats/pdf/write.ts');
    download(
      fileNameFor(saved, 'record.pdf'),
      await writePdf([sheet!], { title: sheet!.title }),
      'application/pdf',
    );
  };

  return (
    <div className="survey-columns">
      <section className="survey-card survey-side">
        <h2>Inspection record</h2>
        {FIELDS.map(([key, label]) => (
          <TextField
            key={key}
            label={label}
            layout="wide"
            value={details[key]}
            onCommit={(text) => changeSettings(id, 'details', { [key]: text.trim() })}
          />
        ))}
        <div className="row">
          <Button variant="primary" icon={Download} disabled={!sheet} onClick={() => attempt(save)}>
            Save as PDF
          </Button>
          <Button icon={Printer} disabled={!sheet} onClick={() => print()}>
            Print
          </Button>
          {!details.date && (
            <Button onClick={() => changeSettings(id, 'details', { date: today() })}>Date it today</Button>
          )}
        </div>
      </section>
      <div className="survey-page" dangerouslySetInnerHTML={page} />
      {createPortal(<div className="survey-print" dangerouslySetInnerHTML={page} />, document.body)}
    </div>
  );
}
