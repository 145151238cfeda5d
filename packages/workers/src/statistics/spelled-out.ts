import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { idsOf, sliceBatch } from '@hexmill/arrow-io/batch/slice';
import type { Cover } from '@hexmill/core/cells/cover';

const CELLS_AT_ONCE = 1 << 16;

/** Every cell of a batch as a [low, high] pair, with the row that it belongs to, some thousands at a time. The cover says the same cells in brief, and is valid until the next is asked for. */
export function* spelledOut(batch: CellBatch): Generator<{ ids: Uint32Array; rows: Int32Array; cover: Cover }> {
  let row = -1;
  for (const slice of sliceBatch(
    { ...batch, columns: [] },
    { room: CELLS_AT_ONCE, row: 1, entry: 0, repeatsText: false },
  )) {
    const rows = new Int32Array(slice.rows);
    if (slice.skipped > 0) row--;
    for (let own = 0, at = 0; own < slice.length; own++) {
      row++;
      for (const end = at + (slice.repeats?.[own] ?? 1); at < end; at++) rows[at] = row;
    }
    yield { ids: idsOf(slice).slice(0, 2 * slice.rows), rows, cover: slice.cells.cover };
  }
}
