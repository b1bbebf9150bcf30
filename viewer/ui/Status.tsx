import { CircleCheck, CircleDashed, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUS_WORDS, type Status } from '../../src/findings/finding.ts';
import { Button } from './Button.tsx';

const ICONS = {
  fail: CircleX,
  incomplete: CircleDashed,
  review: TriangleAlert,
  pass: CircleCheck,
  info: Info,
};

/** A status as colour, symbol and word. `children` replace the word. */
export function StatusBadge({ status, children }: { status: Status; children?: ReactNode }): ReactNode {
  const Icon = ICONS[status];
  return (
    <span className="status" data-status={status}>
      <Icon aria-hidden />
      {children ?? STATUS_WORDS[status]}
    </span>
  );
}

export function Notice({
  tone = 'info',
  children,
}: {
  tone?: 'info' | 'warning' | 'error';
  children: ReactNode;
}): ReactNode {
  const status = ({ info: 'info', warning: 'review', error: 'fail' } as const)[tone];
  const Icon = ICONS[status];
  return (
    <div className="notice" data-status={status} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** `share` runs from 0 to 1; without it the bar only shows that work goes on. */
export function ProgressBar({
  label,
  share,
  onCancel,
}: {
  label: string;
  share?: number;
  onCancel?: () => void;
}): ReactNode {
  return (
    <div className="progress" role="status">
      <span>{label}</span>
      <progress aria-label={label} value={share} />
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
