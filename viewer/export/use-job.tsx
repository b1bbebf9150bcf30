import { proxy, wrap, type Remote } from 'comlink';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Progress } from '../../src/formats/file.ts';
import { errorText } from '../state/notices.ts';
import { Notice, ProgressBar } from '../ui/Status.tsx';
import type { Exporter } from './export.worker.ts';
import { workerFault } from '../state/worker-fault.ts';

type Work = (exporter: Remote<Exporter>, progress: Progress) => Promise<void>;

export interface Job {
  busy: boolean;
  /** Its progress with a way to cancel, or why it failed. */
  status: ReactNode;
  run: (label: string, work: Work) => void;
}

/** One piece of work at a time in a worker of its own, which ends with the work or with the dialog. */
export function useJob(): Job {
  const [state, setState] = useState<{ label?: string; share?: number; error?: string }>({});
  const running = useRef<Worker>(undefined);
  useEffect(() => () => running.current?.terminate(), []);

  const stop = (error?: string): void => {
    running.current?.terminate();
    running.current = undefined;
    setState({ error });
  };
  const run: Job['run'] = (label, work) => {
    stop();
    const worker = new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' });
    const end = (error?: string): unknown => running.current === worker && stop(error);
    running.current = worker;
    setState({ label });
    const progress = proxy(
      (share: number) => void (running.current === worker && setState({ label, share })),
    );
    Promise.race([work(wrap<Exporter>(worker), progress), workerFault(worker)]).then(
      () => end(),
      (error: unknown) => end(errorText(error)),
    );
  };

  const { label, share, error } = state;
  const status = label ? (
    <ProgressBar label={label} share={share} onCancel={() => stop()} />
  ) : (
    error && <Notice tone="error">{error}</Notice>
  );
  return { busy: label !== undefined, status, run };
}
