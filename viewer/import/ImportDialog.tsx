import { useMemo, useState, type ReactNode } from 'react';
import type { NamedFile } from '../../src/formats/file.ts';
import type { ReadOptions, Role } from '../../src/formats/import/imported.ts';
import { attempt } from '../app/actions.ts';
import { useDocument } from '../state/document.ts';
import { errorText } from '../state/notices.ts';
import { isDesigning, showScreen } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice, ProgressBar } from '../ui/Status.tsx';
import { Account, partsOf } from './Account.tsx';
import { finishImport } from './finish.ts';
import './import.css';
import { LayerTable } from './LayerTable.tsx';
import { Preview } from './Preview.tsx';
import { nextImport, useImportQueue } from './queue.ts';
import { Settings, type Picks } from './Settings.tsx';
import { useOutcome, useReadFile } from './use-importer.ts';

function FilePreview({ file }: { file: NamedFile }): ReactNode {
  const [openDraft] = useState(() => (isDesigning() ? useDocument.getState().draft : undefined));
  const [options, setOptions] = useState<ReadOptions>({});
  const [roles, setRoles] = useState<Record<string, Role>>({});
  const [picked, setPicked] = useState<Picks>({ crossing: 0 });
  const [pointed, setPointed] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const { result: read, share, error: readError } = useReadFile(file, options);

  const layers = useMemo(
    () =>
      read?.contents.layers.map((layer) =>
        Object.hasOwn(roles, layer.name) ? { ...layer, role: roles[layer.name]! } : layer,
      ) ?? [],
    [read, roles],
  );
  // A file with a whole crossing starts a project. One with a part of it joins the project that is open.
  const isPart =
    Boolean(read?.contents.layers.length) &&
    !['road', 'track'].every((role) => read!.contents.layers.some((layer) => layer.role === role));
  const picks = { ...picked, adding: openDraft !== undefined && (picked.adding ?? isPart) };
  const { type, obstacleHeight } = picked;
  const open = picks.adding ? openDraft : undefined;
  // The user sees every role here, so none counts as a guess.
  const choices = useMemo(
    () => ({
      roles: Object.fromEntries(layers.map(({ name, role }) => [name, role])),
      type: open ? undefined : type,
      obstacleHeight,
      open,
    }),
    [layers, type, obstacleHeight, open],
  );
  const { outcome, error: choiceError, stale } = useOutcome(read, choices, picks.crossing);
  const draft = outcome?.draft;
  const error = readError ?? choiceError ?? refusal;

  const finish = (): void => {
    try {
      finishImport(draft!, outcome!.files, picks.adding);
      nextImport();
    } catch (refused) {
      setRefusal(errorText(refused));
    }
  };
  const survey = async (name: string): Promise<void> => {
    const levels = await read!.importer.levels(name);
    await (await import('../survey/store.ts')).openSurveys([levels]);
    showScreen('survey');
    nextImport();
  };
  const isMap = read !== undefined && layers.length === 0;
  const account = (
    <>
      {error && <Notice tone="error">{error}</Notice>}
      {read && outcome && <Account read={read.contents.read} outcome={outcome} open={open} />}
    </>
  );
  const footer = (
    <>
      <Button onClick={nextImport}>{readError ? 'Close' : 'Cancel'}</Button>
      {!readError && (
        <Button variant="primary" disabled={stale || !draft || partsOf(draft).length === 0} onClick={finish}>
          {picks.adding ? 'Add to project' : 'Import'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={`Import ${file.name}`} wide={!readError} footer={footer} onClose={nextImport}>
      {!read && !readError && <ProgressBar label="Reading" share={share} />}
      {read && (
        <div className={`import-columns ${isMap ? 'map' : ''}`}>
          <Preview layers={layers} draft={draft} pointed={pointed} />
          <div className="import-choices">
            {layers.length > 0 && (
              <LayerTable
                layers={layers}
                onRole={(name, role) => setRoles({ ...roles, [name]: role })}
                onPoint={setPointed}
                onSurvey={(name) => void attempt(() => survey(name))}
              />
            )}
            <Settings
              contents={read.contents}
              outcome={outcome}
              picks={picks}
              options={options}
              canAdd={openDraft !== undefined}
              hasObstacles={layers.some(({ role }) => role === 'obstacle')}
              onPicks={(change) => {
                setPicked({ ...picked, ...change });
                setRefusal(undefined);
              }}
              onOptions={setOptions}
            />
            {isMap && account}
          </div>
        </div>
      )}
      {!isMap && account}
    </Dialog>
  );
}

export default function ImportDialog(): ReactNode {
  const { files, turn } = useImportQueue();
  return files[0] && <FilePreview key={turn} file={files[0]} />;
}
