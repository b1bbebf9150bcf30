import { proxy, wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Progress } from '../../src/formats/file.ts';
import { errorText } from '../state/notices.ts';
import type { SurveyWork } from './survey.worker.ts';
import { workerFault } from '../state/worker-fault.ts';

interface Job<Result> {
  /** Never settles once cancelled. */
  result: Promise<Result>;
  cancel: () => void;
}

export type Work<Result> = (worker: Remote<SurveyWork>, progress: Progress) => Promise<Result>;

/** Runs one piece of work in a worker of its own, so that it can be stopped at any moment. */
function startJob<Result>(work: Work<Result>, onProgress: Progress = () => {}): Job<Result> {
  const worker = new Worker(new URL('./survey.worker.ts', import.meta.url), { type: 'module' });
  const broken = workerFault(worker);
  const cancel = (): void => worker.terminate();
  const result = Promise.race([work(wrap<SurveyWork>(worker), proxy(onProgress)), broken]).finally(cancel);
  return { result, cancel };
}

export interface JobState<Result> {
  running: boolean;
  share?: number;
  result?: Result;
  error?: string;
  cancelled?: boolean;
}

export interface JobHandle<Result> extends JobState<Result> {
  /** The latest result of any work, to hold the page steady. Show it only as out of date. */
  previous?: Result;
  cancel: () => void;
  retry: () => void;
}

/** Runs `work` whenever it changes, so memoise it. `result` is never that of earlier work. */
export function useJob<Result>(work: Work<Result> | undefined): JobHandle<Result> {
  const [previous, setPrevious] = useState<Result>();
  const [state, setState] = useState<JobState<Result> & { work: Work<Result> }>();
  const current = work && state?.work === work ? state : { running: work !== undefined };
  const { cancelled } = current as JobState<Result>;
  useEffect(() => {
    if (!work || cancelled) return undefined;
    let live = true;
    const report = (next: JobState<Result>): void => {
      if (live) setState({ ...next, work });
      if (live && !next.running) setPrevious(next.result);
      // Progress comes by another channel, and may arrive after the result.
      live &&= next.running;
    };
    const job = startJob(work, (share) => report({ running: true, share }));
    job.result.then(
      (result) => report({ running: false, result }),
      (error: unknown) => report({ running: false, error: errorText(error) }),
    );
    return () => {
      live = false;
      job.cancel();
    };
  }, [work, cancelled]);
  return {
    ...current,
    previous,
    cancel: () => work && setState({ work, running: false, cancelled: true }),
    retry: () => setState(undefined),
  };
}
