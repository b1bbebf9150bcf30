import './traffic.css';
import { Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { capitalised, counted } from '../../src/findings/format.ts';
import { readCensus, type CensusReading } from '../../src/formats/census/read.ts';
import type { NamedFile } from '../../src/formats/file.ts';
import { censusFigures } from '../../src/site/traffic/census.ts';
import { edit } from '../state/document.ts';
import { useDroppedTable } from '../state/dropped-tables.ts';
import { errorText } from '../state/notices.ts';
import { closeDialog, showPanel } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { pickFiles } from '../ui/files.ts';
import { Notice } from '../ui/Status.tsx';
import { Figures } from './Figures.tsx';
import { TOTALS } from './totals.ts';

const EXAMPLE =
  'Date,Time,Cars,HGVs,Trains,Pedestrians,Vulnerable\n2 March,06:00,14,2,1,3,0\n2 March,06:15,19,1,0,5,1';

function Reading({ census, columns }: CensusReading): ReactNode {
  const figures = censusFigures(census);
  return (
    <>
      <p>
        <b>{census.file}</b>:{' '}
        {counted(
          census.counts.length,
          census.minutes === 1440 ? 'daily total' : `${census.minutes}-minute period`,
        )}
        , {counted(figures.fullDays, 'full day')}.{' '}
        {Object.entries(columns)
          .map(([kind, headings]) => `${capitalised(kind)} from ${headings.join(' + ')}.`)
          .join(' ')}{' '}
        An empty cell counts as none.
      </p>
      {figures.cautions.map((caution) => (
        <Notice key={caution} tone="warning">
          {caution}
        </Notice>
      ))}
      <Figures label="Counted figures" figures={TOTALS.map(([key, label]) => [label, figures[key]])} />
    </>
  );
}

/** Totals typed earlier would hide those counted, so they go. */
function adopt({ census }: CensusReading): void {
  const figures = censusFigures(census);
  const replaced = TOTALS.filter(([key]) => figures[key] !== undefined).map(([key]) => ({
    path: ['traffic', key],
  }));
  if (!edit('Load a census', [...replaced, { path: ['traffic', 'census'], value: census }])) return;
  showPanel('traffic');
  closeDialog();
}

export default function CensusDialog(): ReactNode {
  const [{ reading, error }, setResult] = useState<{ reading?: CensusReading; error?: string }>({});
  const read = async (file: NamedFile | undefined): Promise<void> => {
    if (file) setResult({ reading: await readCensus(file) });
  };
  const refuse = (refusal: unknown): void => setResult({ error: errorText(refusal) });
  useDroppedTable((file) => void read(file).catch(refuse));
  const open = (): void =>
    void pickFiles({ accept: '.csv,.tsv,.txt,.xlsx' })
      .then(([file]) => read(file))
      .catch(refuse);
  const readTyped = (text: string): void => {
    if (text.trim()) read({ name: 'pasted rows', bytes: new TextEncoder().encode(text) }).catch(refuse);
    else setResult({});
  };
  const footer = (
    <>
      <Button icon={Upload} onClick={open}>
        Choose a file…
      </Button>
      <Button variant="primary" disabled={!reading} onClick={() => adopt(reading!)}>
        Use this census
      </Button>
    </>
  );
  return (
    <Dialog title="Load a traffic census" footer={footer}>
      <p>
        Choose a CSV or Excel file, or paste its rows: one for each period of 5 to 60 minutes, or for each
        day, with a column for each kind of user.
      </p>
      <div className="control">
        <textarea
          className="traffic-paste"
          aria-label="Census rows"
          rows={4}
          wrap="off"
          placeholder={EXAMPLE}
          onChange={(event) => readTyped(event.target.value)}
        />
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {reading && <Reading {...reading} />}
    </Dialog>
  );
}
