import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Notice, ProgressBar } from '../ui/Status.tsx';
import type { JobHandle } from './job.ts';

/** What there is to say while a job has no result: its progress, its error, or that it was cancelled. */
export function JobStatus({ job, label }: { job: JobHandle<unknown>; label: string }): ReactNode {
  if (job.running) return <ProgressBar label={label} share={job.share} onCancel={job.cancel} />;
  if (job.error) return <Notice tone="error">{job.error}</Notice>;
  if (!job.cancelled) return null;
  return (
    <div className="row">
      <span role="status">Cancelled.</span>
      <Button onClick={job.retry}>Start again</Button>
    </div>
  );
}
