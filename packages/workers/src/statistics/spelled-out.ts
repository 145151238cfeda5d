import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { type Slice, sliceBatch, writeIds } from '@hexmill/arrow-io/batch/slice';

export const CELLS_AT_ONCE = 1 << 16;
const COSTS = { room: CELLS_AT_ONCE, row: 1, entry: 0, repeatsText: false };

/** As [low, high] pairs. */
export function cellsOfSlice(slice: Slice): Uint32Array {
  const ids = new Uint32Array(2 * slice.rows);
  writeIds(slice, ids);
  return ids;
}

/** The row of each cell, where the slice's first row is `first`. */
export function rowsOfSlice({ rows: count, length, repeats }: Slice, first: number): Int32Array {
  const rows = new Int32Array(count);
  for (let own = 0, at = 0; own < length; own++) {
    for (const end = at + (repeats ? repeats[own] : 1); at < end; at++) rows[at] = first + own;
  }
  return rows;
}

/** The slices of a batch without its columns, each with the row that it starts in. */
export function* numberedSlices(batch: CellBatch): Generator<{ slice: Slice; first: number }> {
  let end = 0;
  for (const slice of sliceBatch({ ...batch, columns: [] }, COSTS)) {
    const first = slice.skipped > 0 ? end - 1 : end;
    end = first + slice.length;
    yield { slice, first };
  }
}

/** Every cell of a batch, with the row that it belongs to, some thousands at a time. */
export function* spelledOut(batch: CellBatch): Generator<{ ids: Uint32Array; rows: Int32Array }> {
  for (const { slice, first } of numberedSlices(batch))
    yield { ids: cellsOfSlice(slice), rows: rowsOfSlice(slice, first) };
}
