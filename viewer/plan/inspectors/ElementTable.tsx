import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { select, selectedKey, useWorkspace } from '../../state/workspace.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { SelectField } from '../../ui/fields.tsx';
import { built } from '../editing/alignment-edits.ts';
import { misfitsOf } from '../editing/bends.ts';
import {
  exists,
  isAmong,
  isDrawn,
  LAYER_OF,
  nameOf,
  routeOf,
  routesOf,
  type Drawn,
  type Sheet,
} from '../editing/things.ts';
import { selectPoint, useSheet } from '../sheet.ts';
import { usePlan } from '../state.ts';
import { derivedRows, listedRows, pointRows, type Rows } from './element-rows.tsx';
import { Misfits } from './Misfits.tsx';

const PAGE = 50;

interface TableProps {
  rows: Rows;
  /** For rows that are points: those that do not fit, and what to do when one is entered. */
  faulty?: number[];
  onEnter?: (index: number) => void;
}

function Table({ rows: { heads, count, cells }, faulty = [], onEnter }: TableProps): ReactNode {
  const [page, setPage] = useState(0);
  const point = usePlan((state) => state.point);
  const first = Math.min(page, Math.ceil(count / PAGE) - 1) * PAGE;
  const indices = Array.from({ length: Math.min(PAGE, count - first) }, (_, i) => first + i);
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            {['No.', ...heads].map((head) => (
              <th key={head} scope="col">
                {head || <span className="visually-hidden">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {indices.map((index) => (
            <tr
              key={index}
              data-chosen={onEnter && index === point}
              data-faulty={faulty.includes(index)}
              onFocus={() => onEnter?.(index)}
            >
              <th scope="row">{index + 1}</th>
              {cells(index).map((cell, i) => (
                <td key={heads[i]} data-column={heads[i]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count > PAGE && (
        <div className="row">
          <IconButton
            icon={ChevronLeft}
            label="Earlier rows"
            disabled={first === 0}
            onClick={() => setPage(first / PAGE - 1)}
          />
          {first + 1} to {first + indices.length} of {count}
          <IconButton
            icon={ChevronRight}
            label="Later rows"
            disabled={first + PAGE >= count}
            onClick={() => setPage(first / PAGE + 1)}
          />
        </div>
      )}
    </>
  );
}

function Body({ sheet, thing, derived }: { sheet: Sheet; thing: Drawn; derived: boolean }): ReactNode {
  const units = useWorkspace((state) => state.railwayUnits);
  const spec = routeOf(sheet.draft, thing)?.alignment;
  const alignment = built(spec);
  if (spec?.elements) return <Table rows={listedRows(sheet, thing, units)} />;
  if (derived && alignment) return <Table key="derived" rows={derivedRows(sheet, thing, alignment, units)} />;
  const faulty = misfitsOf(spec?.points ?? []).map(({ index }) => index);
  return (
    <>
      <Table
        rows={pointRows(sheet, thing, units)}
        faulty={faulty}
        onEnter={(index) => selectPoint(thing, index)}
      />
      <Misfits sheet={sheet} thing={thing} />
    </>
  );
}

/** The points or elements of the selected thing, or else of the road. */
export function ElementTable(): ReactNode {
  const sheet = useSheet();
  const [selected] = useWorkspace((state) => state.selection);
  const lockedLayers = useWorkspace((state) => state.lockedLayers);
  const [derived, setDerived] = useState(false);
  const routes = routesOf(sheet.draft);
  const thing =
    selected && isDrawn(selected) && selected.kind !== 'note' && exists(sheet.draft, selected)
      ? selected
      : routes[0];
  const choices = thing && !isAmong(routes, thing) ? [...routes, thing] : routes;
  return (
    <section className="plan-table" aria-label="Element table">
      <header className="row">
        {thing ? (
          <SelectField
            label="Show the table of"
            layout="bare"
            value={selectedKey(thing)}
            options={choices.map((choice) => [selectedKey(choice), nameOf(sheet.draft, choice)])}
            onChange={(key) => select(choices.filter((choice) => selectedKey(choice) === key))}
          />
        ) : (
          <span className="muted">Draw a road or a track to see its elements.</span>
        )}
        {thing &&
          routeOf(sheet.draft, thing)?.alignment.points &&
          ['Intersection points', 'Elements'].map((label, i) => (
            <Button
              key={label}
              variant="quiet"
              aria-pressed={derived === (i === 1)}
              onClick={() => setDerived(i === 1)}
            >
              {label}
            </Button>
          ))}
        <IconButton
          icon={X}
          label="Close the element table"
          onClick={() => usePlan.setState({ showTable: false })}
        />
      </header>
      <div className="plan-table-body" tabIndex={0} role="group" aria-label="Rows">
        {thing && (
          <fieldset className="plan-form" disabled={lockedLayers[LAYER_OF[thing.kind]]}>
            <Body key={selectedKey(thing)} sheet={sheet} thing={thing} derived={derived} />
          </fieldset>
        )}
      </div>
    </section>
  );
}
