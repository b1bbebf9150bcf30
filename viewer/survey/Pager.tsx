import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/Button.tsx';

export const PAGE = 100;

/** Turns the pages of a long table. Nothing is shown for a short one. */
export function Pager({
  count,
  page,
  onPage,
}: {
  count: number;
  page: number;
  onPage: (page: number) => void;
}): ReactNode {
  if (count <= PAGE) return null;
  const last = Math.min(count, (page + 1) * PAGE);
  return (
    <div className="row">
      <IconButton
        icon={ChevronLeft}
        label="Earlier rows"
        disabled={page === 0}
        onClick={() => onPage(page - 1)}
      />
      <span>
        Rows {page * PAGE + 1} to {last} of {count}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Later rows"
        disabled={last === count}
        onClick={() => onPage(page + 1)}
      />
    </div>
  );
}

/** The page asked for, or the last if the table has shrunk. */
export const pageWithin = (page: number, count: number): number =>
  Math.max(0, Math.min(page, Math.ceil(count / PAGE) - 1));
