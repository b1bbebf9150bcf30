import { proxy, wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { NamedFile } from '../../src/formats/file.ts';
import type { ReadOptions } from '../../src/formats/import/imported.ts';
import type { ImportChoices } from '../../src/formats/import/projects.ts';
import { errorText } from '../state/notices.ts';
import type { Contents, Importer, Outcome } from './import.worker.ts';
import { workerFault } from '../state/worker-fault.ts';

export interface ReadFile {
  contents: Contents;
  importer: Remote<Importer>;
}

interface ReadState {
  result?: ReadFile;
  share?: number;
  error?: string;
}

/** Reads a file in a worker of its own, which is stopped when the file or the options change. */
export function useReadFile(file: NamedFile, options: ReadOptions): ReadState {
  const [state, setState] = useState<ReadState & { options?: ReadOptions }>({});
  useEffect(() => {
    const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });
    const importer = wrap<Importer>(worker);
    let settled = false;
    const settle = (next: ReadState): void => {
      settled = true;
      setState({ ...next, options });
    };
    workerFault(worker).catch((error: unknown) => settle({ error: errorText(error) }));
    importer
      .read(
        file,
        options,
        proxy((share: number) => void (settled || setState({ share, options }))),
      )
      .then(
        (contents) => settle({ result: { contents, importer } }),
        (error: unknown) => settle({ error: errorText(error) }),
      );
    return () => worker.terminate();
  }, [file, options]);
  return state.options === options ? state : {};
}

interface OutcomeState {
  outcome?: Outcome;
  error?: string;
  /** Whether it answers an earlier choice. */
  stale: boolean;
}

export function useOutcome(
  read: ReadFile | undefined,
  choices: ImportChoices,
  crossing: number,
): OutcomeState {
  const [state, setState] = useState<Omit<OutcomeState, 'stale'> & { asked?: unknown[] }>({});
  useEffect(() => {
    const asked = [read, choices, crossing];
    // The worker answers in order, so the last answer is to the last question.
    read?.importer.choose(choices, crossing).then(
      (outcome) => setState({ outcome, asked }),
      (error: unknown) => setState({ error: errorText(error), asked }),
    );
  }, [read, choices, crossing]);
  return { ...state, stale: [read, choices, crossing].some((value, i) => value !== state.asked?.[i]) };
}
