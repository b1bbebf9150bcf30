import type { ReactNode } from 'react';
import { edit } from '../../state/document.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Status.tsx';
import { misfitsOf } from '../editing/bends.ts';
import { radiusDimension } from '../editing/dimensions.ts';
import { routeOf, type Drawn, type Sheet } from '../editing/things.ts';

const MOST_SHOWN = 3;

/** Explains the curves that do not fit, and offers the largest that would. Nothing is shrunk unasked. */
export function Misfits({ sheet, thing }: { sheet: Sheet; thing: Drawn }): ReactNode {
  const points = routeOf(sheet.draft, thing)?.alignment.points ?? [];
  return misfitsOf(points)
    .slice(0, MOST_SHOWN)
    .map(({ index, problem, radius }) => (
      <Notice key={index} tone="error">
        <div className="row">
          The curve at point {index + 1} does not fit: {problem}.{' '}
          {radius ? (
            <Button
              onClick={() =>
                edit('Change radius', radiusDimension(sheet, thing, points, index).edits(radius))
              }
            >
              Use a {radius} m radius
            </Button>
          ) : (
            'Shorten the transitions or the curves beside it, or move the points apart.'
          )}
        </div>
      </Notice>
    ));
}
