import { Download, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CHAINAGE_UNITS, LEVEL_UNITS, type ReadOptions } from '../../src/formats/survey/options.ts';
import { writeCsv } from '../../src/formats/table/write-csv.ts';
import { Button } from '../ui/Button.tsx';
import { SelectField, TextField } from '../ui/fields.tsx';
import { download } from '../ui/files.ts';
import { chainagesIn } from './chainages.ts';
import { Grid } from './Grid.tsx';
import { fileNameFor, type SavedSurvey } from './saved.ts';
import { changeSettings, changeSurvey } from './store.ts';
import type { Reading } from './survey.worker.ts';

const orAutomatic = <Value extends string>(values: readonly Value[]): [Value | '', string][] => [
  ['', 'From the file'],
  ...values.map((value): [Value, string] => [value, value]),
];

const MARKS = [
  ['', 'From the file'],
  ['.', 'Point: 10.25'],
  [',', 'Comma: 10,25'],
] as const;

function faultIn({ problem }: Reading): { row: number; column: number } | undefined {
  const [, row, letter = 'A'] = /^row (\d+)(?:, column ([A-Z])$)?/.exec(problem?.place ?? '') ?? [];
  return row ? { row: Number(row) - 1, column: letter.charCodeAt(0) - 65 } : undefined;
}

function Corrections({
  saved: { id, read, rows },
  reading,
}: {
  saved: SavedSurvey;
  reading: Reading;
}): ReactNode {
  const set = (keys: ReadOptions): void => changeSettings(id, 'read', keys);
  const sheets = reading.sheets.map((sheet) => [sheet, sheet] as const);
  return (
    <section className="survey-card">
      <h2>How it was read</h2>
      {reading.survey?.reading.map((sentence, i) => (
        <p key={i}>{sentence}</p>
      ))}
      {sheets.length > 1 && !rows && (
        <SelectField
          label="Sheet"
          value={read.sheet ?? ''}
          options={[['', 'All that hold levels'], ...sheets]}
          onChange={(sheet) => set({ sheet: sheet || undefined })}
        />
      )}
      <TextField
        label="Rails at"
        unit="m"
        placeholder="Rows coded Rail"
        hint="The chainages of all the rails, or of the outermost two."
        value={read.rails?.join(', ')}
        onCommit={(text) => set({ rails: chainagesIn(text, 2) })}
      />
      <SelectField
        label="Levels in"
        value={read.levelUnit ?? ''}
        options={orAutomatic(LEVEL_UNITS)}
        onChange={(unit) => set({ levelUnit: unit || undefined })}
      />
      <SelectField
        label="Chainages in"
        value={read.chainageUnit ?? ''}
        options={orAutomatic(CHAINAGE_UNITS)}
        onChange={(unit) => set({ chainageUnit: unit || undefined })}
      />
      <SelectField
        label="Decimal mark"
        value={read.decimal ?? ''}
        options={MARKS}
        onChange={(mark) => set({ decimal: mark || undefined })}
      />
      {read.columns && (
        <Button onClick={() => set({ columns: undefined })}>Take the columns from the file</Button>
      )}
    </section>
  );
}

/** `reading` may be a moment behind the rows while they are typed. */
export function LevelsTab({ saved, reading }: { saved: SavedSurvey; reading: Reading }): ReactNode {
  const { id, bytes } = saved;
  const { table } = reading;
  const [history, setHistory] = useState<SavedSurvey['rows'][]>([]);
  const rows = saved.rows ?? table?.rows;
  const edit = (next: SavedSurvey['rows']): void => {
    setHistory([...history.slice(-200), saved.rows]);
    changeSurvey(id, { rows: next });
  };
  const undo = (): void => {
    setHistory(history.slice(0, -1));
    changeSurvey(id, { rows: history.at(-1) });
  };
  const editable = saved.rows !== undefined || table?.editable;
  return (
    <div className="survey-columns">
      {rows && (
        <section className="survey-card">
          <header>
            <h2>Levels</h2>
            {editable && (
              <div className="row">
                <Button icon={Undo2} disabled={history.length === 0} onClick={undo}>
                  Undo
                </Button>
                <Button
                  icon={Download}
                  onClick={() => download(fileNameFor(saved, 'levels.csv'), writeCsv(rows), 'text/csv')}
                >
                  CSV
                </Button>
              </div>
            )}
          </header>
          <p className="muted">
            {editable
              ? 'Say what each column holds, and code each rail “Rail”. Leave out any line that you did not level.'
              : 'These are the first rows. To change a cell of a long survey, or of several sheets, use a spreadsheet.'}
          </p>
          <Grid
            rows={rows}
            columns={table?.columns ?? []}
            fault={faultIn(reading)}
            onRows={editable ? edit : undefined}
            onRoles={(columns) => changeSettings(id, 'read', { columns })}
          />
          {bytes && saved.rows && (
            <Button onClick={() => edit(undefined)}>Go back to the file as loaded</Button>
          )}
        </section>
      )}
      <div className="survey-side">
        <Corrections saved={saved} reading={reading} />
      </div>
    </div>
  );
}
