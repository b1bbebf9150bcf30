export type Rows = readonly string[][];

/** Puts a block of cells into the rows at a place, growing them as needed. */
export function withCells(rows: Rows, top: number, left: number, block: Rows): string[][] {
  return Array.from({ length: Math.max(rows.length, top + block.length) }, (_, i) => {
    const [row, cells] = [rows[i] ?? [], block[i - top]];
    if (!cells) return row;
    return Array.from(
      { length: Math.max(row.length, left + cells.length) },
      (_, j) => cells[j - left] ?? row[j] ?? '',
    );
  });
}

/** The chainage that would follow the two above a row at the same spacing, or nothing. */
export function nextChainage(rows: Rows, row: number, column: number): string {
  const [before, last] = [2, 1].map((back) =>
    Number(rows[row - back]?.[column]?.replace(',', '.') || NaN),
  ) as [number, number];
  const next = 2 * last - before;
  return Number.isFinite(next) && next !== last ? String(Number(next.toFixed(3))) : '';
}
