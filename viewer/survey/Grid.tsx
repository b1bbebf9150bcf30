import { BetweenHorizontalStart, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import type { Column } from '../../src/formats/survey/cells.ts';
import { COLUMN_ROLES, type ColumnRole } from '../../src/formats/survey/options.ts';
import { columnLetter } from '../../src/formats/table/table.ts';
import { capitalised } from '../../src/findings/format.ts';
import { Button } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { nextChainage, withCells, type Rows } from './grid-edits.ts';
import { PAGE, Pager, pageWithin } from './Pager.tsx';

const ROLE_OPTIONS = COLUMN_ROLES.map((role) => [role, capitalised(role)] as const);
/** More columns than this are not shown. */
const WIDEST = 30;

interface Props {
  rows: Rows;
  columns: readonly Column[];
  /** The cell that could not be read. */
  fault?: { row: number; column: number };
  /** Without it the cells cannot be changed. */
  onRows?: (rows: string[][]) => void;
  onRoles: (roles: ColumnRole[]) => void;
}

/** The table as it was read, with what each column was taken for. There is always an empty row at the end. */
export function Grid({ rows, columns, fault, onRows, onRoles }: Props): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  const [asked, setPage] = useState(0);
  const [cursor, setCursor] = useState<{ row: number; column: number; move?: boolean }>();
  const count = rows.length + (onRows && rows.at(-1)?.some(Boolean) !== false ? 1 : 0);
  const page = pageWithin(asked, count);
  const width = Math.min(
    WIDEST,
    Math.max(2, columns.length, ...rows.slice(0, PAGE).map((row) => row.findLastIndex(Boolean) + 1)),
  );
  const roles = Array.from(
    { length: Math.max(width, columns.length) },
    (_, i) => columns[i]?.role ?? 'ignore',
  );

  const goTo = (row: number, column: number): void => {
    setPage(Math.floor(row / PAGE));
    setCursor({ row, column, move: true });
  };
  useEffect(() => {
    const cell = cursor?.move
      ? table.current?.querySelector<HTMLInputElement>(`[data-cell="${cursor.row} ${cursor.column}"]`)
      : undefined;
    cell?.focus();
    cell?.select();
  }, [cursor]);

  const onKeyDown = (event: KeyboardEvent, row: number, column: number): void => {
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || row + step < 0 || row + step >= count) return;
    event.preventDefault();
    goTo(row + step, column);
  };
  const onPaste = (event: ClipboardEvent, row: number, column: number): void => {
    const text = event.clipboardData.getData('text/plain').replace(/\r?\n$/, '');
    if (!onRows || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    onRows(
      withCells(
        rows,
        row,
        column,
        text.split(/\r?\n/).map((line) => line.split('\t')),
      ),
    );
  };
  const along = roles.indexOf('chainage');
  const onType = (row: number, column: number, text: string): void => {
    // The first level typed in a new row takes the next chainage at the same spacing.
    const isNew = along >= 0 && column !== along && !rows[row]?.some(Boolean);
    onRows?.(
      withCells(isNew ? withCells(rows, row, along, [[nextChainage(rows, row, along)]]) : rows, row, column, [
        [text],
      ]),
    );
  };

  return (
    <>
      {fault && fault.row < count && (
        <Button variant="primary" onClick={() => goTo(fault.row, fault.column)}>
          Go to row {fault.row + 1}
        </Button>
      )}
      <div className="survey-grid">
        <table ref={table}>
          <thead>
            <tr>
              <td />
              {roles.slice(0, width).map((role, i) => (
                <th key={i} scope="col">
                  <SelectField
                    label={`Column ${columnLetter(i)} holds`}
                    layout="bare"
                    value={role}
                    options={ROLE_OPTIONS}
                    onChange={(next) => onRoles(roles.with(i, next))}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: Math.min(PAGE, count - page * PAGE) }, (_, i) => page * PAGE + i).map(
              (row) => (
                <tr key={row} data-fault={row === fault?.row || undefined}>
                  <th scope="row">{row + 1}</th>
                  {roles.slice(0, width).map((role, column) => (
                    <td key={column} data-role={role}>
                      <input
                        aria-label={`Row ${row + 1}, column ${columnLetter(column)}`}
                        data-cell={`${row} ${column}`}
                        value={rows[row]?.[column] ?? ''}
                        placeholder={
                          column === along && row === count - 1 ? nextChainage(rows, row, along) : undefined
                        }
                        readOnly={!onRows}
                        inputMode={
                          row === 0 || ['code', 'line', 'ignore'].includes(role) ? 'text' : 'decimal'
                        }
                        autoComplete="off"
                        spellCheck={false}
                        onFocus={() => setCursor({ row, column })}
                        onChange={(event) => onType(row, column, event.target.value)}
                        onKeyDown={(event) => onKeyDown(event, row, column)}
                        onPaste={(event) => onPaste(event, row, column)}
                      />
                    </td>
                  ))}
                </tr>
              ),
            )}
          </tbody>
        </table>
      </div>
      <div className="row">
        {onRows && <RowButtons rows={rows} cursor={cursor} onRows={onRows} />}
        <Pager count={count} page={page} onPage={setPage} />
      </div>
    </>
  );
}

function RowButtons({
  rows,
  cursor,
  onRows,
}: Required<Pick<Props, 'rows' | 'onRows'>> & { cursor?: { row: number; column: number } }): ReactNode {
  if (!cursor || cursor.row >= rows.length) return null;
  const { row, column } = cursor;
  const cell = rows[row]![column] ?? '';
  return (
    <>
      {/* A phone's number pad may have no minus. */}
      <Button
        aria-label="Change the sign"
        onClick={() =>
          onRows(withCells(rows, row, column, [[cell.startsWith('-') ? cell.slice(1) : `-${cell}`]]))
        }
      >
        ±
      </Button>
      <Button icon={BetweenHorizontalStart} onClick={() => onRows(rows.toSpliced(row, 0, []))}>
        Insert above
      </Button>
      <Button icon={Trash2} onClick={() => onRows(rows.toSpliced(row, 1))}>
        Delete row {row + 1}
      </Button>
    </>
  );
}
