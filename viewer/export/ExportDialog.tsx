import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { STATUS_WORDS } from '../../src/findings/finding.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../src/formats/export/formats.ts';
import { safeFileName } from '../../src/formats/file.ts';
import { GridField } from '../panels/GridField.tsx';
import { useAnalysis } from '../state/analysis.ts';
import { editOrThrow, useDocument } from '../state/document.ts';
import { openDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { DraftText } from '../ui/draft-fields.tsx';
import { SelectField } from '../ui/fields.tsx';
import { download } from '../ui/files.ts';
import { Notice } from '../ui/Status.tsx';
import { useJob } from './use-job.tsx';
import './export.css';

const TITLE_FIELDS = {
  reference: 'Reference',
  revision: 'Revision',
  date: 'Date',
  preparedBy: 'Prepared by',
  checkedBy: 'Checked by',
};

function TitleBlockForm(): ReactNode {
  const scale = useDocument(({ draft }) => draft.submission?.groundScale);
  const setScale = (value: string): void =>
    editOrThrow('Change ground plan scale', [
      { path: ['submission', 'groundScale'], value: Number(value) || undefined },
    ]);
  return (
    <div className="stack">
      <h3>Title block</h3>
      {Object.entries(TITLE_FIELDS).map(([key, label]) => (
        <DraftText key={key} label={label} path={['submission', key]} />
      ))}
      <SelectField
        label="Ground plan"
        value={String(scale ?? '')}
        options={[
          ['', 'To suit the type'],
          ['100', '1:100'],
          ['50', '1:50'],
        ]}
        onChange={setScale}
      />
      <DraftText label="Outline of the works" layout="wide" path={['submission', 'description']} />
      <GridField />
      <Button onClick={() => openDialog('particulars')}>Edit the Order particulars…</Button>
    </div>
  );
}

export default function ExportDialog(): ReactNode {
  const { site, problem, report, stale } = useAnalysis();
  const job = useJob();
  const [saved, setSaved] = useState<string>();
  const save = (format: ExportFormat): void => {
    const { draft, files } = useDocument.getState();
    const { ending, title } = EXPORT_FORMATS[format];
    const name = `${safeFileName(draft.name)}${ending === '.csv' ? `-${format}` : ''}${ending}`;
    setSaved(undefined);
    job.run(`Writing: ${title}`, async (exporter, progress) => {
      download(name, await exporter.write({ draft, files }, format, progress));
      setSaved(name);
    });
  };
  const verdict = !stale && report?.verdict !== 'pass' && report?.verdict;
  return (
    <Dialog
      title="Export"
      wide
      footer={
        <div className="export-status">
          {job.status ||
            (saved ? (
              <Notice>Saved {saved}.</Notice>
            ) : (
              <p className="muted">
                Each file carries the version of Levelcross and a fingerprint of the project.
              </p>
            ))}
        </div>
      }
    >
      {problem && (
        <Notice tone="warning">There is no crossing to export yet: {problem.detail.problem}.</Notice>
      )}
      {verdict && <Notice>The verdict is “{STATUS_WORDS[verdict]}”, and the pack will say so.</Notice>}
      <div className="export-columns">
        <div className="export-formats">
          {Object.entries(EXPORT_FORMATS).map(([format, { title, detail, ending }]) => (
            <button
              key={format}
              type="button"
              disabled={!site || job.busy}
              onClick={() => save(format as ExportFormat)}
            >
              <span className="ending">{ending}</span>
              <span>
                <strong>{title}</strong>
                <span className="muted">{detail}</span>
              </span>
              <Download aria-hidden />
            </button>
          ))}
        </div>
        <TitleBlockForm />
      </div>
    </Dialog>
  );
}
