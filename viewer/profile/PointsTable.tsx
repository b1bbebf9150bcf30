import { Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { ProfileSpec } from '../../src/project/schema/alignment.ts';
import { attempt } from '../app/actions.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { NumberField } from '../ui/fields.tsx';
import {
  curveLengthOf,
  gradeAfter,
  withCurve,
  withGrade,
  withoutPoint,
  withPlace,
  withPointAfter,
} from './edits.ts';
import { changeProfile } from './route.ts';

const PAGE = 25;

interface Props {
  points: ProfileSpec;
  track?: number;
  selected?: number;
  onSelect: (index?: number) => void;
}

function Row({ points, track, index, selected, onSelect }: Props & { index: number }): ReactNode {
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (selected === index) row.current?.scrollIntoView({ block: 'nearest' });
  }, [selected, index]);
  const { chainage, level } = points[index]!;
  const [number, isLast] = [index + 1, index === points.length - 1];
  const change = (label: string, next: (old: ProfileSpec) => ProfileSpec | undefined): void =>
    changeProfile(label, track, next);
  const setCurve = (length = 0): void =>
    change('Change a vertical curve', (old) => withCurve(old, index, length));
  return (
    <tr ref={row} aria-current={selected === index} onFocus={() => onSelect(index)}>
      <td>
        <NumberField
          layout="bare"
          label={`Chainage of point ${number}`}
          value={chainage}
          onCommit={(value) =>
            change('Move a profile point', (old) => withPlace(old, index, { chainage: value }))
          }
        />
      </td>
      <td>
        <NumberField
          layout="bare"
          label={`Level of point ${number}`}
          value={level}
          digits={4}
          onCommit={(value) => change('Change a level', (old) => withPlace(old, index, { level: value }))}
        />
      </td>
      <td>
        {!isLast && (
          <NumberField
            layout="bare"
            label={`Grade after point ${number}`}
            quantity="gradient"
            value={gradeAfter(points, index)}
            onCommit={(value) => change('Change a grade', (old) => withGrade(old, index, value))}
          />
        )}
      </td>
      <td>
        {index > 0 && !isLast && (
          <NumberField
            layout="bare"
            label={`Curve length at point ${number}`}
            min={0}
            placeholder="none"
            value={curveLengthOf(points, index) || undefined}
            onCommit={setCurve}
            onClear={() => setCurve()}
          />
        )}
      </td>
      <td className="row-actions">
        <IconButton
          icon={Plus}
          label={`Add a point after point ${number}`}
          onClick={() =>
            void attempt(() => change('Add a profile point', (old) => withPointAfter(old, index)))
          }
        />
        <IconButton
          icon={Trash2}
          label={`Delete point ${number}`}
          onClick={() =>
            void attempt(() => change('Delete a profile point', (old) => withoutPoint(old, index)))
          }
        />
      </td>
    </tr>
  );
}

/** A long profile is listed a page at a time, following the selected point. */
export function PointsTable(props: Props): ReactNode {
  const { points, selected, onSelect } = props;
  const [page, setPage] = useState(0);
  const wanted = selected === undefined ? page : Math.floor(selected / PAGE);
  if (wanted !== page) setPage(wanted);
  const first = Math.min(wanted, Math.floor((points.length - 1) / PAGE)) * PAGE;
  const last = Math.min(points.length, first + PAGE);
  return (
    <>
      <table className="profile-table" aria-label="Profile points">
        <thead>
          <tr>
            <th>Chainage</th>
            <th>Level</th>
            <th>Grade %</th>
            <th>Curve</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {points.slice(first, last).map((_, i) => (
            <Row key={first + i} {...props} index={first + i} />
          ))}
        </tbody>
      </table>
      {points.length > PAGE && (
        <div className="row">
          <Button disabled={first === 0} onClick={() => onSelect(first - 1)}>
            Earlier
          </Button>
          <Button disabled={last === points.length} onClick={() => onSelect(last)}>
            Later
          </Button>
          <span className="muted">
            {first + 1}–{last} of {points.length}
          </span>
        </div>
      )}
    </>
  );
}
